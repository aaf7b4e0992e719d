// What all types of answer have in common. Each type's own record is in its folder under answers/.

/** Each type adds its record here, by its name. */
// biome-ignore lint/suspicious/noEmptyInterface: it is filled by declaration merging
export interface AnswerRecords {}

/** One blank of an instance, with all that marking it needs. */
export type Answer = AnswerRecords[keyof AnswerRecords];
export type AnswerOf<Type extends keyof AnswerRecords> = AnswerRecords[Type];

/** A float as the generator computed it, or an exact number as text: "12", "0.50", "1/3". */
export type Numeric = number | string;

export interface Precision {
  /** Absolute, or relative when `percent` is set. */
  tolerance?: Numeric;
  percent?: boolean;
  decimals?: number;
  figures?: number;
}

/** Something to pick or to place. An answer's `options` are in their shown order, and lettered on paper. */
export interface Option {
  value: string;
  label: string;
  feedback?: string;
  /** What picking it earns, though it is wrong. */
  credit?: number;
}

/** The key as an answer sheet prints it. `text` is always accepted when typed. */
export interface Shown {
  text: string;
  tex?: string;
  range?: string;
}
