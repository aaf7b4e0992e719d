// Where a course is published, and the address that its site gets there.
import { existsSync } from "node:fs";
import { resolve } from "pathe";
import { git } from "../hosts/node/git/run.ts";

/** A folder is named in full, and a remote of the course's own repository by its address. */
export async function fullAddress(remote: string, root: string): Promise<string> {
  if (existsSync(remote)) return resolve(remote);
  if (!/^\w[\w.-]*$/.test(remote)) return remote;
  return git(["-C", root, "remote", "get-url", remote]).catch(() => resolve(remote));
}

/** For the screen. An address may hold a password or a token. */
export function withoutCredentials(text: string): string {
  return text.replace(/(?<=https?:\/\/)[^/\s]*@/g, "");
}

/** Where GitHub Pages serves the repository. `domain` is what its CNAME file says. */
export function pagesUrl(remote: string, domain?: string): URL | undefined {
  if (domain && URL.canParse(`https://${domain}/`)) return new URL(`https://${domain}/`);
  const [, owner, name] = /(?:^|[@/])github\.com[:/]([\w-]+)\/([\w.-]+?)(?:\.git)?\/?$/i.exec(remote) ?? [];
  if (!owner || !name) return undefined;
  const host = `${owner.toLowerCase()}.github.io`;
  return new URL(name.toLowerCase() === host ? "/" : `/${name}/`, `https://${host}`);
}
