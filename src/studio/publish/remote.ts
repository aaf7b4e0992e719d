// From what a teacher pastes to an address that git takes.
import { isAbsolute } from "pathe";
import { Fault } from "../../model/fault.ts";
import { say } from "../../wording/studio/publish.ts";

/** Any page of a repository, as the browser's address bar shows it. */
const ON_GITHUB = /^(?:https?:\/\/)?(?:www\.)?github\.com(?:\/([\w-]+)(?:\/([\w.-]+))?)?(?:[/?#].*)?$/i;
const SITE_ON_GITHUB = /^(?:https?:\/\/)?(([\w-]+)\.github\.io)(?:\/([\w.-]+))?(?:\/.*)?$/i;
const FOR_GIT = /^(?:(?:https?|ssh|file):\/\/|[\w.-]+@[\w.-]+:)\S+$/;

function repositoryAt(address: string): string {
  const [, host, user, folder = host] = SITE_ON_GITHUB.exec(address) ?? [];
  const [page, owner = user, name = folder] = ON_GITHUB.exec(address) ?? [];
  if (owner && name && owner !== "settings") return `https://github.com/${owner}/${name}`;
  if (!page && (FOR_GIT.test(address) || isAbsolute(address))) return address;
  throw new Fault(say("noAddress"), { hint: say("noAddressHelp") });
}

export function remoteOf(address: string, pasted = ""): string {
  const [remote, token] = [repositoryAt(address.trim()), pasted.trim()];
  if (!token) return remote;
  if (!/^https?:/.test(remote) || !URL.canParse(remote))
    throw new Fault(say("tokenUnfit"), { hint: say("tokenUnfitHelp") });
  const url = new URL(remote);
  url.username ||= "psetgen";
  url.password = encodeURIComponent(token);
  return url.href;
}

/** GitHub shows a token only once, so mending a slip in the address must not lose it. It never goes to another host. */
export function withTokenOf(earlier: string | undefined, remote: string): string {
  const [from, to] = [earlier, remote].map((each = "") => (URL.canParse(each) ? new URL(each) : undefined));
  if (!from?.password || !to || to.password || from.origin !== to.origin) return remote;
  return Object.assign(to, { username: from.username, password: from.password }).href;
}
