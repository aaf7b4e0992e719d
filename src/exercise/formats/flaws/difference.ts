// Says where two instances of one seed differ.

import type { Answer } from "../../../model/answer.ts";
import { decodeFile } from "../../../model/base64.ts";
import type { Instance } from "../../../model/instance.ts";
import { phrasesOf } from "../../render/phrases.ts";
import { passagesOf } from "../body.ts";

export interface Difference {
  place: string;
  /** What each has there, when that can be quoted. */
  texts?: [string, string];
}

const PIECE = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|\p{L}+|\s+|./gsu;
/** These formats record when they were written. */
const STAMPED = /\.(pdf|zip|gz|xlsx|docx|ods|npz|rds|rda|rdata)$/i;
const PICTURE = /\.(svg|png|jpe?g|gif|webp)$/i;

function isNear(a = "", b = ""): boolean {
  const [x, y] = [Number.parseFloat(a), Number.parseFloat(b)];
  const size = Math.max(Math.abs(x), Math.abs(y));
  // Below 1e-13, both are what is left of a zero.
  return /[.e]/.test(a + b) && (Math.abs(x - y) <= size * 1e-9 || (size < 1e-13 && a.length + b.length > 16));
}

function inText(place: string, first: string, second: string, isExact: boolean): Difference | undefined {
  if (first === second) return undefined;
  const [a, b] = [first.match(PIECE) ?? [], second.match(PIECE) ?? []];
  const differs = (_: unknown, at: number) => a[at] !== b[at] && (isExact || !isNear(a[at], b[at]));
  const index = (a.length > b.length ? a : b).findIndex(differs);
  const around = (pieces: string[]) =>
    pieces
      .slice(Math.max(0, index - 4), index + 3)
      .join("")
      .replace(/\s+/g, " ")
      .trim()
      .slice(0, 80);
  return index < 0 ? undefined : { place, texts: [around(a), around(b)] };
}

const keyOf = (answer?: Answer) => [answer?.key ?? []].flat(2).join("; ");

/** Two engines draw pictures differently and may differ in a float's last digits. `isExact` forgives neither. */
export function differenceBetween(a: Instance, b: Instance, isExact: boolean): Difference | undefined {
  const texts = (instance: Instance) =>
    [...passagesOf(instance).map(({ text }) => text), ...instance.answers.flatMap(phrasesOf)].join("\n");
  const content = ({ files }: Instance, name: string) => decodeFile(files[name] ?? "").replaceAll("\r", "");
  const inFile = (name: string) => {
    const place = `the file ${name}`;
    if (a.files[name] === b.files[name] || STAMPED.test(name)) return undefined;
    if (PICTURE.test(name)) return isExact ? { place } : undefined;
    return inText(place, content(a, name), content(b, name), isExact);
  };
  return [
    ...a.answers.map((answer, index) =>
      inText(`the key of "${answer.name}"`, keyOf(answer), keyOf(b.answers[index]), isExact),
    ),
    inText("the text", texts(a), texts(b), isExact),
    ...Object.keys({ ...a.files, ...b.files }).map(inFile),
    inText("a value", JSON.stringify(a.json), JSON.stringify(b.json), isExact),
  ].find(Boolean);
}
