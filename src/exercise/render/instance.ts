import type { Answer } from "../../model/answer.ts";
import { within } from "../../model/fault.ts";
import type { Instance, Passage } from "../../model/instance.ts";
import { type MarkdownContext, renderMarkdown, renderPhrase } from "./markdown.ts";
import { phrasesOf } from "./phrases.ts";

/** Renders an answer's label, options or feedback. */
export type PhraseRenderer = (markdown: string) => string;

/** What differs between a page, a paper and a key. */
export interface Medium extends Omit<MarkdownContext, "blank" | "files"> {
  blank(answer: Answer, phrase: PhraseRenderer): string;
}

export interface RenderedHelp {
  hints: string[];
  solution?: string;
}

/** An instance's passages as HTML. */
export interface RenderedInstance extends RenderedHelp {
  context: string;
  parts: (RenderedHelp & { question: string; isSubpart?: boolean })[];
}

export function renderInstance(instance: Instance, medium: Medium): RenderedInstance {
  const plain: MarkdownContext = { ...medium, files: instance.files, lang: instance.lang, blank: undefined };
  const withBlanks: MarkdownContext = {
    ...plain,
    blank: (name) => {
      const answer = instance.answers.find((candidate) => candidate.name === name);
      return answer && medium.blank(answer, (markdown) => renderPhrase(markdown, plain));
    },
  };
  const help = ({ hints, solution }: { hints: Passage[]; solution?: Passage }): RenderedHelp => ({
    hints: hints.map((hint) => renderMarkdown(hint, plain)),
    solution: solution && renderMarkdown(solution, plain),
  });
  return within({ file: instance.file, seed: instance.seed }, () => ({
    context: renderMarkdown(instance.context, withBlanks),
    parts: instance.parts.map((part) => ({
      question: renderMarkdown(part.question, withBlanks),
      isSubpart: part.isSubpart,
      ...help(part),
    })),
    ...help(instance),
  }));
}

/** Renders all of an instance, for the sake of the faults that this finds. */
export function proofread(instance: Instance): void {
  renderInstance(instance, {
    maths: "paper",
    blank: (answer, phrase) => phrasesOf(answer).map(phrase).join(""),
  });
}
