import { resolve } from "node:path";
import type { Command } from "commander";
import { startStudio } from "../../hosts/node/studio/studio.ts";
import { openInBrowser, type StudioOptions, withStudioOptions } from "../studio-options.ts";

export function define(command: Command): void {
  withStudioOptions(command)
    .description("open the app that writes, prints, scans, marks and publishes")
    .argument("[folder]", "the course; in a folder without one, it offers to start one", ".")
    .action(async (folder: string, options: StudioOptions & { dir: string }) => {
      const { url } = await startStudio(resolve(options.dir, folder), options.port);
      console.log(`The studio is at ${url} until you press Ctrl+C.`);
      await openInBrowser(url, options);
    });
}
