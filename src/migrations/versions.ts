// Version 1 of the records named an exercise by 12 digits of a hash of how it was then read: with its file's name,
// its line numbers, its line ends, and its solution unless that was hidden.

import { published } from "../exercise/formats/readers.ts";
import type { Exercise } from "../model/exercise.ts";
import { allNames } from "../model/renaming.ts";
import { hashOf } from "../model/versions/hash.ts";
import { lineEndForms } from "./line-end-forms.ts";

interface Text {
  file: string;
  title?: string;
  answers?: unknown;
  keepsHeadings?: boolean;
  sections: { kind: string; text: string; line: number }[];
}

interface MarkdownSource {
  codeLine: number;
  answers: { name: string; settings: unknown; line: number }[];
  text: Text;
  translations: Record<string, Text>;
}

/** What has been done to the file since, that changed no meaning. */
interface Edit {
  /** Its id at the time. */
  id?: string;
  /** Lines of front matter that were added above the answers, and in all. */
  above?: number;
  added?: number;
  /** It said `headings: plain`. */
  keepsHeadings?: true;
}

/** `visibility` and `formerly` may each have come, above or below the answers, and `visibility` may have gone. */
const LINES_ADDED = [
  [0, 0],
  [0, 1],
  [1, 1],
  [0, 2],
  [1, 2],
  [2, 2],
  [0, -1],
  [-1, -1],
];
const LATER_SETTING = /^[ %]*\\?(exextra\[(visibility|formerly)\]|visibility:).*\n?/gim;

function markdownThen({ id, source, language }: Exercise<MarkdownSource>, edit: Edit): unknown {
  const { above = 0, added = 0, keepsHeadings } = edit;
  const textThen = ({ file, title, answers, sections, ...rest }: Text, shift: number) => ({
    file: edit.id ? file.replace(/[^/]*$/, (name) => name.replace(id, () => edit.id as string)) : file,
    title,
    answers,
    sections: sections.map(({ kind, text, line }) => ({ kind, text, line: line - shift })),
    keepsHeadings: keepsHeadings ?? rest.keepsHeadings,
  });
  return {
    codeLine: source.codeLine - (language ? added : 0),
    answers: source.answers.map(({ name, settings, line }) => ({ name, settings, line: line - above })),
    text: textThen(source.text, added),
    translations: Object.fromEntries(
      Object.entries(source.translations).map(([lang, text]) => [lang, textThen(text, 0)]),
    ),
  };
}

function sourceThen(exercise: Exercise, edit: Edit): unknown {
  if (exercise.format === "markdown") return markdownThen(exercise as Exercise<MarkdownSource>, edit);
  const source = exercise.source as { text: string };
  return exercise.format === "rexams" && edit.added
    ? { ...source, text: source.text.replace(LATER_SETTING, "") }
    : source;
}

function exerciseThen(exercise: Exercise, edit: Edit = {}): Exercise {
  const includes = exercise.includes.map((each) => exerciseThen(each));
  return { ...exercise, source: sourceThen(exercise, edit), includes };
}

function substance({ format, language, source, code, files, includes }: Exercise): unknown {
  return [format, language, source, code, files, includes.map(substance)];
}

function versionsAfter(exercise: Exercise, edits: Edit[]): string[] {
  const forms = edits.flatMap((edit) => [...lineEndForms(exerciseThen(exercise, edit))]);
  return [...new Set(forms.map((form) => hashOf(substance(form)).slice(0, 12)))];
}

function everyVersion(exercise: Exercise): Set<string> {
  const edits = allNames(exercise.id, exercise).flatMap((id) =>
    LINES_ADDED.flatMap(([above, added]): Edit[] => [
      { id, above, added },
      { id, above, added, keepsHeadings: true },
    ]),
  );
  const forms = [published({ ...exercise, visibility: "public" }), published(exercise, true)];
  return new Set(forms.flatMap((form) => versionsAfter(form, edits)));
}

/** What work in a browser may call the exercise as it is. */
export function versions1Of(exercise: Exercise): string[] {
  return versionsAfter(published(exercise), [{}]);
}

/** Those among the `handed` versions that version 1 gave to what the exercise means today. */
export function versions1Among(handed: string[], exercise: Exercise): string[] {
  const old = [...new Set(handed)].filter(({ length }) => length === 12);
  if (old.length === 0) return [];
  const usual = versions1Of(exercise);
  if (old.every((version) => usual.includes(version))) return old;
  const all = everyVersion(exercise);
  return old.filter((version) => all.has(version));
}
