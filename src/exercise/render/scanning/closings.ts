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
