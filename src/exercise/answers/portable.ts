// What an answer accepts, in terms that a learning platform can be given. Labels and feedback are Markdown.
import type Fraction from "fraction.js";

/** Something that earns `credit`, from 0 to 1. */
export interface Credited {
  credit: number;
  feedback?: string;
}

/** The numbers from `least` to `most`, both included. The ends are exact, and equal where there is no margin. */
export interface Range extends Credited {
  least: Fraction;
  most: Fraction;
  /** The value itself, as an answer sheet prints it, without a unit. */
  text: string;
}

/** `precision` tells students which digits are wanted. In `ranges` and `texts` the key comes first, and the first that fits counts. */
export type Accepted =
  | { kind: "number"; ranges: Range[]; unit?: string; precision?: string }
  /** A list in order, as one row, or a matrix. All entries must be right. */
  | { kind: "numbers"; rows: Range[][]; precision?: string }
  /** In their shown order. With `isSeveral`, the ticked credits add up, wrong ones are negative, and the sum is at least 0. */
  | { kind: "options"; isSeveral: boolean; options: (Credited & { label: string })[] }
  | { kind: "texts"; texts: (Credited & { text: string })[]; matchesCase: boolean }
  /** `right` is an index into `labels`, which holds the distractors too. Credit is the share of right pairs. */
  | { kind: "pairs"; prompts: { label: string; right: number }[]; labels: string[] }
  /** `labels` are in their shown order, and `right` has their indices in the right order. All or nothing. */
  | { kind: "order"; labels: string[]; right: number[] }
  | { kind: "essay"; lines: number }
  /** No platform can mark it faithfully. `reason` follows "because". */
  | { kind: "unmarkable"; reason: string; program?: { lines: number; starter: string; solution?: string } };

/** `lost` names what psetgen does besides and no platform does, such as counting significant figures. */
export type Portable = Accepted & { lost?: string[] };
