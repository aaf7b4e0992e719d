import { randomUUID } from "node:crypto";
import { join } from "pathe";
import { loadCourse } from "../../../course/course.ts";
import { ReadingMemory } from "../../../course/reading-memory.ts";
import { escapeHtml } from "../../../exercise/render/escape.ts";
import { ASSET_FOLDER, asset } from "../../../files/assets.ts";
import type { Engine } from "../../../model/exercise.ts";
import { type Fault, Faults, faultsIn } from "../../../model/fault.ts";
import { MemoryOutput } from "../../../site/build/in-memory.ts";
import { type BuildRecord, IncrementalBuild } from "../../../site/build/incremental.ts";
import { writeSite } from "../../../site/build/site.ts";
import { runnerOptions } from "../course-runner.ts";
import { disk } from "../disk.ts";
import type { Handler, Reply, Server } from "../file-server.ts";
import { secretPath, startPrivateServer } from "../private-server.ts";
import { NodeRunner } from "../runtime/runner.ts";
import { stampByTime, stateOf, watchCourse } from "../watch.ts";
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
  const memory = new ReadingMemory(stampByTime);
  let course = await loadCourse(disk, root, memory);
  // The interpreters last, while the packages follow the course as it is now.
  const runner = new NodeRunner({
    ...runnerOptions(course, { engine }),
    archivesFor: async (job) => (await runnerOptions(course).archivesFor?.(job)) ?? [],
  });
  let site = { id: "", files: new Map<string, Reply>(), faults: [] as Fault[] };
  let earlier: BuildRecord | undefined;
  const rebuild = async () => {
    const output = new MemoryOutput(site.files);
    const incremental = new IncrementalBuild(output, earlier);
    try {
      course = await loadCourse(disk, root, memory);
      const { faults } = await writeSite(course, incremental, { runner, engine, base, isPreview: true });
      site = { id: randomUUID(), files: output.files, faults };
      earlier = incremental.close();
    } catch (error) {
      site = { id: randomUUID(), files: site.files, faults: faultsIn(error) };
    }
    onBuild(site.faults);
  };
  const withReload = (page: string) => {
    const panel =
      site.faults.length > 0
        ? `<pre role="alert" style="${PANEL_STYLE}">${escapeHtml(new Faults(site.faults).message)}</pre>`
        : "";
    return page.replace(
      "<body>",
      () => `<body>${panel}<script type="module" src="${base}.reload.js" data-build="${site.id}"></script>`,
    );
  };
  const host = asPagesHost((path) => site.files.get(path));

  const state = stateOf(root);
  await rebuild();
  const handle: Handler = (path, url) => {
    if (path === "/.build") return { name: ".txt", content: site.id };
    if (path === "/.reload.js") return { file: join(ASSET_FOLDER, asset("reload.ts").file) };
    const found = host(path, url);
    // An exercise with a fault has no page. The fault alone is shown, and not that the address is wrong.
    const reply = !found || (found.status === 404 && site.faults.length > 0) ? EMPTY_PAGE : found;
    const isPage = "name" in reply && reply.name.endsWith(".html") && typeof reply.content === "string";
    return isPage ? { ...reply, content: withReload(String(reply.content)) } : reply;
  };
  const server = await startPrivateServer(handle, port, base).catch((error) => {
    runner.close();
    throw error;
  });
  void watchCourse(root, state, rebuild);
  return server;
}
