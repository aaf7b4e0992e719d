import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { loadCourse } from "../../bank/course.ts";
import type { Engine } from "../../exercise/exercise.ts";
import { startServer } from "../../files/file-server.ts";
import { buildSite } from "../../site/build/publish.ts";
import { asPagesHost, filesIn } from "../../site/server/static.ts";
import { baseOption, engineOption, portOption } from "../options.ts";
import { progressOnStandardError } from "../progress.ts";

interface Options {
  dir: string;
  out?: string;
  base?: string;
  port: number;
  host: string;
  engine?: Engine;
}

export function define(command: Command): void {
  command
    .description("serve the built site, as GitHub Pages would")
    .option("--out <folder>", "where it is (default: dist in the course)")
    .addOption(baseOption())
    .addOption(portOption())
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .addOption(engineOption())
    .action(async ({ dir, out, base = "/", port, host, engine }: Options) => {
      const folder = resolve(out ?? join(dir, "dist"));
      if (!existsSync(join(folder, "index.html"))) {
        await buildSite(await loadCourse(dir), folder, { base, engine, progress: progressOnStandardError() });
      }
      const { url } = await startServer(asPagesHost(filesIn(folder), base), port, host);
      console.log(`The site is at ${url}${base.slice(1)} until you press Ctrl+C.`);
    });
}
