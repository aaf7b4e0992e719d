import type { Answer, Precision } from "../../../model/answer.ts";
import { Fault } from "../../../model/fault.ts";

const NUMBER = /^([-+]?)(\d+(?:\.\d*)?|\.\d+)(?:[eE]([-+]?\d+))?$/;
/** More digits than this are a float's, not an author's rounding. */
const MOST_ROUNDED_DIGITS = 8;

interface Key {
  key: string | number;
  decimals?: number;
}

/** The decimal places that the question asks for, and those that the solution's code rounds to. */
export interface Rounding {
  asked?: number;
  kept?: number;
}

function keyOf(solution: unknown): Key | undefined {
  if (typeof solution !== "string") return undefined;
  if (/^(NaN|NA|-?Inf(inity)?)$/.test(solution)) {
    throw new Fault(`a solution is ${solution}`, {
      hint: "Draw numbers for which it is defined.",
      badDraw: true,
    });
  }
  const [, sign, digits, exponent] = NUMBER.exec(solution.trim()) ?? [];
  if (!digits || Math.abs(Number(exponent ?? 0)) > 400) return undefined;
  const [whole, fraction = ""] = digits.split(".");
  const key = `${sign === "-" ? "-" : ""}${whole || "0"}${fraction && `.${fraction}`}${exponent ? `e${Number(exponent)}` : ""}`;
  // Python writes ten to the 16th as 1e+16, which says nothing about rounding.
  if (!fraction && Number(exponent ?? 0) >= 0) return { key };
  if (`${whole}${fraction}`.replace(/^0+/, "").length > MOST_ROUNDED_DIGITS && fraction.length > 4)
    return { key: Number(key) };
  return { key, decimals: fraction.length - Number(exponent ?? 0) };
}

/** Printing drops final zeros, so 0.5 may stand for 0.5000, and 3 for 3.00. In doubt the fewer places count. */
function precisionOf(keys: Key[], { asked, kept }: Rounding): Precision {
  if (asked !== undefined && kept === asked) return { decimals: asked };
  const printed = keys.flatMap(({ decimals }) => decimals ?? []);
  const isRounded = printed.length > 0 && keys.every(({ key }) => typeof key === "string");
  const isWhole = keys.every(({ key }) => Number.isInteger(Number(key)));
  const places = [isRounded ? Math.max(...printed) : undefined, isWhole ? kept : undefined, asked].filter(
    (count) => count !== undefined,
  );
  return places.length > 0 ? { decimals: Math.min(...places) } : {};
}

/** A blank for a numeric solution, accepted to the precision that it was printed with. */
export function blankFor(name: string, solution: unknown, rounding: Rounding = {}): Answer | undefined {
  const keys = [solution].flat().map(keyOf);
  const [first] = keys;
  if (!first || !keys.every((key) => key !== undefined)) return undefined;
  const precision = precisionOf(keys, rounding);
  if (keys.length === 1) return { type: "number", name, points: 1, key: first.key, ...precision };
  return { type: "list", name, points: 1, ordered: true, key: keys.map(({ key }) => key), ...precision };
}
