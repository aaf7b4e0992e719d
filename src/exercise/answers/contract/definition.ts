// What a type's `definition.ts` supplies: all but the marking, which pages load by itself.
import type { Answer, Shown } from "../../../model/answer.ts";
import type { PhraseRenderer } from "../../render/instance.ts";
import type { AnswerContext } from "../context.ts";
import type { Portable } from "../portable.ts";
import type { Keyed } from "./marking.ts";
import type { Kit, SettingsFrom, Shape } from "./settings-kit.ts";

/** Where a control stands on a page. */
export interface PagePlace {
  /** Unique on the page. */
  id: string;
  /** The attributes that tell a screen reader its name and its note. */
  named: string;
  lang: string;
  phrase: PhraseRenderer;
}

export interface OnPage<A> {
  /** The fields, named after the answer: one that holds the text, or radio buttons, or tick boxes. */
  control(answer: A, place: PagePlace): string;
  /** A `block` stands on lines of its own. */
  size: "short" | "medium" | "long" | "block";
  /** How to type it, which a paper need not say. */
  howTo?(answer: A, lang: string): string;
  /** The key in the solution, as HTML, where its text or formula will not do. */
  key?(answer: A, phrase: PhraseRenderer): string;
  /** Whether the folder has a `widget.ts`, which takes over the field. */
  hasWidget?: boolean;
}

/** Where a blank stands on a paper, or on its key. */
export interface PaperPlace {
  lang: string;
  isKey: boolean;
  phrase: PhraseRenderer;
  /** The attribute by which a scan finds it, for its outermost element. */
  named: string;
  /** The small print, as HTML. */
  caption: string;
  /** On a key, the key as HTML. */
  key: string;
}

/** What a cell of answers.csv says: a text to mark, a reason to ask the teacher, or why it is wrong. With both of the first, the doubt holds if the text is unreadable. */
export type CellReading = { typed?: string; doubt?: string; wrong?: string };

export interface OnPaper<A> {
  blank(answer: A, place: PaperPlace): string;
  /** Millimetres to work in, where the author asks for no particular space. */
  space: number;
  /** It is answered on ruled lines, which are its working space too, and the teacher gives the points. */
  isRuled?: boolean;
  /** It is answered on ruled lines too, but is marked against its key. */
  hasLines?: boolean;
  /** What a sheet's cell stands for, where a cell cannot hold all that a page's field can. */
  fromCell?(answer: A, cell: string): string;
  /** The key in short, where that is not its shown text. */
  key?(answer: A, lang: string): string;
  /** What else is right, where that is not its shown range. */
  accepted?(answer: A): string;
  /** For a type that is answered in letters. */
  readCell?(answer: A, cell: string): CellReading;
  /** The other way: what was entered on a page, in letters. */
  inLetters?(answer: A, typed: string): string;
}

/** For an answer that is drawn. Both give SVG. */
export interface DrawnPictures<A> {
  /** For a screen: the grid with the key, and with what a page entered. */
  picture(answer: A, lang: string, entered?: string): string;
  /** The key alone, to lie over the blank's `data-write` on a scan. */
  overlay(answer: A): string;
}

/** Texts with a known verdict, so that any answer can test itself. Each is absent where the type has none. */
export interface Samples {
  /** The shown key, unless the type says otherwise. */
  right?: string;
  wrong?: string;
  unreadable?: string;
}

/** What `check` keeps of each seed's key, for warnings and histograms. */
export interface KeySummary {
  text?: string;
  /** For a key that is one number. */
  number?: number;
  /** Set when only a relative margin applies. */
  relative?: {
    /** The size of the largest entry. */
    largest: number;
    /** An entry that may be what rounding left of a zero. */
    tiny?: number;
    /** Whether nothing in the settings shows that tiny keys are meant. */
    isUnexpected: boolean;
  };
}

export type OwnFields<A> = Omit<A, "type" | "name" | "points">;

export interface Definition<A extends Answer = Answer, S extends Shape = Shape> {
  /** Its keys in an exercise's front matter. */
  settings(kit: Kit): S;
  /** The generator's variables that it uses where they exist. */
  variables(name: string, settings: SettingsFrom<S>): (string | undefined)[];
  /** The settings that can hold Markdown, if not all. */
  worded?(settings: SettingsFrom<S>): unknown;
  /** Throws a `Fault`, with `badDraw` where another seed may do better. */
  build(name: string, settings: SettingsFrom<S>, context: AnswerContext): OwnFields<A>;
  /** Likewise, for an answer of any format. */
  validate?(answer: A): void;
  /** What the blank asks for, such as "to 2 decimal places". Fingerprints of printed exams hold these words. */
  wants(answer: A, lang: string): (string | false | undefined)[];
  /** The key as people see it, where that is tidier than the stored `shown`. */
  tidied?(answer: Keyed<A>): Shown;
  page: OnPage<A>;
  paper: OnPaper<A>;
  drawing?: DrawnPictures<A>;
  /** What differs for this answer, where a setting gives it another kind of blank. */
  variant?(answer: A): Partial<Definition<A, S>> | undefined;
  /** How many of its options a student ticks. */
  ticks?: "one" | "several";
  /** Any text is an answer, and none is maths. */
  takesAnyText?: boolean;
  /** Its own fields that a sealed page needs to show the blank and echo it. None may tell the key. */
  sealed?(answer: A): Partial<A>;
  samples(answer: A): Samples;
  /** Undefined where its keys are not worth comparing. */
  summary?(answer: Keyed<A>): KeySummary | undefined;
  /** What it accepts, for a learning platform. */
  portable(answer: A, lang: string): Portable;
}

/** `record` is the schema of what an instance stores. */
export function defineType<Record extends { _zod: { output: Answer } }, S extends Shape>(
  record: Record,
  definition: Definition<Record["_zod"]["output"], S>,
) {
  return { record, ...definition };
}
