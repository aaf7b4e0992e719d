const MARK = /\ue012(\d+)\ue013/g;
/** A mark with what stands before it on its line, where that is only the indentation and bullets of a list. */
const PLACED = /(^(?: |- |1\. ){1,100})?\ue012(\d+)\ue013/gm;

/** `block` is fenced code, `code` a span of it, and `display` a formula on a line of its own. */
export type HeldKind = "block" | "code" | "display" | "picture" | "other";

/** Code and maths wait out the changes to the prose around them as private-use characters around a number. */
export class Held {
  readonly #entries: { text: string; kind: HeldKind }[] = [];

  hold(text: string, kind: HeldKind = "other"): string {
    return `\ue012${this.#entries.push({ text: this.restored(text), kind }) - 1}\ue013`;
  }

  /** The kind of what a text ends with. */
  kindAtEnd(text: string): HeldKind | undefined {
    return this.#entries[Number(/\ue012(\d+)\ue013$/.exec(text.trimEnd().slice(-12))?.[1])]?.kind;
  }

  replace(text: string, kind: HeldKind, change: (held: string, mark: string) => string): string {
    return text.replace(MARK, (mark, index) => {
      const entry = this.#entries[Number(index)];
      return entry?.kind === kind ? change(entry.text, mark) : mark;
    });
  }

  restored(text: string): string {
    return text.replace(PLACED, (_, before = "", index) => {
      const { text: own = "", kind } = this.#entries[Number(index)] ?? {};
      return before + (kind === "block" ? own.replaceAll("\n", `\n${" ".repeat(before.length)}`) : own);
    });
  }
}

export function withoutHeldMarks(text: string): string {
  return text.replace(/[\ue012\ue013]/g, "");
}

export function fenced(code: string, info = ""): string {
  const longest = (code.match(/`{3,}/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${info}\n${code}\n${fence}`;
}
