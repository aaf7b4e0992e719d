import { join } from "node:path";
import type { Page } from "playwright-core";
import { ASSET_FOLDER, asset } from "../../../files/assets.ts";
import { CONTENT_SECURITY_POLICY } from "../../../runtime/hosting.ts";
import { launchBrowser } from "../chromium/launch.ts";
import { startServer } from "../file-server.ts";

export interface OpenPage {
  page: Page;
  /** The absolute URL that the hosted files are under. */
  root: string;
  close(): Promise<void>;
}

/**
 * A headless page for code that must not reach this machine. It has the site's policy, has loaded the given
 * entry points, and is served only those and `files`, which maps paths in the site to paths on disk.
 */
export async function openSandbox(entries: string[], files: Map<string, string>): Promise<OpenPage> {
  const served = new Map(files);
  for (const name of entries.flatMap((entry) => asset(entry).all)) {
    served.set(`assets/${name}`, join(ASSET_FOLDER, name));
  }
  const scripts = entries.map((entry) => `<script type="module" src="assets/${asset(entry).file}"></script>`);
  const headers = { "content-security-policy": CONTENT_SECURITY_POLICY, "cache-control": "max-age=3600" };
  const browser = await launchBrowser();
  const server = await startServer((path) => {
    if (path === "/") return { name: ".html", content: `<!doctype html>${scripts.join("")}`, headers };
    const file = served.get(path.slice(1));
    return file ? { file, headers } : undefined;
  });
  const close = async () => {
    await browser.close();
    server.close();
  };
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    return { page, root: server.url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
