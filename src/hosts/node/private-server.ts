// Every account on a machine can reach its loopback address. So what holds keys is served under a secret path.
import { createHash, createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Handler, type Reply, type Server, startServer } from "./file-server.ts";
import { userCacheFolder } from "./user-cache.ts";

const KEY_BYTES = 32;
const REFUSAL: Reply = {
  status: 403,
  name: ".txt",
  content: "This is not the whole address. Open the one that psetgen printed when it started.",
};

/** Only this account can read it. Where it cannot be kept, it serves for one run. */
function accountKey(): Buffer {
  const path = join(userCacheFolder(), "address-key");
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) writeFileSync(path, randomBytes(KEY_BYTES), { mode: 0o600, flag: "wx" });
    const key = readFileSync(path);
    if (key.length === KEY_BYTES) return key;
  } catch {
    // The home folder is read-only.
  }
  return randomBytes(KEY_BYTES);
}

/** Starts and ends with a slash. It is the same each time, so that an open tab goes on after a restart. */
export function secretPath(command: string, folder: string): string {
  const hash = createHmac("sha256", accountKey()).update(`${command} ${resolve(folder)}`);
  return `/${hash.digest("hex").slice(0, 32)}/`;
}

/** Takes as long for a near guess as for a far one. */
export function isSecret(given: string, secret: string): boolean {
  const digest = (text: string) => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

/** `handle` gets what follows `secret` in each path, from the slash. */
export async function startPrivateServer(handle: Handler, port: number, secret: string): Promise<Server> {
  const server = await startServer((path, url, request) => {
    if (!isSecret(`${path}/`.slice(0, secret.length), secret)) return REFUSAL;
    if (path.length < secret.length) return { ...REFUSAL, status: 302, headers: { location: secret } };
    return handle(path.slice(secret.length - 1), url, request);
  }, port);
  return { ...server, url: server.url + secret.slice(1) };
}
