import type { Answer, Precision } from "../../exercise/answer.ts";
import { Fault } from "../../exercise/fault.ts";

const NUMBER = /^([-+]?)(\d+\.?\d*|\.\d+)(?:[eE]([-+]?\d+))?$/;
/** More digits than this are a float's, not an author's rounding. */
const MOST_ROUNDED_DIGITS = 8;

function keyOf(solution: unknown): { key: string | number; decimals?: number } | undefined {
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
  if (!fraction && !exponent) return { key };
  if (`${whole}${fraction}`.replace(/^0+/, "").length > MOST_ROUNDED_DIGITS && fraction.length > 4)
    return { key: Number(key) };
  return { key, decimals: fraction.length - Number(exponent ?? 0) };
}

/** A blank for a numeric solution, accepted to the precision that it was printed with. */
export function blankFor(name: string, solution: unknown): Answer | undefined {
  const keys = [solution].flat().map(keyOf);
  const [first] = keys;
  if (!first || !keys.every((key) => key !== undefined)) return undefined;
  // Printing drops final zeros, so the longest number shows how they were all rounded.
  const places = keys.flatMap(({ decimals }) => decimals ?? []);
  const isRounded = places.length > 0 && keys.every(({ key }) => typeof key === "string");
  const precision: Precision = isRounded ? { decimals: Math.max(...places) } : {};
  if (keys.length === 1) return { type: "number", name, points: 1, key: first.key, ...precision };
  return { type: "list", name, points: 1, ordered: true, key: keys.map(({ key }) => key), ...precision };
}
