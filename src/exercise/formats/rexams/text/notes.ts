/** A passage's footnotes. Their marks have brackets, since a bare raised number would read as a power. */
export class Notes {
  readonly #texts: string[] = [];
  readonly #isPhrase: boolean;

  /** An option may be shuffled and has no foot, so its note stands where it is. */
  constructor(isPhrase: boolean) {
    this.#isPhrase = isPhrase;
  }

  mark(text: string): string {
    const line = text.replace(/\s+/g, " ").trim();
    return this.#isPhrase ? ` <small>(${line})</small>` : `<sup>&#91;${this.#texts.push(line)}&#93;</sup>`;
  }

  foot(): string {
    return this.#texts.map((text, at) => `\n\n<small>&#91;${at + 1}&#93; ${text}</small>`).join("");
  }
}
