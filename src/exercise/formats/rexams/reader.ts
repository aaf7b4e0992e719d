import { posix } from "pathe";
import * as z from "zod";
import { mapping, readSettings } from "../../../files/settings.ts";
import { decodeFile, encodeText, toBase64 } from "../../../model/base64.ts";
import type { Files } from "../../../model/exercise.ts";
import { within } from "../../../model/fault.ts";
import { attachmentsOf, withoutFilesOf } from "../attachments.ts";
import type { BankFiles } from "../bank-files.ts";
import type { Reader } from "../format.ts";
import { describedBy, headerShape } from "../header.ts";
import { memoized } from "../memoized.ts";
import { childrenOf, DOCUMENT, exercisesAmong } from "./files/exercise-files.ts";
import { idsOf } from "./files/ids.ts";
import { graphicsIn, supplementsOf, withPastedNames } from "./files/supplements.ts";
import { type Code, codeIn, isNeverRun, type Piece } from "./knit/pieces.ts";
import { lendersIn } from "./knit/reuse.ts";
import { markupOf } from "./markup.ts";
import { withIdentity } from "./sections/identity.ts";
import type { Meta } from "./sections/meta.ts";
import { COMPUTED, outlineOf } from "./sections/outline.ts";
import { textWithoutSolution } from "./sections/without-solution.ts";
import type { RexamsSource } from "./source.ts";

const { formerly, visibility, packages, files, engine, timeLimit, space, level, allow } = headerShape;
const extraShape = {
  id: z.string().optional(),
  formerly,
  visibility,
  packages,
  files,
  engine,
  timeLimit,
  space,
  level,
  allow,
};

/** Lines of meta-information that change no question and no key. */
const DESCRIBING =
  /^[ %]*\\?(ex(name|title|author|section|tags|points|version)\b|exextra\[(id|formerly|visibility|level|space|allow|timeLimit)\]|visibility:).*\n?/gim;

const exercisesOn = memoized((bank: BankFiles) => exercisesAmong(bank.files, (file) => bank.text(file)));
const idsOn = memoized((bank: BankFiles) => idsOf(exercisesOn(bank), bank.files));

/** psetgen's own settings, from lines such as `exextra[visibility]: private`, which R/exams passes over. */
function extrasOf(meta: Meta, text: string, file: string) {
  // They become YAML on the lines where they stand, so that a fault names the right one.
  const lines: string[] = [];
  // A Markdown exercise's way to say so counts too, or a private exercise would be published by mistake.
  const frontMatter = /^---[ \t]*\n(.*?)\n---/s.exec(text)?.[1]?.split("\n") ?? [];
  for (const [index, line] of frontMatter.entries()) {
    if (line.startsWith("visibility:") && !meta.has("exextra[visibility]")) lines[index + 1] = line;
  }
  for (const name of Object.keys(extraShape)) {
    const entry = meta.get(`exextra[${name.toLowerCase()}]`);
    // Banks use exextra[ID] for numbers of their own.
    if (!entry || (name === "id" && entry.key !== "exextra[id]")) continue;
    if (name !== "level" || !entry.text.includes(COMPUTED))
      lines[entry.line - 1] = `${name}: ${JSON.stringify(entry.text.replaceAll("|", ","))}`;
  }
  return readSettings(lines.join("\n"), mapping(extraShape), file).data;
}

/** The first of several sections. A comma ends it only before another path. */
function pathIn(sections: string): string | undefined {
  const [first = ""] = sections.split("|");
  const comma = first.indexOf(",");
  return (comma >= 0 && sections.includes("/", comma) ? first.slice(0, comma) : first).trim() || undefined;
}

function headerOf(meta: Meta) {
  const fixed = (key: string) => (meta.get(key)?.text.includes(COMPUTED) ? undefined : meta.get(key)?.text);
  const split = (key: string, separator: RegExp) =>
    (fixed(key) ?? "").split(separator).map((item) => item.trim());
  return {
    title: fixed("extitle") ?? fixed("exname"),
    author: fixed("exauthor"),
    path: pathIn(fixed("exsection") ?? ""),
    tags: [...new Set([...split("extags", /[|,]/), ...split("exsection", /[/|,]/)])].filter(Boolean),
  };
}

/** The chunks that run, and the inline code that needs a package. */
function generatorOf(pieces: Piece[]): string {
  const all = codeIn(pieces);
  const lent = new Set([...lendersIn(all)].flatMap(([chunk, lenders]) => (isRun(chunk) ? lenders : [])));
  return all
    .filter((piece) => (piece.kind === "chunk" ? isRun(piece) || lent.has(piece) : piece.code.includes("::")))
    .map(({ code }) => code.trim())
    .join("\n\n");
}

const isRun = (piece: Code) => piece.kind !== "chunk" || !isNeverRun(piece);

function encoded(children: Map<string, string>): Files {
  return Object.fromEntries([...children].map(([name, text]) => [name, encodeText(text)]));
}

function piecesIn(children: Map<string, string>): Piece[] {
  return [...children].flatMap(([file, text]) => within({ file }, () => markupOf(file).piecesOf(text)));
}

export const rexamsReader: Reader<RexamsSource> = {
  find: (bank) =>
    exercisesOn(bank).map((file) => ({ file, ...(/nw$/i.test(file) && { id: idsOn(bank).get(file) }) })),

  read(file, bank) {
    const text = bank.text(file);
    const children = childrenOf(text, (name) => {
      const places = [posix.dirname(file), "exercises"].map((start) => posix.join(start, name));
      const path = places.find((place) => bank.has(place) && place !== file);
      return path && bank.text(path);
    });
    const borrowed = [...children.values()].map((child) => `\n${child}`).join("");
    const { pieces, meta } = within({ file }, () => outlineOf(text, markupOf(file), borrowed));
    const extras = extrasOf(meta, text, file);
    const attached = attachmentsOf(file, withPastedNames(text + borrowed), extras.files ?? [], bank);
    for (const [name, path] of supplementsOf(file, text + borrowed, bank.files)) {
      if (!bank.sources.has(path)) attached[name] = toBase64(bank.bytes(path));
    }
    const exercise = {
      ...describedBy({ id: idsOn(bank).get(file), ...headerOf(meta), ...extras }, file),
      format: "rexams",
      language: codeIn(pieces).length > 0 ? ("r" as const) : null,
      code: generatorOf([...pieces, ...piecesIn(children)]),
      files: { ...attached, ...encoded(children) },
      source: { text },
    };
    return { exercise };
  },

  withIdentity,

  meaning: ({ source }) =>
    source.text
      .replace(DESCRIBING, "")
      .replace(/\n\s*\n/g, "\n\n")
      .trim(),

  withoutSolution(exercise) {
    const { file, files, source } = exercise;
    const text = textWithoutSolution(source.text, markupOf(file));
    const pieces = markupOf(file).piecesOf(text);
    const documents = Object.keys(files).filter((name) => DOCUMENT.test(name));
    const textOf = (name: string) => decodeFile(files[name] ?? "");
    const children = childrenOf(text, (name) =>
      documents.includes(name) ? textWithoutSolution(textOf(name), markupOf(name), true) : undefined,
    );
    const before = [source.text, ...documents.map(textOf)].join("\n");
    const after = [text, ...children.values()].join("\n");
    return {
      ...exercise,
      language: codeIn(pieces).length > 0 ? "r" : null,
      code: generatorOf([...pieces, ...piecesIn(children)]),
      files: {
        ...withoutFilesOf(files, `${before}\n${graphicsIn(before)}`, withPastedNames(after)),
        ...encoded(children),
      },
      source: { text, hidesSolution: true },
    };
  },
};
