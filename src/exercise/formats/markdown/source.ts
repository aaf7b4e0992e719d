import { wordedSettings } from "../../answers/build.ts";
import type { AnswerSettings, AnswerTranslation } from "../../answers/settings.ts";

export interface Section {
  /** A further `context` goes on with the text before a hint or a solution. */
  kind: "context" | "question" | "hint" | "solution";
  text: string;
  line: number;
  /** Those that a question's heading gives. */
  points?: number;
  isSubpart?: boolean;
  /** Help with a part and all its subparts. */
  isForStem?: boolean;
}

/** A heading that may be meant otherwise than it is taken. */
export interface TextDoubt {
  message: string;
  hint: string;
  line: number;
}

/** Whether it is part of the problem, and no help with it. */
export function isAsked({ kind }: Section): boolean {
  return kind === "context" || kind === "question";
}

/** The text in one language, before values are filled in. */
export interface Text {
  file: string;
  sections: Section[];
  doubts?: TextDoubt[];
  /** It says `headings: plain`. */
  keepsHeadings?: boolean;
  answers?: Record<string, AnswerTranslation>;
}

export interface MarkdownSource {
  /** The line of the file where the generator's code starts. */
  codeLine: number;
  answers: { name: string; line: number; settings: AnswerSettings }[];
  text: Text;
  translations: Record<string, Text>;
}

/** The answers' settings that can hold Markdown. A program's files are not among them. */
export function wordedAnswers({ answers }: MarkdownSource): unknown[] {
  return answers.map(({ settings }) => wordedSettings(settings));
}
