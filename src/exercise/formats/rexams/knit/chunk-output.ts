// Makes Markdown or LaTeX of what r/chunk.R reports about one chunk, as knitr and Sweave would.
import { fenced } from "../text/held.ts";
import { CAPTIONED } from "../text/images.ts";
import type { Chunk } from "./pieces.ts";

export const FIELD_MARK = "\ue011";

/**
 * The first letter says what happened, and the rest is its text:
 * - `c`: the chunk's options, as `name=value` fields;
 * - `t`: its source, where that is borrowed;
 * - `s`, `h`: the source up to this line, or to its end, is shown or hidden;
 * - `o`, `m`, `e`: printed output, a message, an error;
 * - `a`, `r`: a result to take as it is, or fields that name images; text from a hook or a child document;
 * - `p`, `f`: a plot is begun; a plot's file is finished.
 */
export type Event = string;

interface Block {
  kind: "source" | "output" | "markdown";
  text: string;
}

type Options = Record<string, string | undefined>;

/** Two thirds of the size drawn, which brings R's 12-point labels in line with the text. */
const PIXELS_PER_INCH = 64;

function optionsIn(text: string): Options {
  return Object.fromEntries(text.split(FIELD_MARK).map((field) => field.split(/=(.*)/s, 2)));
}

function figure(file: string, options: Options, ownWidth?: string): Block {
  const [caption = ""] = (options["fig.cap"] ?? "").replace(/^NA$/, "").split("\n");
  const alt = (options["fig.alt"] ?? caption).replace(/[[\]\n$]/g, "");
  const sizes = { width: options["out.width"] || ownWidth, height: options["out.height"] };
  const attributes = Object.entries(sizes).flatMap(([name, size]) => (size ? `${name}=${size}` : []));
  if (options.isLatex) {
    const graphic = `\\includegraphics[${attributes.join(",")}]{${file}}`;
    return { kind: "markdown", text: `\n${graphic}\n${caption && `\n${caption}\n`}\n` };
  }
  const image = `${CAPTIONED}![${alt}](${encodeURI(file)})${attributes.length > 0 ? `{${attributes.join(" ")}}` : ""}`;
  return { kind: "markdown", text: `\n${image}\n${caption && `\n${caption}\n`}\n` };
}

function keptPlots(events: Event[], options: Options): (Block | undefined)[] {
  const files = events.filter((event) => event[0] === "f").map((event) => event.slice(1));
  const keep = options["fig.show"] === "hide" ? "none" : options["fig.keep"];
  const only = { none: -1, first: 0, last: files.length - 1 }[keep ?? ""];
  const width = `${Math.round(Number(options["fig.width"]) * PIXELS_PER_INCH)}px`;
  return files.map((file, index) => ((only ?? index) === index ? figure(file, options, width) : undefined));
}

/** As R's console shows one statement, with the comments before it. */
function prompted(lines: string[]): string[] {
  const start = lines.findIndex((line) => !/^\s*(#|$)/.test(line));
  return lines.flatMap((line, at) =>
    at > start && start >= 0 ? `+ ${line}` : line.trim() ? `> ${line}` : [],
  );
}

function blocksOf(code: string, events: Event[], options: Options): Block[] {
  const { results = "markup", comment = "##" } = options;
  const prefix = /^(NA)?$/.test(comment) ? "" : `${comment} `;
  const source = code.split("\n");
  const plots = keptPlots(events, options);
  const [blocks, held]: [Block[], Block[]] = [[], []];
  // A plot waits for the statements that add to it.
  let waiting: Block | undefined;
  let echoed = 0;
  const add = (block?: Block) => {
    if (waiting && block?.kind !== "source") {
      blocks.push(waiting);
      waiting = undefined;
    }
    if (block) (results === "hold" && block.kind === "output" ? held : blocks).push(block);
  };
  const print = (text: string) =>
    add({ kind: "output", text: `${prefix}${text.replace(/\n$/, "").replaceAll("\n", `\n${prefix}`)}\n` });
  const showsResults = results !== "hide" && results !== "FALSE";
  for (const event of events) {
    const [kind, text] = [event[0], event.slice(1)];
    if (kind === "s" || kind === "h") {
      const lines = source.slice(echoed, Number(text) || undefined).filter((line) => !line.startsWith("#|"));
      echoed = Number(text) || source.length;
      const shown = options.prompt === "TRUE" ? prompted(lines) : lines;
      if (kind === "s" && shown.length > 0) add({ kind: "source", text: `${shown.join("\n")}\n` });
    } else if (kind === "p" && options["fig.show"] !== "hold") {
      add();
      waiting = plots.shift();
    } else if (kind === "a" && text.startsWith(FIELD_MARK)) {
      for (const path of text.split(FIELD_MARK).slice(1)) add(figure(path.trim(), options));
    } else if (kind === "r") add({ kind: "markdown", text });
    else if (kind === "e") print(`Error: ${text}`);
    else if (kind === "m" && options.message !== "FALSE") print(text);
    else if ((kind === "a" || kind === "o") && text && showsResults) {
      if (kind === "a" || results === "asis") add({ kind: "markdown", text });
      else print(text);
    }
  }
  return [...blocks, ...held, waiting, ...plots].filter((block) => block !== undefined);
}

function written({ kind, text }: Block, isLatex: boolean): string {
  if (kind === "markdown") return text;
  const code = text.replace(/^\n+/, "").trimEnd();
  const environment = kind === "source" ? "Sinput" : "Soutput";
  if (isLatex) return code && `\\begin{${environment}}\n${code}\n\\end{${environment}}\n`;
  return code && `\n${fenced(code, kind === "source" ? "r" : "")}\n`;
}

function outputOf(chunk: Pick<Chunk, "code" | "indent">, events: Event[], isLatex: boolean): string {
  const last = (kind: string) => events.findLast((event) => event[0] === kind)?.slice(1);
  const options: Options = { ...optionsIn(last("c") ?? ""), isLatex: isLatex ? "TRUE" : undefined };
  const own = events.slice(events.findIndex(([kind]) => kind === "c"));
  if (options.include === "FALSE") return "";
  const merged: Block[] = [];
  for (const block of blocksOf(last("t") ?? chunk.code, own, options)) {
    const kind = options.collapse === "TRUE" && block.kind === "output" ? "source" : block.kind;
    const before = merged.at(-1);
    if (before?.kind === kind) before.text += block.text;
    else merged.push({ ...block, kind });
  }
  return merged
    .map((block) => written(block, isLatex))
    .join("")
    .replace(/\n$/, "")
    .replace(/^(?=.)/gm, chunk.indent);
}

export function chunkOutput(
  chunk: Pick<Chunk, "code" | "indent">,
  events: Event[],
  isLatex: boolean,
): string {
  const output = outputOf(chunk, events, isLatex);
  // In LaTeX, an empty line would end the paragraph.
  return isLatex ? output.trimEnd() || "%" : output;
}
