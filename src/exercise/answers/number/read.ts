import type Fraction from "fraction.js";
import { numberTex, powerOfTen, toFraction, toShort } from "../../../model/decimal.ts";
import { answerWords } from "../../../wording/topics.ts";
import { Unreadable } from "../contract/marking.ts";
import { excerpt } from "../typed-text.ts";
import { isPointGrouped, localised, readDigits } from "./digits.ts";

export interface TypedNumber {
  value: Fraction;
  /** In one plain spelling: `-1234.50`, `1.2e3`, `3/4`. */
  text: string;
  /** The power of ten of the last digit. A fraction has none. */
  place?: number;
  /** The least and most significant figures that it can mean: 1200 has two to four. */
  figures?: [number, number];
  percent?: boolean;
  /** It has the shape of 1.234, in a language that groups thousands with a point. */
  mayBeGrouped?: boolean;
}

const MAX_EXPONENT = 2000;
const POWER =
  /^(?:(.*?[\d.]) ?(?:[eEеЕᴇ⏨]|[*xXхХ] ?10 ?\^)|10 ?\^) ?(?:([-+]? ?\d+)|[({] ?([-+]? ?\d+) ?[)}])$/;

function decimal(text: string, lang: string): TypedNumber | undefined {
  const power = POWER.exec(text);
  const digits = readDigits(power ? (power[1] ?? "1") : text, lang);
  if (!digits) return undefined;
  const exponent = Number((power?.[2] ?? power?.[3] ?? "0").replace(" ", ""));
  if (Math.abs(exponent) > MAX_EXPONENT) throw new Unreadable(answerWords(lang)("hugeExponent"));
  const { whole, decimals } = digits;
  const spelt = `${whole}${decimals ? `.${decimals}` : ""}${power ? `e${exponent}` : ""}`;
  const significant = (whole + (decimals ?? "")).replace(/^0+/, "");
  const certain = decimals === undefined ? significant.replace(/(?<!0)0+$/, "") : significant;
  return {
    value: toFraction(spelt),
    text: spelt,
    ...(isPointGrouped(text, lang) && { mayBeGrouped: true }),
    place: exponent - (decimals?.length ?? 0),
    figures: significant ? [certain.length, significant.length] : [0, Number.POSITIVE_INFINITY],
  };
}

function negated(number: TypedNumber): TypedNumber {
  const text = number.text.startsWith("-") ? number.text.slice(1) : `-${number.text}`;
  return { ...number, value: number.value.neg(), text };
}

type Reader = (text: string, lang: string) => TypedNumber | undefined;

/** Allows a sign and brackets around what `inner` reads: `-(3/4)`, `(-3)`. */
function signed(inner: Reader): Reader {
  return (text, lang) => {
    const [, outer, body = ""] = /^([-+]?) ?(.*)$/.exec(text.trim()) ?? [];
    const [, sign, bracketed] = /^\( ?([-+]?) ?([^()]*?) ?\)$/.exec(body) ?? [];
    const number = outer && sign ? undefined : inner(bracketed ?? body, lang);
    return number && (outer === "-" || sign === "-") ? negated(number) : number;
  };
}

function fraction(text: string, lang: string): TypedNumber | undefined {
  const mixed = /^(\d+) (\d+) ?\/ ?(\d+)$/.exec(text)?.slice(1).map(BigInt);
  const [whole = 0n, part = 0n, of = 0n] = mixed ?? [];
  const sides = part < of && !/ 0/.test(text) ? [`${whole * of + part}`, `${of}`] : text.split("/");
  if (sides.length !== 2) return undefined;
  const [top, bottom] = sides.map((side) => signed(decimal)(side, lang));
  // 1/2*10^3 may be 500 or 0.0005.
  if (!top || !bottom || /^[^(]*[*xX]/.test(sides[1] ?? "")) return undefined;
  if (bottom.value.n === 0n) throw new Unreadable(answerWords(lang)("byZero"));
  const [upper, lower] = bottom.text.startsWith("-") ? [negated(top), negated(bottom)] : [top, bottom];
  return { value: top.value.div(bottom.value), text: `${upper.text}/${lower.text}` };
}

/** Reads the whole of a tidied text as one number, or gives undefined. */
export function parseNumber(text: string, lang: string): TypedNumber | undefined {
  const plain = text.replace(/ ?\\[dt]?frac ?\{([^{}]*)\} ?\{([^{}]*)\}/, " $1/$2");
  return signed((body) => decimal(body, lang) ?? fraction(body, lang))(plain, lang);
}

function adviceOn(text: string, lang: string): string {
  const say = answerWords(lang);
  if (/[\d)!] ?[-+*/^x:] ?[-\d(.]|\d!|sqrt|√|π|(?<![a-z])pi\b|(?:ln|log|exp|sin|cos|tan) ?\(/.test(text)) {
    return say("calculation");
  }
  const [, before, after] = /^-?(\p{Sc}?) ?[-+]?\d[\d.,' ]*(?:([\p{L}\p{Sc}°‰].*))?$/u.exec(text) ?? [];
  const extra = before || after;
  return extra && !/^e[-+]?$/i.test(extra) ? say("leaveOut", { text: excerpt(extra) }) : say("notNumber");
}

/** Like `parseNumber`, but it takes a percentage too, and throws `Unreadable`. */
export function readNumber(text: string, lang: string): TypedNumber {
  const number = parseNumber(text.replace(/ ?%$|(?<=\d),--?$/, ""), lang);
  if (!number) throw new Unreadable(adviceOn(text, lang));
  if (!text.endsWith("%")) return number;
  const value = number.value.mul(powerOfTen(-2));
  const place = number.place === undefined ? undefined : number.place - 2;
  return { ...number, value, place, text: decimalText(value), percent: true };
}

/** A spelling that Python's `float` and R's `as.numeric` both read. */
export function decimalText(value: Fraction): string {
  return value.d === 1n ? `${value.s * value.n}` : toShort(value, 17);
}

/** Typeset with the decimal mark of `lang`, so that 1.234 cannot pass for a thousand and more. */
export function localTex(text: string, lang: string): string {
  return numberTex(localised(text, lang));
}
