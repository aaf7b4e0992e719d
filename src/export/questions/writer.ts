// Markdown to the HTML that a platform stores.

import type { Medium } from "../../exercise/render/instance.ts";
import type { Files } from "../../model/exercise.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { formulaHtml } from "./formula.ts";

/** How a platform wants formulas and files to be written. */
export interface Dialect {
  display: [open: string, close: string];
  /** `path` is a folder that is named by the file's content, and the file's name. Both are URL-encoded. */
  fileUrl(path: string): string;
  /** Where it cannot take every name. */
  fileName?(name: string): string;
}

const PIECES = /<tex>(.*?)<\/tex>|<[^>]*>|([^<]+)/gs;
const INLINE_PICTURE = /src="data:image\/(\w+)[\w+]*;base64,([^"]*)"/g;

export function urlPath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** The texts of one question, and the files that they name. */
export class Writer {
  /** In base64, by path. */
  readonly files: Files = {};
  readonly medium: Omit<Medium, "blank">;
  readonly #dialect: Dialect;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
    this.medium = {
      // Sanitised text cannot hold this tag.
      formula: (tex, isDisplay) => `<tex>${formulaHtml(tex, isDisplay, dialect.display)}</tex>`,
      file: (name, base64) => this.#urlOf(name, base64),
    };
  }

  /** Takes what was rendered with `medium`. Prose that looks like the start of a formula is kept from being one. */
  finish(html = ""): string {
    return html
      .replace(PIECES, (tag, formula?: string, prose?: string) => {
        return formula ?? prose?.replace(/\\(?=[([])|\$(?=\$)/g, "$&<span></span>") ?? tag;
      })
      .replace(INLINE_PICTURE, (_, type, base64) => `src="${this.#urlOf(`picture.${type}`, base64)}"`)
      .replace(/<img (?![^>]*style=)/g, '<img style="max-width:100%" ')
      .replace(/<table>/g, '<table style="border-collapse:collapse;margin-bottom:1em">')
      .replace(/<(t[dh])(?: style="([^"]*)")?>/g, '<$1 style="border:1px solid #bbb;padding:4px 10px;$2">')
      .replaceAll('<div class="p">', '<div style="margin-bottom:1em">');
  }

  #urlOf(name: string, base64: string): string {
    const plain = name.replace(/.*\//, "").replace(/[^\p{L}\p{M}\p{N}._-]/gu, "_");
    const path = `${hashOf(base64).slice(0, 12)}/${(this.#dialect.fileName?.(plain) ?? plain).slice(-100)}`;
    this.files[path] = base64;
    return this.#dialect.fileUrl(urlPath(path));
  }
}
