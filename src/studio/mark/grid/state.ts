// Which short answers the grid holds, and what the marker has clicked on them.
import type { GridAnswer, QueueEntry } from "../../../marking/review/views.ts";
import { api } from "../../app/api.ts";
import { type LoadedPicture, loadCrop } from "../scans.ts";

/** One for each answer on the screen. The letters that are left out work as they do elsewhere. */
export const TILE_KEYS = [..."acdefghijklnopqrstwxyz12345678"];

export type Choice = "right" | "wrong" | "later";

/** What an undo brings back. */
export interface GridChoices {
  clicked: [string, Choice][];
  postponed: string[];
}

export class GridState {
  /** Undefined while the grid is not shown. The window may have room for only the first of them. */
  answers: GridAnswer[] | undefined;
  /** Counts the screenfuls. */
  fills = 0;
  readonly #work: string;
  #clicked = new Map<string, Choice>();
  /** Left to be marked one by one. */
  #postponed = new Set<string>();
  #crops = new Map<string, Promise<LoadedPicture>>();
  #next: GridAnswer[] = [];

  constructor(work: string) {
    this.#work = work;
  }

  get choices(): GridChoices {
    return { clicked: [...this.#clicked], postponed: [...this.#postponed] };
  }

  /** What was clicked stays until it is saved, so a look at one answer loses nothing. */
  reset(choices?: GridChoices): void {
    if (choices) this.#clicked = new Map([...this.#clicked, ...choices.clicked]);
    this.#postponed = new Set(choices?.postponed);
  }

  choiceOf(id: string): Choice {
    return this.#clicked.get(id) ?? "right";
  }

  /** An answer that is not the key, and may be right all the same, cannot be called wrong here. */
  click({ id, doubt }: GridAnswer): void {
    const next = { right: doubt ? "later" : "wrong", wrong: "later", later: "right" } as const;
    this.#clicked.set(id, next[this.choiceOf(id)]);
  }

  /** After a save. `later` do not come up again. */
  finish(saved: string[], later: string[]): void {
    for (const id of [...saved, ...later]) this.#clicked.delete(id);
    for (const id of later) this.#postponed.add(id);
  }

  /** Whether any answer is left for it. */
  async fill(entries: QueueEntry[], showsNames: boolean): Promise<boolean> {
    const ids = entries
      .filter(({ id, fitsGrid }) => fitsGrid && !this.#postponed.has(id))
      .map(({ id }) => id);
    if (ids.length === 0) return false;
    this.#next = await api.mark.grid(this.#work, ids.slice(0, 2 * TILE_KEYS.length), showsNames);
    if (this.#next.length === 0) return false;
    const wanted = new Set(this.#next.map(({ crop }) => JSON.stringify(crop)));
    this.#crops = new Map([...this.#crops].filter(([name]) => wanted.has(name)));
    this.answers = this.#next.slice(0, TILE_KEYS.length);
    this.fills++;
    return true;
  }

  cropOf({ crop }: GridAnswer): Promise<LoadedPicture> | undefined {
    if (!crop) return undefined;
    const name = JSON.stringify(crop);
    const loading = this.#crops.get(name) ?? loadCrop(this.#work, crop);
    this.#crops.set(name, loading);
    void loading.then(({ element }) => element || this.#crops.delete(name));
    return loading;
  }

  /** Loads the screenful after this one, a picture at a time. */
  async loadAhead(count: number): Promise<void> {
    const own = this.#next;
    for (const answer of own.slice(0, 2 * count)) if (own === this.#next) await this.cropOf(answer);
  }
}
