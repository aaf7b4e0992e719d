// Tells decimal marks from the marks that group digits.

export interface Digits {
  whole: string;
  /** Undefined when no decimal mark was typed. */
  decimals?: string;
}

const marks = new Map<string, Record<string, string>>();

function markOf(kind: "group" | "decimal", lang: string): string | undefined {
  if (!marks.has(lang)) {
    const parts = new Intl.NumberFormat([lang, "en"], { numberingSystem: "latn" }).formatToParts(1234567.5);
    marks.set(lang, Object.fromEntries(parts.map(({ type, value }) => [type, value])));
  }
  return marks.get(lang)?.[kind];
}

/** A number with a decimal point, as readers of `lang` write it. */
export function localised(text: string, lang: string): string {
  return markOf("decimal", lang) === "," ? text.replaceAll(".", ",") : text;
}

/** Whether `1.234`, which is read as a decimal, is a whole number to readers of `lang`. */
export function isPointGrouped(text: string, lang: string): boolean {
  return /^[1-9]\d{0,2}\.\d{3}$/.test(text) && markOf("group", lang) === ".";
}

/** Threes, or India's twos and a three, with one mark throughout. */
const GROUPED = /^[1-9]\d{0,2}([ ,.'_])(?:\d{3}\1)*\d{3}$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

function decimalMarkIn(text: string, lang: string): number {
  const last = Math.max(text.lastIndexOf("."), text.lastIndexOf(","));
  const isRepeated = last >= 0 && text.indexOf(text.charAt(last)) < last;
  const isThousands = /^[1-9]\d{0,2},\d{3}$/.test(text) && markOf("group", lang) === ",";
  return isRepeated || isThousands ? -1 : last;
}

/** Reads `1,234.5`, `1.234,5`, `1 234`, `.5` or `3.141 59`. Anything else gives undefined. */
export function readDigits(text: string, lang: string): Digits | undefined {
  const mark = decimalMarkIn(text, lang);
  const whole = mark < 0 ? text : text.slice(0, mark);
  const decimals = mark < 0 ? undefined : text.slice(mark + 1);
  const isWellFormed =
    /\d/.test(text) &&
    !text.endsWith(",") &&
    (/^\d*$/.test(whole) || GROUPED.test(whole)) &&
    /^\d*$|^(?:\d{3}[ '_])+\d{1,4}$/.test(decimals ?? "");
  if (!isWellFormed) return undefined;
  return { whole: whole.replace(/\D|^0+/g, "") || "0", decimals: decimals?.replace(/\D/g, "") };
}
