// A marker's sitting: the class's work as it stands, kept up with the markers' files and the scans.

import type { Student } from "../../course/roster/roster.ts";
import { listed } from "../../exam/notes.ts";
import { Fault } from "../../model/fault.ts";
import { type Note, noteText } from "../../model/note.ts";
import { checkVoid } from "../grading/grade.ts";
import { Marker } from "../grading/marker.ts";
import type { GradingTools } from "../grading/tools.ts";
import type { Change } from "../journal/entry.ts";
import type { Journal } from "../journal/journal.ts";
import type { Responses, Source } from "../responses/record.ts";
import { imageOf } from "../scans/page-record.ts";
import { AnswerPiles } from "./answer-piles.ts";
import { answerView } from "./answer-view.ts";
import { recordPlacings, recordScansSeen } from "./completions.ts";
import { NamePile } from "./name-pile.ts";
import { PagePile } from "./page-pile.ts";
import { type CommentView, type Item, type Overview, PILES, type Pile, type View } from "./records.ts";
import { Writers } from "./writers.ts";

/** The work, as the corrections make it. */
export interface Corrected {
  source: Source;
  voided: string[];
  /** What the corrections are, in words. */
  notes?: Note[];
}

export interface SittingOptions extends Corrected {
  /** Gives the work anew, if the corrections have changed since it was last asked. */
  corrected?(): Promise<Corrected | undefined>;
  /** What this run has voided. */
  anew?: string[];
  desk: GradingTools;
  journal: Journal;
  marker: string;
  roster?: Student[];
  /** The `grade` command for the same work. */
  command: string;
}

interface Loaded {
  stamp: string | undefined;
  responses: Responses;
  answers: AnswerPiles;
  names: NamePile;
  pages?: PagePile;
}

export class Sitting {
  #options: SittingOptions;
  #loaded: Loaded | undefined;
  #loads = 0;
  /** How much of the journal's log the marks have taken in. */
  #taken = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: SittingOptions) {
    this.#options = options;
  }

  overview(pile = ""): Promise<Overview> {
    const { source, journal, desk, marker, command } = this.#options;
    return this.#whenCurrent((loaded) => {
      const { answers, responses, pages } = loaded;
      const own = (id: string, title: string): Pile[] => {
        const items = this.#itemsOf(loaded, id);
        const open = items.filter(({ state }) => state === "open").length;
        return items.length > 0 ? [{ id, number: "", title, total: items.length, open }] : [];
      };
      const missing = (pages?.missing ?? []).map(({ id, page }) => `page ${page} of copy ${id}`);
      const faults = [...responses.faults, ...journal.faults, ...desk.faults()];
      const items = this.#itemsOf(loaded, pile);
      return {
        title: source.title,
        marker,
        command,
        revision: this.#taken + 2 * this.#loads,
        piles: [
          ...own(PILES.pages, "Pages"),
          ...answers.piles,
          ...own(PILES.names, "Names"),
          ...own(PILES.empty, "Empty pages"),
        ],
        notes: [
          ...new Set([
            ...faults.map(String),
            ...[...responses.notes, ...(this.#options.notes ?? [])].map(noteText),
          ]),
          ...(missing.length > 0 ? [`Missing: ${listed(missing)}`] : []),
        ],
        items,
        comments: this.#commentsOf(pile, answers),
      };
    });
  }

  async view(pile: string, id: string, showsNames: boolean): Promise<View | undefined> {
    const { answers, names, pages } = await this.#whenCurrent((loaded) => loaded);
    if (pile === PILES.names) return names.view(id);
    if (pile === PILES.pages || pile === PILES.empty) return pages?.view(pile, id);
    const answer = answers.byRef.get(id);
    // Making the instance may take a while, and no key press waits for that.
    return answer && answerView(answer, this.#options.journal, showsNames);
  }

  /** They are on the disk when this returns. */
  async decide(changes: Change[]): Promise<void> {
    const { journal, marker } = this.#options;
    if (changes.every(({ kind }) => kind !== "page")) return journal.add(changes, marker);
    await this.#whenCurrent(async ({ pages }) => {
      if (!pages) throw new Fault("There are no scans.");
      for (const change of changes) {
        const placed =
          change.kind === "page"
            ? { ...change, value: await pages.place(change.about, change.value) }
            : change;
        journal.add([placed], marker);
      }
    });
  }

  async imageOf(key: string): Promise<string | undefined> {
    const { scanned } = (this.#loaded ?? (await this.#whenCurrent((loaded) => loaded))).responses;
    return scanned && imageOf(scanned.stack.folder, { key });
  }

  #itemsOf({ answers, names, pages }: Loaded, pile: string): Item[] {
    if (pile === PILES.names) return names.items;
    return pile === PILES.pages || pile === PILES.empty
      ? (pages?.itemsOf(pile) ?? [])
      : answers.itemsOf(pile);
  }

  #commentsOf(pile: string, answers: AnswerPiles): CommentView[] {
    const { journal } = this.#options;
    const own = journal
      .subjects("comment")
      .sort()
      .map((id) => ({ id, ...journal.standing("comment", id) }))
      .filter(({ decisions }) => decisions.some(({ value }) => value.pile === pile));
    const used = own.length > 0 ? answers.commentsIn(pile) : [];
    return own.map((comment) => ({ ...comment, uses: used.filter((id) => id === comment.id).length }));
  }

  /** One at a time, so that nothing sees marks that are half made. */
  #whenCurrent<T>(work: (loaded: Loaded) => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(async () => work(await this.#catchUp()));
    this.#queue = result.catch(() => {});
    return result;
  }

  async #catchUp(): Promise<Loaded> {
    const corrected = await this.#options.corrected?.();
    if (corrected) this.#options = { ...this.#options, ...corrected, anew: [] };
    const { source, journal } = this.#options;
    journal.refresh();
    const news = journal.log.slice(this.#taken);
    this.#taken += news.length;
    const about = (kind: Change["kind"]) =>
      news.filter((entry) => entry.kind === kind).map((entry) => entry.about);
    if (!this.#loaded || corrected || this.#loaded.stamp !== source.stamp?.() || about("page").length > 0) {
      const before = this.#loaded;
      this.#loaded = undefined;
      this.#loaded = await this.#load(before);
      return this.#loaded;
    }
    const comments = about("comment");
    const hasOne = (ref: string) =>
      journal
        .standing("mark", ref)
        .decisions.some(({ value }) => value.comments.some((id) => comments.includes(id)));
    const commented = comments.length > 0 ? journal.subjects("mark").filter(hasOne) : [];
    await this.#loaded.answers.mark([...about("mark"), ...commented]);
    return this.#loaded;
  }

  async #load(before: Loaded | undefined): Promise<Loaded> {
    const { source, desk, journal, roster, voided, anew, marker } = this.#options;
    const stamp = source.stamp?.();
    const progress = this.#loads++ === 0 ? desk.progress : undefined;
    const responses = await source.read({ ...desk, progress });
    checkVoid(responses, voided, anew);
    const { students, scanned } = responses;
    const answers = new AnswerPiles(students, voided, new Marker(desk, journal));
    if (scanned) recordPlacings(scanned.scans.pages, journal, marker);
    if (before) recordScansSeen(before.answers, answers, journal);
    await answers.mark(undefined, progress);
    const writers = new Writers(scanned, journal, roster);
    const pages = scanned && new PagePile(scanned, journal, writers);
    return { stamp, responses, answers, pages, names: new NamePile(students, journal, writers) };
  }
}
