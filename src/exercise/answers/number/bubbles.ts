// `grid: true`: a number that a machine can read. The grid is the same for every key.
import type { Numeric, Precision } from "../../../model/answer.ts";
import { toFixed, toFraction } from "../../../model/decimal.ts";
import { Fault } from "../../../model/fault.ts";

import { howTo } from "../blanks/paper.ts";
import type { PaperPlace } from "../contract/definition.ts";
import { accepts, targetOf } from "./compare.ts";
import { localised } from "./digits.ts";
import { parseNumber } from "./read.ts";
import { keyText } from "./show.ts";

/** Besides the sign's. The point takes one. */
const COLUMNS = 8;
const SYMBOLS = [...".0123456789"];

function fitsGrid(key: Numeric, precision: Precision): boolean {
  const target = targetOf(key, precision);
  const { figures, decimals = 0 } = precision;
  return Array.from({ length: COLUMNS }, (_, places) => toFixed(target.key, places)).some((text, places) => {
    const [least, most] = parseNumber(text, "en")?.figures ?? [0, 0];
    const hasFigures = figures === undefined || (least <= figures && figures <= most);
    const fits = text.replace("-", "").length <= COLUMNS && places >= decimals;
    return fits && hasFigures && accepts(target, toFraction(text));
  });
}

export function validateGrid(key: Numeric, precision: Precision): void {
  if (fitsGrid(key, precision)) return;
  throw new Fault(`its key ${keyText(key, precision)} does not fit the ${COLUMNS} columns of its grid`, {
    hint: 'Ask for fewer "decimals" or in another unit, or leave "grid" out.',
    badDraw: true,
  });
}

export function bubblesHtml(place: PaperPlace): string {
  const { lang, named, caption } = place;
  const columns = Array.from({ length: COLUMNS }, (_, index) => index + 1);
  const bubble = (column: number, symbol: string) =>
    `<span class="bubble" data-column="${column}" data-symbol="${symbol}"></span>`;
  const row = (symbol: string) => {
    const name = `<span>${localised(symbol, lang)}</span>`;
    const sign = symbol === "." ? `<span>−</span>${bubble(0, "-")}` : "<span></span><span></span>";
    return sign + name + columns.map((column) => bubble(column, symbol)).join("") + name;
  };
  const box = '<span class="digit-box" data-write></span>';
  const boxes = `<span></span>${box}<span></span>${box.repeat(COLUMNS)}<span></span>`;
  const grid = `<div class="bubbles" dir="ltr" style="--digits:${COLUMNS}">${boxes}${SYMBOLS.map(row).join("")}</div>`;
  return `<div class="ticks bubbled" ${named}>${caption}${howTo("howToBubble", place)}${grid}</div>`;
}
