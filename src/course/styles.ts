// The course's own look: content/site.css and content/paper.css, with the pictures and fonts that they name.
import { dirname, join } from "pathe";
import { readBytes, readText } from "../files/text.ts";
import { toBase64 } from "../model/base64.ts";
import { Fault, within } from "../model/fault.ts";
import { LIMITS } from "../model/limits.ts";
import { mediaType } from "../model/media-type.ts";
import { suggest } from "../model/suggestion.ts";
import type { Course } from "./course.ts";

/** Gives the address by which the styles reach a file. */
export type AddressOf = (bytes: Uint8Array, path: string) => string;

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const URL_OF = String.raw`url\(\s*(?:${STRING}|[^)"'\n]*)\s*\)`;
/** Comments and strings are matched so that nothing in them is taken for an address. */
const TOKEN = new RegExp(
  [
    String.raw`/\*[^]*?(?:\*/|$)`,
    "@charset[^;]*;",
    String.raw`@import\s*(?<imported>${URL_OF}|${STRING})(?<media>[^;\n]*);?`,
    String.raw`(?<before>image-set\(\s*|\dx\s*,\s*)(?<listed>${STRING})`,
    `(?<url>${URL_OF})`,
    STRING,
  ].join("|"),
  "gi",
);
const PICTURE_OR_FONT = /\.(avif|gif|jpe?g|png|svg|webp|woff2?|ttf|otf|eot)$/i;

const inline: AddressOf = (bytes, path) => `data:${mediaType(path.toLowerCase())};base64,${toBase64(bytes)}`;

function addressIn(token: string): string {
  return token.replace(/^url\(\s*|\s*\)$/gi, "").replace(/^["']|["']$/g, "");
}

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** Windows and macOS ignore case, and macOS stores accents apart from their letters. */
const comparable = (path: string) => path.normalize("NFC").toLowerCase();

/** `files` are all in content/, so nothing else is ever read. */
function fileAt(address: string, from: string, files: string[]): string {
  if (/^(https?:)?\/\//i.test(address)) {
    throw new Fault(`names ${address}, but pages and papers load nothing from other sites`, {
      hint: "Download the font or the picture into content/, and name that file.",
    });
  }
  const name = decoded(
    address
      .replace(/[?#].*/, "")
      .replaceAll("\\ ", " ")
      .replaceAll("\\", "/"),
  );
  const places = [dirname(from), "content", "."].map((folder) => join(folder, name));
  const [found] = places.flatMap((place) =>
    files.includes(place) ? place : files.filter((file) => comparable(file) === comparable(place)),
  );
  if (found) return found;
  const names = files.map((file) => file.slice("content/".length));
  throw new Fault(`names "${address}", which is not in content/`, {
    hint: suggest(name, names) || "Put the file into content/, and give its path from there.",
  });
}

/** One text that needs no other style sheet, and may stand in a `<style>`. Empty where the course has none. */
export function readCourseStyles(
  { fs, root }: Pick<Course, "fs" | "root">,
  name: "site" | "paper",
  addressOf: AddressOf = inline,
): string {
  const own = fs.list(join(root, "content")).find((file) => comparable(file) === `${name}.css`);
  if (!own) return "";
  const files = fs.find("content/**", { cwd: root });

  const linked = (address: string, from: string): string => {
    const path = fileAt(address, from, files);
    if (!PICTURE_OR_FONT.test(path))
      throw new Fault(`names "${address}", which is neither a picture nor a font`, {
        hint: "Name another file.",
      });
    const bytes = readBytes(fs, join(root, path), path, LIMITS.attachmentBytes);
    return `url("${addressOf(bytes, path)}${/#[\w-]+$/.exec(address)?.[0] ?? ""}")`;
  };

  const imported = (address: string, media: string, from: string, chain: string[]): string => {
    const path = fileAt(address, from, files);
    if (!/\.css$/i.test(path)) throw new Fault(`imports "${address}", which is no .css file`);
    if (chain.includes(path)) return "";
    const text = read(path, [...chain, path]);
    return media.trim() ? `@media ${media}{${text}}` : text;
  };

  const read = (file: string, chain: string[]): string => {
    const text = readText(fs, join(root, file), file);
    return text.replace(TOKEN, (token: string, ...rest) => {
      const { imported: other, media, before = "", listed, url = listed } = rest.at(-1);
      if (/^(\/\*|@charset)/i.test(token)) return "";
      const address = addressIn(other ?? url ?? "");
      if (/^(data:|#|$)/i.test(address)) return token;
      const line = text.slice(0, rest.at(-3)).split("\n").length;
      return within({ file, line }, () =>
        other ? imported(address, media, file, chain) : before + linked(address, file),
      );
    });
  };

  return read(`content/${own}`, [`content/${own}`])
    .replace(/<\/(?=style)/gi, "<\\/")
    .trim();
}
