// TeX runs in a thread of its own, which can be stopped when a picture never ends.
import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { join } from "pathe";
import { messageOf } from "../../../model/fault.ts";
import { BEGUN, documentFor } from "../../../runtime/tikz/document.ts";
import type { Drawing, Report } from "../../../runtime/tikz/drawing.ts";
import { MissingGlyph } from "../../../runtime/tikz/glyphs.ts";
import { failureIn } from "../../../runtime/tikz/log.ts";
import { standaloneSvg } from "../../../runtime/tikz/svg.ts";
import { PACKAGE_ROOT } from "../package-root.ts";

const engine: typeof import("node-tikzjax") = createRequire(join(PACKAGE_ROOT, "package.json"))(
  "node-tikzjax",
);
const MOST_LINES = 5000;
const report = (message: Report) => parentPort?.postMessage(message);

let log: string[] = [];
// The engine tells of errors only here.
console.error = () => {};
console.log = (line: string) => {
  if (line === BEGUN) report("begun");
  if (log.length < MOST_LINES && !line.includes("\n")) log.push(line);
};

async function draw(picture: string): Promise<Drawing> {
  const { tex, firstLine } = documentFor(picture);
  log = [];
  await engine.load();
  const dvi = await engine.tex(tex, { showConsole: true }).catch((error) => {
    // After any other error the engine has not cleaned up, so it must end this thread.
    if (!messageOf(error).includes("render failed")) throw error;
  });
  const failure = failureIn(log, firstLine, picture.split("\n"));
  if (failure) return failure;
  const svg = dvi && standaloneSvg(await engine.dvi2svg(dvi, { disableSanitize: true }));
  return svg
    ? { ok: true, svg }
    : { ok: false, message: "it is empty", hint: "Draw something, or remove it." };
}

function failureOf(error: unknown, picture: string): Drawing {
  if (!(error instanceof MissingGlyph)) throw error;
  return {
    ok: false,
    message: `its fonts have no "${messageOf(error)}"`,
    hint: "They have Latin, Greek and Cyrillic letters. Write a symbol as its LaTeX command.",
    line: picture.split("\n").findIndex((line) => line.includes(error.message)) + 1 || undefined,
  };
}

parentPort?.on("message", async (picture: string) => {
  report(await draw(picture).catch((error) => failureOf(error, picture)));
});
