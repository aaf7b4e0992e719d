import type { Engine } from "../../../model/exercise.ts";
import type { Fault } from "../../../model/fault.ts";
import type { Server } from "../file-server.ts";
import { warmHost } from "../host.ts";
import { secretPath, startPrivateServer } from "../private-server.ts";
import { LiveSite } from "./live.ts";

export interface DevOptions {
  port: number;
  engine?: Engine;
  onBuild(faults: Fault[]): void;
}

/** The author's preview, with private exercises and all solutions. */
export async function startDevServer(course: string, { port, engine, onBuild }: DevOptions): Promise<Server> {
  const [host, base] = [warmHost(), secretPath("dev", course)];
  await host.loadCourse(course);
  const site = new LiveSite(host, { course, engine, base, isPreview: true });
  const server = await startPrivateServer((path, url) => site.reply(path, url), port, base);
  await site.start(onBuild);
  return server;
}
