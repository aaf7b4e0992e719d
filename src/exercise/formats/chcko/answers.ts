// Turns an item's results into answers. A built-in type takes at least what chcko takes, and needs no download.

import type { Answer, AnswerOf, Option } from "../../../model/answer.ts";
import { toFixed, toFraction } from "../../../model/decimal.ts";
import { noValue } from "../../answers/keys.ts";
import { optionLetter } from "../../answers/letters.ts";
import { tidyMaths, withoutLeftSide } from "../../answers/typed-text.ts";
import { partLetter } from "../../render/part-letter.ts";
import type { Blank } from "./glue.ts";

type NumberBlank = Extract<Blank, { exact: number }>;
type Numbers = Pick<AnswerOf<"number">, "key" | "tolerance" | "decimals">;

/** `norm_frac` takes the nearest fraction with a denominator up to 2000, which is never further away. */
const FRACTION_REACH = 0.00025;

function rounded({ key, exact, decimals }: NumberBlank): Numbers {
  const unit = 10 ** -decimals;
  const isTie = Math.abs(Math.abs(exact - toFraction(key).valueOf()) / unit - 0.5) < 1e-6;
  // Python rounds 0.125 to 0.12, and a student to 0.13.
  if (isTie) return { key: exact, decimals, tolerance: `1e${-decimals}` };
  return { key: toFixed(toFraction(key), decimals), decimals };
}

function fraction({ key, exact }: NumberBlank): Numbers {
  const value = toFraction(key);
  const size = Math.abs(exact);
  if (Math.abs(exact - value.valueOf()) > 1e-11 * Math.max(1, size)) {
    // The result is no such fraction, and nobody would find the nearest one.
    return size < 1 ? { key: exact, tolerance: 2 * FRACTION_REACH } : { key: exact, decimals: 2 };
  }
  if (value.n === 0n || size > 0.05) return { key, tolerance: FRACTION_REACH };
  // 1/80 must not pass for 1/81. The neighbours of p/q have denominators above 2000 - q.
  const reach = 1 / (2 * Number(value.d) * (2001 - Number(value.d)));
  return { key, tolerance: Math.min(FRACTION_REACH, Number((1.5 * reach).toPrecision(1))) };
}

const NUMBERS = {
  rounded,
  fraction,
  whole: ({ key, exact }: NumberBlank) => ({ key: key.includes("/") ? exact : key }),
};

/** Pages and papers put their own letter before an option. */
function optionsOf(
  labels: string[],
  valueAt: (index: number) => string,
  phrase: (html: string) => string,
): Option[] {
  return labels.map((label, index) => {
    const value = valueAt(index);
    const bare = label
      .replace(/(\s*<br\s*\/?>)*\s*$/i, "")
      .replace(new RegExp(`^\\s*\\(?${value}[).]\\s+`), "");
    return { value, label: phrase(bare) };
  });
}

export function answerFor(blank: Blank, id: string, phrase: (html: string) => string): Answer {
  const common = {
    name: partLetter(blank.index),
    points: blank.points,
    label: phrase(blank.label) || undefined,
  };
  const marker = blank.kind === "boxes" ? "checkos" : blank.kind === "radio" ? "chadios" : "chequal";
  const check = { name: `${marker}[${blank.index}]`, of: id };
  switch (blank.kind) {
    case "undefined":
      throw noValue(blank.key);
    case "text":
      return { type: "text", ...common, key: [blank.key], case: /\p{L}/u.test(blank.key) };
    case "own": {
      const tex = /^\s*\\[([](.*)\\[)\]]\s*$/s.exec(blank.shown ?? "")?.[1];
      return {
        type: "text",
        ...common,
        key: [blank.key],
        case: false,
        check,
        shown: { text: blank.key, tex },
      };
    }
    case "radio": {
      const options = optionsOf(blank.labels, (index) => String(index + 1), phrase);
      return {
        type: "choice",
        ...common,
        options,
        key: blank.right[0],
        ...(blank.right.length > 1 && { check }),
      };
    }
    case "boxes": {
      const options = optionsOf(blank.labels, optionLetter, phrase);
      return { type: "choices", ...common, options, key: blank.right, ...(blank.isOwn && { check }) };
    }
    default:
      return { type: "number", ...common, ...NUMBERS[blank.kind](blank) };
  }
}

/** The text as typed, and as chcko would have wanted it: other keyboards, decimal commas, brackets around a list. */
export function spellingsOf(check: string, texts: string[]): string[] {
  if (check.startsWith("checkos")) return [(texts.at(-1)?.match(/[A-Z]/g) ?? []).join("")];
  if (check.startsWith("chadios")) return texts.slice(-1);
  const tidy = withoutLeftSide(tidyMaths(texts[0] ?? ""));
  const pointed = tidy.replace(/(?<=\d),(?=\d)/g, ".");
  const listed = (/[;|]/.test(tidy) ? pointed : tidy)
    .replace(/^[([{]([^()]*)[)\]}]$/, "$1")
    .replace(/ ?[,;|] ?/g, ",");
  return [...new Set([...texts, tidy, pointed, listed])];
}
