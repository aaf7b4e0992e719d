// What a type's `widget.ts` supplies, as its export `attach`. It runs in the browser.
import type { Answer } from "../../../model/answer.ts";
import type { Checker } from "../../../runtime/programs/submission.ts";

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** What a widget may ask of its page. */
export interface Host {
  lang: string;
  /** The site's root. */
  root: string;
  /** Where the site keeps its runtimes and packages. */
  hosting<T>(): Promise<T>;
}

/** The field stays in the form, and always has the student's answer as text. */
export interface Widget {
  /** Takes over a value that the page has put into the field. */
  refresh(): void;
  close?(): void;
  checker?: Checker;
}

export type Attach<A extends Answer = Answer> = (field: Field, answer: A, host: Host) => Widget;

/** Puts the student's answer into the field, and tells the form. */
export function enter(field: Field, typed: string): void {
  field.value = typed;
  field.dispatchEvent(new Event("input", { bubbles: true }));
}
