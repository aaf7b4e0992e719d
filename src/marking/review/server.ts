// Serves the review page to this machine's browser, and to no other page in it.
import { existsSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { join } from "pathe";
import * as z from "zod/mini";
import { ASSET_FOLDER, asset } from "../../files/assets.ts";
import type { Handler, Reply, Server } from "../../hosts/node/file-server.ts";
import { startPrivateServer } from "../../hosts/node/private-server.ts";
import { Fault, Faults } from "../../model/fault.ts";
import { changeSchema } from "../journal/entry.ts";
import { CLASS_LIMITS } from "../responses/limits.ts";
import page from "./page/page.html?raw";
import type { Sitting } from "./sitting.ts";

const HEADERS = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:; font-src 'self' data:; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "cross-origin-opener-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};
const LASTING = { "cache-control": "private, max-age=600" };

const text = (status: number, content: string): Reply => ({ status, name: ".txt", content });
const json = (data: unknown): Reply | undefined =>
  data === undefined ? undefined : { name: ".json", content: JSON.stringify(data) };

/** A name that was pointed at this machine keeps its own Host, and another site's request has its own Origin. */
function isOwn({ headers, socket, method }: IncomingMessage, path: string): boolean {
  const { host = "", origin } = headers;
  const [, port = "80"] = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/i.exec(host) ?? ["", "none"];
  if (port !== String(socket.localPort) || (origin !== undefined && origin !== `http://${host}`))
    return false;
  const isOpening = method === "GET" && path === "/" && headers["sec-fetch-dest"] === "document";
  return (
    isOpening || [undefined, "same-origin", "none"].includes(headers["sec-fetch-site"] as string | undefined)
  );
}

async function bodyOf<T>(request: IncomingMessage, schema: z.ZodMiniType<T>): Promise<T> {
  if (request.headers["content-type"] !== "application/json") throw new Fault("Only JSON is taken.");
  if (!(Number(request.headers["content-length"]) <= CLASS_LIMITS.requestBytes))
    throw new Fault("This is too much at once.");
  const chunks: Buffer[] = await request.toArray();
  try {
    return schema.parse(JSON.parse(Buffer.concat(chunks).toString()));
  } catch {
    throw new Fault("This cannot be saved: a text is too long, or a value is unusable.");
  }
}

function assetAt(name: string): Reply | undefined {
  const isOurs = ["review.ts", "review.css"].some((entry) => asset(entry).all.includes(name));
  return isOurs ? { file: join(ASSET_FOLDER, name), headers: LASTING } : undefined;
}

async function reply(sitting: Sitting, path: string, url: URL, request: IncomingMessage) {
  const asked = (name: string) => url.searchParams.get(name) ?? "";
  if (request.method === "POST") {
    if (path !== "/decisions") return undefined;
    await sitting.decide(await bodyOf(request, z.array(changeSchema)));
    return json({ isSaved: true });
  }
  if (path === "/")
    return { name: ".html", content: page.replace(/review\.(ts|css)/g, (name) => asset(name).file) };
  if (path === "/overview") return json(await sitting.overview(asked("pile")));
  if (path === "/view")
    return json(await sitting.view(asked("pile"), asked("id"), asked("names") === "true"));
  const key = /^\/scans\/([\da-f]+-\d+)\.jpg$/.exec(path)?.[1];
  if (!key) return assetAt(path.slice(1));
  const file = await sitting.imageOf(key);
  return file && existsSync(file) ? { file } : undefined;
}

export function serveReview(sitting: Sitting, port: number, secret: string): Promise<Server> {
  const handle: Handler = async (path, url, request) => {
    const own: Reply | undefined = !isOwn(request, path)
      ? text(403, "The review page answers only itself, at 127.0.0.1.")
      : await reply(sitting, path, url, request).catch((error) => {
          if (error instanceof Fault || error instanceof Faults) return text(400, String(error));
          throw error;
        });
    const found = own ?? text(404, "This is not among the work any more.");
    return { ...found, headers: { ...HEADERS, ...found.headers } };
  };
  return startPrivateServer(handle, port, secret);
}
