// What Moodle would take for its own marks in a text.
import type { Files } from "../../model/exercise.ts";
import { urlPath } from "../questions/writer.ts";
import { cdata, leaf, node } from "../xml.ts";

export const FILE_BASE = "@@PLUGINFILE@@/";

/** A filter that is on by default makes pictures of these, so f(n) would get a thumb. */
const EMOTICONS =
  /\((?:[hyn ]|heart|grr|martin)\)|:[-o]?[()]|[;B8^]-\)|:-[DPpIX/]|[V8|]-\.|8-[o[]|P-\||xx-P|\}-\]/g;
/** The start of a blank in a cloze. */
const CLOZE_START = /\{(?=\d*:[A-Z]|#\d)/g;

const entity = (character: string) => `&#${character.charCodeAt(0)};`;

/** The same to a reader, with nothing in it that Moodle would replace. */
export function inert(html: string): string {
  return html.replace(/<[^>]*>|([^<]+)/g, (tag, text?: string) =>
    text === undefined
      ? tag.replace(CLOZE_START, entity)
      : text
          .replace(EMOTICONS, (face) => face.slice(0, -1) + entity(face.slice(-1)))
          .replace(CLOZE_START, entity)
          .replace(/_{5,}/g, (line) => line.replace(/./g, entity)),
  );
}

/** In a short answer, a star stands for any text. */
export function literal(text: string): string {
  return text.replaceAll("*", "\\*");
}

export function textNode(text: string): string {
  // Between two entities, Moodle's parser would drop a space.
  return `<text>${cdata(text)}</text>`;
}

/** The text, and those of the files that it names. */
export function withFiles(html: string, files: Files): string[] {
  const named = Object.entries(files).filter(([path]) => html.includes(`${FILE_BASE}${urlPath(path)}"`));
  const attached = named.map(([path, base64]) => {
    const [folder, name] = path.split("/");
    return leaf("file", base64, { name, path: `/${folder}/`, encoding: "base64" });
  });
  return [textNode(html), ...attached];
}

export function htmlNode(name: string, html: string, files: Files): string {
  return node(name, { format: "html" }, withFiles(html, files));
}

/** Moodle strips what looks like a tag from a name. */
export function plainName(name: string): string {
  return name.replaceAll("<", "&lt;").replace(/\s+/g, " ").trim();
}
