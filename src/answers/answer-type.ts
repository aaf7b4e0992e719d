import type { Answer, Shown } from "../exercise/answer.ts";

/** The typed text cannot be judged. The message tells the student what to change. */
export class Unreadable extends Error {}

export interface Reading<Value = unknown> {
  value: Value;
  /** The echo, as plain text. */
  read: string;
  tex?: string;
  /** What an author's function gets, where that is easier to parse than `read`. */
  plain?: string;
}

export interface Judgement {
  /** From 0 to 1. */
  credit: number;
  message?: string;
}

export type Keyed<A extends Answer> = A & { key: NonNullable<A["key"]> };

/** Reading is apart from judging: it may use the key's shape to settle a spelling, but never its value. */
export interface AnswerType<A extends Answer = Answer, Value = unknown> {
  /** Throws `Unreadable`. */
  read(answer: A, typed: string, lang: string): Reading<Value>;
  judge(answer: Keyed<A>, value: Value, lang: string): Judgement;
  /** The key as an answer sheet prints it. */
  show(answer: Keyed<A>, lang: string): Shown;
  /** Throws a `Fault` for what the author must mend, and fills in defaults that need this type's code. */
  prepare?(answer: A): A;
}

/** Whether the built-in marking has something to compare with. A pattern needs no key. */
export function isJudgeable(answer: Answer): answer is Keyed<Answer> {
  return answer.key !== undefined || (answer.type === "text" && answer.pattern !== undefined);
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
