// Searching for "an opening, anything, its closing" takes quadratic time where many openings never close.

/**
 * Finds what closes an opening mark, for openings that come in the order of the text. No stretch is searched twice
 * for the same thing, so a text full of marks that never close still takes linear time.
 */
export class Closings {
  readonly #text: string;
  readonly #found = new Map<string, { start: number; end?: number }>();
  /** The starts of the runs of backticks that lie ahead, by their length, the nearest last. */
  #runs: Map<number, number[]> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** The end of the first match of `pattern` from there on. */
  after(pattern: string, from: number): number | undefined {
    const known = this.#found.get(pattern);
    if (known && known.start >= from) return known.end;
    const expression = new RegExp(pattern, "gm");
    expression.lastIndex = from;
    const match = expression.exec(this.#text);
    const found = match ? { start: match.index, end: expression.lastIndex } : { start: Infinity };
    this.#found.set(pattern, found);
    return found.end;
  }

  /** The end of the next run of exactly so many backticks. */
  afterBackticks(length: number, from: number): number | undefined {
    if (!this.#runs) {
      this.#runs = new Map();
      for (const { 0: run, index } of [...this.#text.matchAll(/`+/g)].reverse()) {
        if (!this.#runs.has(run.length)) this.#runs.set(run.length, []);
        this.#runs.get(run.length)?.push(index);
      }
    }
    const starts = this.#runs.get(length) ?? [];
    while ((starts.at(-1) ?? from) < from) starts.pop();
    const start = starts.at(-1);
    return start === undefined ? undefined : start + length;
  }
}

/** A pattern, and if it runs on to a closing, a pattern for that. */
export type Alternative = string | [pattern: string, closing: string];

function lastStartOf(pattern: RegExp, text: string): number {
  let last = -1;
  for (const { index } of text.matchAll(pattern)) last = index;
  return last;
}

/** What `matchAll` gives for the alternatives together. Each is given up once its last closing has gone by. */
export function* matchesOf(
  text: string,
  alternatives: Alternative[],
  flags = "g",
): Generator<RegExpExecArray> {
  const choices = alternatives.map((alternative) => {
    const [pattern, closing] = [alternative].flat();
    return { pattern, last: closing ? lastStartOf(new RegExp(closing, flags), text) : text.length };
  });
  for (let at = 0; at < text.length; ) {
    // One that is given up stays in the pattern, so that its groups keep their numbers.
    const patterns = choices.map(({ pattern, last }) => (last < at ? `(?!)(?:${pattern})` : pattern));
    const until = Math.min(text.length - 1, ...choices.flatMap(({ last }) => (last < at ? [] : last)));
    const expression = new RegExp(patterns.join("|"), flags.replace("g", "y"));
    while (at <= until) {
      expression.lastIndex = at;
      const match = expression.exec(text);
      if (match) yield match;
      at += match?.[0].length || 1;
    }
  }
}

export function replaceMatches(
  text: string,
  matches: Iterable<RegExpExecArray>,
  change: (match: RegExpExecArray) => string,
): string {
  let [result, done] = ["", 0];
  for (const match of matches) {
    result += text.slice(done, match.index) + change(match);
    done = match.index + match[0].length;
  }
  return result + text.slice(done);
}
