// Saves what the marker does, and takes it back.
import type { Change, Kind, Standing, ValueOf } from "../../marking/journal/entry.ts";

export type Edit = {
  [K in Kind]: { kind: K; about: string; value: ValueOf<K> | null; before: Standing<K> };
}[Kind];

/** Ids sort by age, so that a new comment takes no key from an older one. */
export const newId = () => Date.now().toString(36) + crypto.randomUUID().slice(0, 8);

export class History<Position> {
  /** How many decisions this tab has saved. */
  count = 0;
  readonly #steps: { position: Position; undo(): Promise<unknown> }[] = [];
  /** This tab's last entries about each thing. An undo replaces only those, and so never another marker's. */
  readonly #own = new Map<string, string[]>();

  readonly #send: (changes: Change[]) => Promise<unknown>;

  constructor(send: (changes: Change[]) => Promise<unknown>) {
    this.#send = send;
  }

  async decide(edits: Edit[], position: Position): Promise<void> {
    await this.#save(
      edits.map(({ kind, about, value, before }) => ({
        kind,
        about,
        values: [value],
        replaces: before.heads,
      })),
    );
    const undo = () =>
      this.#save(
        edits.map(({ kind, about, before: { decisions } }) => ({
          kind,
          about,
          values: decisions.length > 0 ? decisions.map(({ value }) => value) : [null],
          replaces: this.#own.get(`${kind} ${about}`) ?? [],
        })),
      );
    this.#steps.push({ position, undo });
  }

  /** Gives where the step was made, or undefined when there is none left. */
  async undo(): Promise<Position | undefined> {
    await this.#steps.at(-1)?.undo();
    return this.#steps.pop()?.position;
  }

  async #save(edits: { kind: Kind; about: string; values: unknown[]; replaces: string[] }[]): Promise<void> {
    const groups = edits.map(({ values, ...edit }) =>
      values.map((value) => ({ id: newId(), ...edit, value }) as Change),
    );
    await this.#send(groups.flat());
    this.count += groups.flat().length;
    for (const [index, { kind, about }] of edits.entries())
      this.#own.set(`${kind} ${about}`, groups[index]?.map(({ id }) => id) ?? []);
  }
}
