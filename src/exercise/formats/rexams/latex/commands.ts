// The commands of LaTeX's text that take arguments.
import { escapeHtml } from "../../../render/escape.ts";
import { lengthOf } from "../text/images.ts";
import { block, GAP, type Handler, type Reading, tagged } from "./reading.ts";
import { ACCENTS, LAYOUT, LENGTHS, STYLES } from "./symbols.ts";
import { type Node, sourceOf } from "./tree.ts";

type Argument = Node[] | undefined;

const WRITING_LINE = "\\_".repeat(12);
const LENGTH = /^[ =]*-?[\d.]+ ?(?:pt|cm|mm|in|em|ex|bp)/;

function command(
  signature: string,
  write: (reading: Reading, ...found: Argument[]) => string | undefined,
): Handler {
  return (cursor, reading) => {
    const found = cursor.arguments(signature);
    return found && write(reading, ...found);
  };
}

/** A command that prints its last argument, and only arranges it. */
const holder = (signature: string) => command(signature, (reading, ...found) => reading.text(found.at(-1)));

const addressIn = (nodes: Argument, { held }: Reading) =>
  held.restored(sourceOf(nodes)).replace(/\\([%#&_])/g, "$1");

function link(reading: Reading, address: Argument, words?: Argument): string {
  const url = addressIn(address, reading);
  const shown = words ? reading.text(words) : reading.isMarkdown ? url : url.replace(/[_*~]/g, "\\$&");
  return `[${shown}](${/\s/.test(url) ? `<${url}>` : url})`;
}

/** Only plain names and HTML's numbers mean the same in CSS. */
export function coloured(text: string, model: Argument, name: Argument, reading: Reading): string {
  const colour = (sourceOf(model) === "HTML" ? "#" : "") + sourceOf(name).replace(/!.*/s, "");
  const isKnown = /^(?:[a-zA-Z]+|#[\da-fA-F]{6})$/.test(colour);
  return isKnown ? tagged(text, "span", reading, ` style="color:${colour.toLowerCase()}"`) : text;
}

function rule(_: Reading, __: Argument, width: Argument, height: Argument): string {
  const [wide = "", high = ""] = [width, height].map(sourceOf);
  if ([wide, high].some((size) => Number.parseFloat(size) === 0)) return "";
  return wide === high ? "■" : lengthOf(wide) === "100%" ? block("***") : WRITING_LINE;
}

function styled(tag: string): Handler {
  return command("m", (reading, nodes) => {
    const text = reading.text(nodes);
    const isLine = tag === "u" && !text.replace(/\s|&\w+;/g, "");
    return isLine ? WRITING_LINE : tagged(text, tag, reading);
  });
}

function accent(mark: string): Handler {
  return command("m", (reading, nodes) => {
    const letter = reading.text(nodes).replace("ı", "i");
    const bare = { "\u0303": "\\~", "\u0302": "&#94;" }[mark] ?? "";
    return letter ? (letter + mark).normalize("NFC") : bare;
  });
}

const heading = command("som", (reading, _, title) => block(`<b>${reading.text(title).trim()}</b>`));
const caption = command("som", (reading, _, nodes) =>
  reading.isMarkdown ? reading.text(nodes) : block(reading.text(nodes)),
);
const lines = command("om", (reading, _, text) => reading.text(text).trim().replace(/\\\n/g, "<br>"));
const gap = command("m", () => "\u2003");

const OWN: Record<string, Handler> = {
  includegraphics: command("som", (reading, settings, file) =>
    reading.image(addressIn(file, reading).trim(), sourceOf(settings) || reading.imageSettings),
  ),
  setkeys: command("mm", (reading, family, settings) => {
    if (sourceOf(family) === "Gin" && !reading.isMarkdown) reading.imageSettings = sourceOf(settings);
    return "";
  }),
  url: command("m", link),
  href: command("mm", link),
  textattachfile: command("omm", (reading, _, file, words) => link(reading, file, words)),
  footnote: command("om", (reading, _, text) => reading.note(reading.text(text))),
  textcolor: command("omm", (reading, model, name, text) =>
    coloured(reading.text(text), model, name, reading),
  ),
  colorbox: command("omm", (reading, _, __, text) => tagged(reading.text(text), "mark", reading)),
  fbox: command("m", (reading, text) =>
    tagged(reading.text(text), "span", reading, ' style="border:1px solid;padding:0 0.2em"'),
  ),
  enquote: command("sm", (reading, text) => `“${reading.text(text)}”`),
  EUR: command("m", (reading, amount) => `${reading.text(amount)}\u202f€`),
  ensuremath: command("m", ({ held }, tex) => held.hold(`\\(${sourceOf(tex)}\\)`)),
  lstinline: command("om", ({ held }, _, code) => held.hold(`<code>${escapeHtml(sourceOf(code))}</code>`)),
  rule: command("omm", rule),
  hrulefill: () => WRITING_LINE,
  dotfill: () => "…".repeat(8),
  hrule: () => block("***"),
  par: () => "\n\n",
  section: heading,
  subsection: heading,
  subsubsection: heading,
  paragraph: command("sm", (reading, title) => `\n\n<b>${reading.text(title)}</b> `),
  caption,
  subcaption: caption,
  captionof: command("mm", (reading, _, text) => block(reading.text(text))),
  shortstack: lines,
  makecell: lines,
  thead: lines,
  hspace: command("sm", () => GAP),
  hfill: () => GAP,
  phantom: gap,
  hphantom: gap,
  framebox: holder("oom"),
  makebox: holder("oom"),
  parbox: holder("ooomm"),
  raisebox: holder("moom"),
  scalebox: holder("mom"),
  resizebox: holder("smmm"),
  rotatebox: holder("omm"),
  adjustbox: holder("mm"),
  fcolorbox: holder("mmm"),
  foreignlanguage: holder("mm"),
  hypertarget: holder("mm"),
  texorpdfstring: command("mm", (reading, text) => reading.text(text)),
};

/** The renderer reads these, whose argument is no text. */
const untouched = (name: string) => command("m", ({ held }, tex) => held.hold(`\\${name}{${sourceOf(tex)}}`));

const settingLength: Handler = (cursor) => (cursor.take(LENGTH) ? "" : undefined);

export const COMMANDS = new Map<string, Handler>([
  ...[...LAYOUT].map(([name, signature]) => [name, command(signature, () => "")] as const),
  ...LENGTHS.map((name) => [name, settingLength] as const),
  ...[...STYLES].map(([name, tag]) => [name, styled(tag)] as const),
  ...[...ACCENTS].map(([name, mark]) => [name, accent(mark)] as const),
  ...["ce", "pu", "tidy"].map((name) => [name, untouched(name)] as const),
  ...Object.entries(OWN),
]);
