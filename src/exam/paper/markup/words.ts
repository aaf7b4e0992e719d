import { escapeHtml } from "../../../exercise/render/escape.ts";
import { paperWords } from "../../../wording/topics.ts";

/** A paper's words as HTML. A course may supply its own, and they stay text. */
export const wordsHtml: typeof paperWords = (lang) => (key, values) =>
  escapeHtml(paperWords(lang)(key, values));
