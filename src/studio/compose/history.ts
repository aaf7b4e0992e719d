// Undo and redo for a draft. A change from outside is a step too.
import type { Draft } from "../documents/draft.ts";

const MOST_STEPS = 200;

export class History {
  readonly #draft: Draft;
  #past: string[] = [];
  #future: string[] = [];
  #text: string | undefined;
  /** Typing on in one field is one step. */
  #field: string | undefined;

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#text = draft.value.isMissing ? undefined : draft.value.text;
    draft.subscribe(() => this.#record(draft.value.isMissing ? undefined : draft.value.text));
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** What is typed into a `field` is saved after a pause, and all else at once. */
  edit(text: string, field?: string): void {
    this.#record(text, field);
    this.#draft.edit(text);
    if (!field) void this.#draft.sync();
  }

  undo(): void {
    this.#step(this.#past, this.#future);
  }

  redo(): void {
    this.#step(this.#future, this.#past);
  }

  #record(text: string | undefined, field?: string): void {
    if (text === this.#text) return;
    if (text === undefined) this.#past = [];
    else if (this.#text !== undefined && (!field || field !== this.#field))
      this.#past = [...this.#past.slice(-MOST_STEPS), this.#text];
    this.#future = [];
    this.#text = text;
    this.#field = field;
  }

  #step(from: string[], to: string[]): void {
    const text = from.pop();
    if (text === undefined || this.#text === undefined) return;
    to.push(this.#text);
    this.#text = text;
    this.#field = undefined;
    this.edit(text);
  }
}

/** They outlive the screen, so that a look at an exercise costs no undo. */
const histories = new Map<string, History>();

export function historyOf(draft: Draft): History {
  const history = histories.get(draft.file) ?? new History(draft);
  histories.set(draft.file, history);
  return history;
}
