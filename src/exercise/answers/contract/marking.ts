// What a type's `marking.ts` supplies, as its export `marking`.
import type { Answer, Shown } from "../../../model/answer.ts";
import type { Value } from "../../../model/value.ts";
import type { Verdict } from "../../../model/verdict.ts";
import type { Checker } from "../../../runtime/programs/submission.ts";

/** The typed text cannot be judged. The message tells the student what to change. */
export class Unreadable extends Error {}

export interface ParsedAnswer<Read = unknown> {
  value: Read;
  /** The echo, as plain text. */
  read: string;
  tex?: string;
  /** What an author's function gets, where that is easier to parse than `read`. */
  plain?: string;
  /** What it stands for in the `follow` of a later blank. */
  formula?: string;
}

export interface Judgement {
  /** From 0 to 1. */
  credit: number;
  message?: string;
  followed?: boolean;
}

export type Keyed<A extends Answer> = A & { key: NonNullable<A["key"]> };

export interface MarkContext {
  lang: string;
  /** Calls an author's function with the first of `texts` that raises no error. */
  runCheck?(check: NonNullable<Answer["check"]>, texts: string[]): Promise<Value>;
  /** Runs the checks of students' programs. */
  checker?: Checker;
  /** All blanks of the same instance, with what was typed in them, for answers that `follow` from earlier ones. */
  siblings?: { answer: Answer; typed: string }[];
}

/** What `check` tells the author. */
export interface Advice {
  severity: "error" | "warning";
  message: string;
  hint?: string;
}

/** Reading is apart from judging: it may use the key's shape to settle a spelling, but never its value. */
export interface Marking<A extends Answer = Answer, Read = unknown> {
  /** Throws `Unreadable`. */
  read(answer: A, typed: string, lang: string): ParsedAnswer<Read>;
  judge(answer: Keyed<A>, value: Read, lang: string): Judgement;
  /** The key as an answer sheet prints it. Fingerprints of printed exams hold it. */
  show(answer: Keyed<A>, lang: string): Shown;
  /** Throws a `Fault` for what the author must mend, and fills in defaults that need this type's code. */
  prepare?(answer: A): A;
  /** The most characters that it takes, if not the usual. */
  limit?: number;
  /** Whether a text that is not empty still is no answer. */
  isBlank?(answer: A, text: string): boolean;
  /** Whether it can judge where there is no key. */
  needsNoKey?: boolean;
  /** Without a function of the author's, a person marks it. */
  isForTeacher?: boolean;
  /** Fields that ask for more than the key's value, which a known wrong value need not meet. */
  demands?: Partial<A>;
  /** The answer with the key that a `follow` formula gives. Undefined where that has no value. */
  following?(answer: Keyed<A>, formula: string): Promise<Keyed<A> | undefined>;
  /** Marks in place of `read` and `judge`, and never throws. */
  mark?(answer: A, typed: string, context: MarkContext): Promise<Verdict>;
  /** What `check` finds, besides marking the key. */
  advise?(answer: A, seed: number, context: MarkContext): Advice[] | Promise<Advice[]>;
  /** Another marking, for answers whose settings need code that most can do without. */
  variant?(answer: A): Promise<Marking<A>> | undefined;
}

/** The result of `read`, or undefined when the text is unreadable. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
