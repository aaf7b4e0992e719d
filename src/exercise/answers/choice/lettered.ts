// Options that are placed and not ticked: on paper, their letters go into boxes. `order` and `match` share this.
import type { Option } from "../../../model/answer.ts";
import { Fault } from "../../../model/fault.ts";
import { shuffled } from "../../../model/seeds/derived-seed.ts";
import type { PhraseRenderer } from "../../render/instance.ts";
import type { AnswerContext } from "../context.ts";
import { NO_LETTER, optionLetter } from "../letters.ts";

const MOST_OPTIONS = 26;

/** Shuffled from the seed, alike in every language, and never so that the options stand as the key has them. */
export function unsolved(
  name: string,
  options: Option[],
  key: string[],
  { exerciseId, seed }: AnswerContext,
): Option[] {
  if (options.length > MOST_OPTIONS)
    throw new Fault(`it has ${options.length} options, and the limit is ${MOST_OPTIONS}`);
  const place = (option: Option) => [exerciseId, seed, name, options.indexOf(option)];
  const bare = ({ value, label }: Option) => ({ value, label });
  for (let round = 0; ; round++) {
    const order = shuffled(options, place, `options ${round}`);
    const isSolved = key.every((value, index) => order[index]?.value === value);
    if (!isSolved || new Set(options.map(({ value }) => value)).size < 2) return order.map(bare);
  }
}

/** A dash stands for an empty box. */
export function lettersOf(options: Option[], values: (string | undefined)[]): string[] {
  return values.map((value) => {
    const index = options.findIndex((option) => option.value === value);
    return index < 0 ? "-" : optionLetter(index);
  });
}

export function optionList(options: Option[], phrase: PhraseRenderer): string {
  const items = options.map(
    ({ label }, index) =>
      `<div class="option"><span class="letter">${optionLetter(index)}.</span><div>${phrase(label)}</div></div>`,
  );
  return items.join("");
}

export function letterBox(letter = ""): string {
  return `<span class="letter-box" data-write>${letter}</span>`;
}

/** The values in a cell such as `CAB` or `C, -, B`, one for each of `count` boxes, or else why the teacher must look. */
export function valuesInCell(
  options: Option[],
  count: number,
  cell: string,
): (string | undefined)[] | string {
  if (cell === "" || NO_LETTER.test(cell)) return [];
  const letters = options.map((_, index) => optionLetter(index));
  const text = cell
    .toUpperCase()
    .replace(/^=(?=-)/, "")
    .replace(/[–—_]/g, "-");
  // In C-A-B, the dashes only part the letters.
  const isDashed = text.replace(/[^A-Z]/g, "").length === count;
  const signs = [...text.replace(isDashed ? /[\s,;.>→/-]/g : /[\s,;.>→/]/g, "")];
  if (signs.length === count && signs.every((sign) => sign === "-" || letters.includes(sign))) {
    return signs.map((sign) => options[letters.indexOf(sign)]?.value);
  }
  return `"${cell}" is not ${count} letters from A to ${letters.at(-1)}, with a dash for an empty box`;
}
