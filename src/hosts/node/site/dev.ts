import { randomUUID } from "node:crypto";
import { join } from "pathe";
import { escapeHtml } from "../../../exercise/render/escape.ts";
import { ASSET_FOLDER, asset } from "../../../files/assets.ts";
import { buildInMemory, type SiteInMemory } from "../../../jobs/build.ts";
import type { Engine } from "../../../model/exercise.ts";
import { type Fault, Faults, faultsIn } from "../../../model/fault.ts";
import type { Handler, Reply, Server } from "../file-server.ts";
import { warmHost } from "../host.ts";
import { secretPath, startPrivateServer } from "../private-server.ts";
import { stateOf, watchCourse } from "../watch.ts";
import { asPagesHost } from "./static.ts";

export interface DevOptions {
  port: number;
  engine?: Engine;
  onBuild(faults: Fault[]): void;
}

const EMPTY_PAGE: Reply = {
  status: 404,
  name: ".html",
  content: '<!doctype html><html lang="en"><meta charset="utf-8"><title>psetgen</title><body></body></html>',
};
const PANEL_STYLE =
  "margin:0;padding:1rem;border-radius:0;background:#fdecea;color:#7a1a14;white-space:pre-wrap";

/** Builds in memory, again after every save, and shows faults at the top of every page. */
export async function startDevServer(root: string, { port, engine, onBuild }: DevOptions): Promise<Server> {
  const base = secretPath("dev", root);
  const host = warmHost();
  await host.loadCourse(root);
  let site: SiteInMemory | undefined;
  let [id, faults] = ["", [] as Fault[]];
  const rebuild = async () => {
    try {
      site = await buildInMemory(host, { course: root, engine, base, isPreview: true, earlier: site });
      faults = site.faults;
    } catch (error) {
      faults = faultsIn(error);
    }
    id = randomUUID();
    onBuild(faults);
  };
  const withReload = (page: string) => {
    const panel =
      faults.length > 0
        ? `<pre role="alert" style="${PANEL_STYLE}">${escapeHtml(new Faults(faults).message)}</pre>`
        : "";
    return page.replace(
      "<body>",
      () => `<body>${panel}<script type="module" src="${base}.reload.js" data-build="${id}"></script>`,
    );
  };
  const pages = asPagesHost((path) => site?.files.get(path));
  const handle: Handler = (path, url) => {
    if (path === "/.build") return { name: ".txt", content: id };
    if (path === "/.reload.js") return { file: join(ASSET_FOLDER, asset("reload.ts").file) };
    const found = pages(path, url);
    // An exercise with a fault has no page. The fault alone is shown, and not that the address is wrong.
    const reply = !found || (found.status === 404 && faults.length > 0) ? EMPTY_PAGE : found;
    const isPage = "name" in reply && reply.name.endsWith(".html") && typeof reply.content === "string";
    return isPage ? { ...reply, content: withReload(String(reply.content)) } : reply;
  };
  const server = await startPrivateServer(handle, port, base);
  const state = stateOf(root);
  await rebuild();
  void watchCourse(root, state, rebuild);
  return server;
}
