import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { launchBrowser } from "../../src/hosts/node/chromium/launch.ts";
import { startServer } from "../../src/hosts/node/file-server.ts";
import { asPagesHost, filesIn } from "../../src/hosts/node/site/static.ts";
import { psetgen } from "./cli.ts";

export const BASE = "/stats101/";
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

const closers: (() => unknown)[] = [];
let browser: ReturnType<typeof launchBrowser> | undefined;
afterAll(async () => {
  for (const close of closers) await close();
  await (await browser)?.close();
});

export async function build(course: string, out = join(course, "dist")) {
  const result = await psetgen(course, ["build", "--base", BASE, "--out", out]);
  expect(result.code, result.stderr).toBe(0);
  return out;
}

/** Serves a built site under BASE only, with no special headers. `blocked` paths get no answer but an error. */
export async function serve(dist: string) {
  const host = asPagesHost(filesIn(dist), BASE);
  const site = { url: "", requests: [] as string[], missing: [] as string[], blocked: /^$/, close: () => {} };
  const server = await startServer((path, url) => {
    site.requests.push(path);
    if (site.blocked.test(path)) return { status: 503, name: ".txt", content: "" };
    const reply = host(path, url);
    if (!reply || reply.status === 404) site.missing.push(path);
    return reply;
  });
  closers.push(server.close);
  return Object.assign(site, { url: server.url + BASE.slice(1), close: server.close });
}

/** A page in a new browser profile. `errors` collects what its scripts throw. */
export async function visit(url: string, options = {}) {
  browser ??= launchBrowser();
  const context = await (await browser).newContext(options);
  context.setDefaultTimeout(90_000);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(url);
  return Object.assign(page, { errors });
}

/** What axe finds on the page as it is now. */
export async function accessibilityProblems(page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate("axe.run()");
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(" | ")}`,
  );
}
