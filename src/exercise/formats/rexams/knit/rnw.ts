// Splits an `.Rnw` file into text, `\Sexpr` and chunks. Sweave's options become knitr's.
import { chunkNamer, codeOf, type Piece, textBetween, textPieces } from "./pieces.ts";
import { knitrHeader } from "./rmd.ts";

const OPENING = /^[ \t]*<<(.*)>>=/;
const CLOSING = /^@|^[ \t]+@[ \t]*(?:%|$)/;
/** Sweave takes no braces in the code, and knitr's users write them all the same. */
const INLINE = /\\Sexpr\{((?:[^{}\n]|\{[^{}\n]{0,200}\}){0,2000})\}/g;
const DEFAULTS = /^[ \t]*\\SweaveOpts\{([^{}]*)\}/;
const INPUT = /^[ \t]*\\SweaveInput\{([^{}]*)\}/;
const KNITR_OPTION =
  /=\s*["']|\b(?:fig\.\w+|out\.\w+|message|warning|comment|tidy|cache|child|ref\.label)\s*=|\$/;
const RESULTS: Record<string, string> = { t: "asis", h: "hide" };

/** R/exams weaves with knitr when it is told to. A file shows that it is meant for that by what Sweave would refuse. */
export function isForKnitr(text: string): boolean {
  const lines = text.split("\n");
  const headers = lines.flatMap((line) => OPENING.exec(line)?.[1] ?? []);
  const isSweave = headers.some((header) =>
    /\bresults\s*=\s*(?:tex|hide|verbatim)\b|\bfig\s*=/i.test(header),
  );
  return (
    !isSweave &&
    (headers.some((header) => KNITR_OPTION.test(header)) || /\b(opts_chunk|knit_hooks)\$/.test(text))
  );
}

function sweaveSettings(header: string): Record<string, string> {
  const pairs = header
    .split(",")
    .map((part) => part.split("=").map((word) => word.trim().replace(/["']/g, "")));
  return Object.fromEntries(
    pairs.map(([key = "", value]) => (value === undefined ? ["label", key] : [key, value])),
  );
}

function knitrOptions(settings: Record<string, string | undefined>): string {
  const isOn = (key: string, fallback = true) => /^t/i.test(settings[key] ?? String(fallback));
  const inches = (key: string) => Number(settings[key]) || 6;
  return [
    ...["echo", "eval"].map((key) => `${key} = ${isOn(key) ? "TRUE" : "FALSE"}`),
    `results = "${RESULTS[settings.results?.[0]?.toLowerCase() ?? ""] ?? "markup"}"`,
    `fig.show = "${isOn("fig", false) && isOn("include") ? "hold" : "hide"}", fig.keep = "first"`,
    `fig.width = ${inches("width")}, fig.height = ${inches("height")}`,
    "comment = NA, prompt = TRUE, message = FALSE",
  ].join(", ");
}

export function rnwPieces(text: string): Piece[] {
  const lines = text.split("\n");
  const isKnitr = isForKnitr(text);
  const groups: Piece[][] = [];
  const nameOf = chunkNamer();
  let defaults: Record<string, string> = {};
  let [count, done] = [0, 0];
  const addText = (end?: number) =>
    groups.push(textPieces(textBetween(lines, done, end), Math.max(done, 1), INLINE));
  for (let at = 0; at < lines.length; at++) {
    const row = lines[at] ?? "";
    const [header, given, input] = [OPENING, DEFAULTS, INPUT].map((pattern) => pattern.exec(row)?.[1]);
    if (given !== undefined) defaults = { ...defaults, ...sweaveSettings(given) };
    // A stray @ starts text where there is text already. knitr runs no code in a comment.
    if (/^@(?:\s|$)/.test(row) || (isKnitr && /^\s*%/.test(row) && !row.includes("\\ex"))) lines[at] = "%";
    if (header === undefined && input === undefined) continue;
    const line = at + 1;
    let end = line;
    const isOver = (next = "") => input !== undefined || CLOSING.test(next) || OPENING.test(next);
    while (end < lines.length && !isOver(lines[end])) end++;
    const body = lines.slice(line, end);
    const own = sweaveSettings(header ?? "");
    const { label, options } =
      input !== undefined
        ? { label: undefined, options: `child = ${JSON.stringify(input)}` }
        : isKnitr
          ? knitrHeader(header ?? "", body)
          : { label: own.label || undefined, options: knitrOptions({ ...defaults, ...own }) };
    addText(at);
    done = input === undefined && CLOSING.test(lines[end] ?? "") ? end + 1 : end;
    at = done - 1;
    const name = nameOf(label ?? String(count + 1).padStart(3, "0"), line);
    count++;
    groups.push([
      { kind: "chunk", code: codeOf(body), line, lastLine: done, label, name, options, indent: "" },
    ]);
  }
  addText();
  return groups.flat();
}
