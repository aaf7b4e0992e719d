import type { Option } from "../../model/answer.ts";

/** What teachers type into answers.csv where nothing is ticked. */
export const NO_LETTER = /^([-–—]|none|keine|aucune|ninguna|nenhuma|nessuna|geen|нет)$/i;

/** A, B, …, Z, AA, AB, … */
export function optionLetter(index: number): string {
  const before = index >= 26 ? optionLetter(Math.floor(index / 26) - 1) : "";
  return before + String.fromCharCode(65 + (index % 26));
}

/** The letters of the right options, as this instance prints them. */
export function keyLetters({ key = [], options }: { key?: string | string[]; options: Option[] }): string[] {
  const right = [key].flat();
  return options.flatMap(({ value }, index) => (right.includes(value) ? [optionLetter(index)] : []));
}
