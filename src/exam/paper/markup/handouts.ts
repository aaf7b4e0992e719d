// A link to a data file cannot be followed on paper, so the paper names a file that is handed out with it.

import { type Addresses, dataUrl } from "../../../exercise/render/addresses.ts";
import { escapeHtml } from "../../../exercise/render/escape.ts";
import type { Files } from "../../../model/exercise.ts";
import { withPlainDashes } from "./dashes.ts";
import { wordsHtml } from "./words.ts";

const LINK = /<a [^>]*href="handout:(\d+)"[^>]*>(.*?)<\/a>/gs;

/** The files that one question links to. Each is named after the question, since repeats share their names. */
export class Handouts {
  readonly #number: number;
  readonly #found = new Map<string, { name: string; base64: string }>();

  constructor(questionNumber: number) {
    this.#number = questionNumber;
  }

  get files(): Files {
    return Object.fromEntries([...this.#found.values()].map(({ name, base64 }) => [name, base64]));
  }

  /** For the paper, which decides what is handed out. */
  readonly collect: Addresses["file"] = (path, base64, isImage) => {
    if (!isImage && !this.#found.has(path)) {
      const name = `${this.#number}-${path.replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, "-")}`;
      const isTaken = Object.keys(this.files).some((other) => other.toLowerCase() === name.toLowerCase());
      this.#found.set(path, {
        name: isTaken ? name.replace("-", `-${this.#found.size + 1}-`) : name,
        base64,
      });
    }
    return this.refer?.(path, base64, isImage);
  };

  /** For the key, which must add nothing to the student's files. */
  readonly refer: Addresses["file"] = (path, base64, isImage) => {
    if (isImage) return dataUrl(path, path.endsWith(".svg") ? btoa(withPlainDashes(atob(base64))) : base64);
    const index = [...this.#found.keys()].indexOf(path);
    return index < 0 ? undefined : `handout:${index}`;
  };

  /** Puts the files' names in place of the links. */
  named(html: string, lang: string): string {
    const names = Object.keys(this.files);
    return html.replace(LINK, (_, index: string, text: string) => {
      const name = `<code>${escapeHtml(names[Number(index)] ?? "")}</code>`;
      return `${text} (${wordsHtml(lang)("file").replace("{name}", () => name)})`;
    });
  }
}
