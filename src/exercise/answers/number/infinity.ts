import { isTagged, type Value } from "../../../model/value.ts";

/** As keys store it. */
export type Infinite = "oo" | "-oo";

/** For a regular expression with the flags `iu`. */
export const INFINITY = String.raw`(?:∞|♾|oo|\\?infty|\.?inf|infinit[yeo]|infini|l'infini|unendlich|oneindig|бесконечность)`;
const NEGATIVE = "-|minus|negative|moins|menos|meno|min|минус";
const SIGNED = new RegExp(
  String.raw`^\(?(?:(${NEGATIVE})|\+|plus|positive|m[aá]i?s|più|плюс)? ?${INFINITY}\)?\.?$`,
  "iu",
);

/** Reads the whole of a tidied text. */
export function infinityIn(text: string): Infinite | undefined {
  const match = SIGNED.exec(text);
  return match ? (match[1] ? "-oo" : "oo") : undefined;
}

export function isInfinite(key: unknown): key is Infinite {
  return key === "oo" || key === "-oo";
}

export function infiniteKey(value: Value): Infinite | undefined {
  if (Array.isArray(value)) return value.length === 1 ? infiniteKey(value[0] ?? null) : undefined;
  const text = isTagged(value) && "text" in value ? value.text : value;
  return typeof text === "string" ? infinityIn(text.trim().replace("−", "-")) : undefined;
}

export function shownInfinity(key: Infinite): { text: string; tex: string } {
  return { text: key.replace("oo", "∞"), tex: key.replace("oo", "\\infty ") };
}
