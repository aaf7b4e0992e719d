// The arguments of LaTeX's commands, in text of any length and shape.

/** Where the braces of the last text close. Searching from each brace would take quadratic time. */
let known = { text: "", ends: new Map<number, number>() };

function endsIn(text: string): Map<number, number> {
  if (known.text === text) return known.ends;
  const ends = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: mark, index } of text.matchAll(/\\.|[{}]/gs)) {
    if (mark === "{") open.push(index);
    else if (mark === "}" && open.length > 0) ends.set(open.pop() ?? 0, index + 1);
  }
  known = { text, ends };
  return ends;
}

/** Reads on from a place in a text. Each method gives undefined, and stays where it is, if its thing is not next. */
export class Cursor {
  readonly #text: string;
  at: number;

  constructor(text: string, at: number) {
    this.#text = text;
    this.at = at;
  }

  /** `pattern` must be sticky. Gives its first group, or else all that it matched. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.#text);
    if (match) this.at = pattern.lastIndex;
    return match?.[1] ?? match?.[0];
  }

  /** What is inside the next braces. */
  group(): string | undefined {
    const from = this.at;
    const start = this.take(/[ \t]*(?:%[^\n]{0,200})?\n?[ \t]*\{/y) && this.at;
    const end = start && endsIn(this.#text).get(start - 1);
    this.at = end || from;
    return end ? this.#text.slice(start || 0, end - 1) : undefined;
  }

  /** What is inside the next square brackets. */
  option(): string | undefined {
    return this.take(/[ \t]*\[([^\]]{0,500})\]/y);
  }
}

/** Replaces each command that `names` matches by what `read` makes of it and of the arguments that it takes. */
export function replaceCommands(
  text: string,
  names: RegExp,
  read: (name: string, cursor: Cursor, start: number) => string | undefined,
): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { 0: whole, 1: name, index } of text.matchAll(/\\([a-zA-Z]+)|\\./gs)) {
    if (index < done || !name || !names.test(name)) continue;
    const cursor = new Cursor(text, index + whole.length);
    const replacement = read(name, cursor, index);
    if (replacement === undefined) continue;
    pieces.push(text.slice(done, index), replacement);
    done = cursor.at;
  }
  return pieces.join("") + text.slice(done);
}

export function withoutComments(tex: string): string {
  return tex.replace(/\\.|%.*/g, (found) => (found[0] === "%" ? "" : found));
}

/** The line ends of a text that is taken out, so that later lines keep their numbers. */
export function lineEndsOf(text: string): string {
  return text.replace(/[^\n]+/g, "");
}
