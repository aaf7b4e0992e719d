// Where the marker is, and what comes next. The next answers are fetched and decoded ahead.
import type { Overview, View } from "../records.ts";
import { api } from "./api.ts";
import { type Edit, History, type Spot } from "./history.ts";
import { stageFor } from "./pictures.ts";

const AHEAD = 3;

export interface Shown {
  view: View;
  stage: HTMLElement;
}

export class Tour {
  overview!: Overview;
  pile = "";
  /** Undefined at the end of a pile. */
  shown: Shown | undefined;
  showsNames = false;
  /** Whether the next answer's field gets the focus. */
  keepsTyping = false;
  /** The last press, if it was a digit. It may turn out to be the start of a longer number. */
  lastDigit: { text: string; isSaved: boolean } | undefined;
  readonly #history = new History(api.decide);
  readonly #ready = new Map<string, Promise<Shown>>();
  readonly #render: () => void;
  /** Whether the marker came here for something that waited, and not to look through what is marked. */
  #wasOpen = true;
  #ownCount = 0;

  constructor(render: () => void) {
    this.#render = render;
  }

  get index(): number {
    return this.overview.items.findIndex(({ id }) => id === this.shown?.view.id);
  }

  get isOpen(): boolean {
    return this.overview.items[this.index]?.state === "open";
  }

  /** Without an id, it goes to the pile's first that waits. */
  async go({ pile, id }: Spot): Promise<void> {
    if (pile !== this.pile) this.#ready.clear();
    this.pile = pile;
    await this.#update();
    const { items } = this.overview;
    const item =
      items.find((each) => each.id === id) ?? items.find(({ state }) => state === "open") ?? items[0];
    await this.#show(item?.id);
  }

  async start(wanted: string): Promise<void> {
    const { piles } = await api.overview("");
    const pile = piles.find(({ id }) => id === wanted) ?? piles.find(({ open }) => open > 0) ?? piles[0];
    await this.go({ pile: pile?.id ?? "" });
  }

  async step(by: 1 | -1): Promise<void> {
    const { items } = this.overview;
    const item = this.shown ? items[this.index + by] : items.at(by > 0 ? 0 : -1);
    if (item) await this.#show(item.id);
  }

  async stepPile(by: 1 | -1): Promise<void> {
    const { piles } = this.overview;
    const pile = piles[piles.findIndex(({ id }) => id === this.pile) + by];
    if (pile) await this.go({ pile: pile.id });
  }

  /** To the next that waits. It stops at the end of a pile, so that no press runs on into another question. */
  async skip(): Promise<void> {
    if (this.shown) return this.#show(this.#waiting()[0] ?? (this.isOpen ? this.shown.view.id : undefined));
    const { piles } = this.overview;
    const from = piles.findIndex(({ id }) => id === this.pile);
    const next = [...piles.slice(from + 1), ...piles].find(({ open }) => open > 0);
    if (next) await this.go({ pile: next.id });
  }

  /** After a decision. What it did not settle stays on the screen. */
  async moveOn(): Promise<void> {
    if (this.isOpen) return this.reshow();
    await this.#show(this.#wasOpen ? this.#waiting()[0] : this.overview.items[this.index + 1]?.id);
  }

  async reshow(): Promise<void> {
    const id = this.shown?.view.id;
    if (!this.overview.piles.some((pile) => pile.id === this.pile) && this.overview.piles.length > 0)
      return this.start("");
    if (id !== undefined && this.index < 0) return this.go({ pile: this.pile });
    this.shown = id === undefined ? undefined : await this.#fetch(id);
    this.#render();
  }

  async decide(...edits: Edit[]): Promise<void> {
    await this.#history.decide(edits, this.#spot);
    if (edits.some(({ kind }) => kind !== "mark")) this.#ready.clear();
    this.#ready.delete(this.shown?.view.id ?? "");
    await this.#update();
  }

  /** Whether there was a step to take back. */
  async undo(): Promise<boolean> {
    const spot = await this.#history.undo();
    this.#ready.clear();
    if (spot) await this.go(spot);
    return Boolean(spot);
  }

  /** What is on the screen once a decision has been saved. */
  async outcome(): Promise<View | undefined> {
    return this.shown && (await this.#fetch(this.shown.view.id)).view;
  }

  async toggleNames(): Promise<void> {
    this.showsNames = !this.showsNames;
    this.#ready.clear();
    await this.reshow();
  }

  /** Takes in what other tabs and markers did. */
  async catchUp(): Promise<void> {
    if (await this.#update()) await this.reshow();
  }

  get #spot(): Spot {
    return { pile: this.pile, id: this.shown?.view.id };
  }

  /** Whether anything has changed but by this tab's decisions. */
  async #update(): Promise<boolean> {
    const expected = this.overview?.revision + this.#history.count - this.#ownCount;
    this.overview = await api.overview(this.pile);
    this.#ownCount = this.#history.count;
    const isChanged = this.overview.revision !== expected;
    if (isChanged) this.#ready.clear();
    return isChanged;
  }

  /** The others that wait, from here on and then from the start. */
  #waiting(): string[] {
    const { items } = this.overview;
    const { index } = this;
    const others = [...items.slice(index + 1), ...items.slice(0, Math.max(0, index))];
    return others.filter(({ state }) => state === "open").map(({ id }) => id);
  }

  #fetch(id: string): Promise<Shown> {
    const known = this.#ready.get(id);
    if (known) return known;
    const shown = api
      .view(this.pile, id, this.showsNames)
      .then(async (view) => ({ view, stage: await stageFor(view) }));
    this.#ready.set(id, shown);
    shown.catch(() => this.#ready.delete(id));
    return shown;
  }

  async #show(id: string | undefined): Promise<void> {
    this.shown = id === undefined ? undefined : await this.#fetch(id);
    this.#wasOpen = this.isOpen;
    this.#render();
    const beside = [1, -1].flatMap((by) => this.overview.items[this.index + by]?.id ?? []);
    const wanted = new Set([...this.#waiting().slice(0, AHEAD), ...beside]);
    for (const old of this.#ready.keys()) if (old !== id && !wanted.has(old)) this.#ready.delete(old);
    for (const next of wanted) void this.#fetch(next);
  }
}
