// A class's work as it stands for one marker, kept up with the markers' files, the scans and the corrections.

import { withOwnWording } from "#wording";
import type { Course } from "../../course/course.ts";
import { listed } from "../../model/counted.ts";
import { Fault } from "../../model/fault.ts";
import { checkVoid } from "../grading/grade.ts";
import { Marker } from "../grading/marker.ts";
import type { GradingTools } from "../grading/tools.ts";
import type { Change } from "../journal/entry.ts";
import type { Journal } from "../journal/journal.ts";
import type { Responses } from "../responses/record.ts";
import { imageOf } from "../scans/page-record.ts";
import type { ClassWork } from "../work/class-work.ts";
import { AnswerQueues } from "./answer-queues.ts";
import { answerView, gridAnswer } from "./answer-view.ts";
import { recordPlacings, recordScansSeen } from "./completions.ts";
import { NameQueue } from "./name-queue.ts";
import { PageQueue } from "./page-queue.ts";
import {
  type CommentView,
  type GridAnswer,
  type Overview,
  QUEUES,
  type Queue,
  type QueueEntry,
  type View,
} from "./views.ts";
import { Writers } from "./writers.ts";

/** The work as the corrections make it, with what marks it. */
export interface OpenedWork extends Pick<ClassWork, "source" | "roster" | "voided" | "anew" | "notes"> {
  journal: Journal;
  tools: GradingTools & { close(): Promise<void> };
  wording?: Course["wording"];
}

/** Gives the work anew, if it has changed since this was last asked. */
type Reopen = () => Promise<OpenedWork | undefined>;

interface Loaded {
  stamp: string | undefined;
  responses: Responses;
  answers: AnswerQueues;
  names: NameQueue;
  pages?: PageQueue;
}

export class Review {
  readonly marker: string;
  #work: OpenedWork;
  readonly #reopen: Reopen | undefined;
  #loaded: Loaded | undefined;
  #loads = 0;
  /** How much of the journal's log the marks have taken in. */
  #taken = 0;
  /** Looking for other work may list thousands of files, which no key press waits for. */
  #isAfterPress = false;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(work: OpenedWork, marker: string, reopen?: Reopen) {
    this.#work = work;
    this.marker = marker;
    this.#reopen = reopen;
  }

  /** All queues, and the entries and comments of one. */
  overview(queue = ""): Promise<Overview> {
    const mayReopen = !this.#isAfterPress;
    this.#isAfterPress = false;
    return this.#whenCurrent((loaded) => {
      const { source, journal, tools, notes } = this.#work;
      const { answers, responses, pages } = loaded;
      const own = (id: string, title: string): Queue[] => {
        const entries = this.#entriesOf(loaded, id);
        const open = entries.filter(({ state }) => state === "open").length;
        return entries.length > 0 ? [{ id, number: "", title, total: entries.length, open }] : [];
      };
      const queues = [
        ...own(QUEUES.pages, "Pages"),
        ...answers.queues,
        ...own(QUEUES.names, "Names"),
        ...own(QUEUES.empty, "Empty pages"),
      ];
      const sumOf = (count: "open" | "total") => queues.reduce((sum, each) => sum + each[count], 0);
      const missing = (pages?.missing ?? []).map(({ id, page }) => `page ${page} of copy ${id}`);
      return {
        title: source.title,
        marker: this.marker,
        revision: this.#taken + 2 * this.#loads,
        queues,
        open: sumOf("open"),
        total: sumOf("total"),
        students: responses.students.filter(({ questions }) => questions.length > 0).length,
        faults: [...responses.faults, ...journal.faults, ...tools.faults()],
        notes: [...responses.notes, ...notes, ...(missing.length > 0 ? [`Missing: ${listed(missing)}`] : [])],
        entries: this.#entriesOf(loaded, queue),
        comments: this.#commentsOf(queue, answers),
      };
    }, mayReopen);
  }

  async view(queue: string, id: string, showsNames: boolean): Promise<View | undefined> {
    const { answers, names, pages } = await this.#whenCurrent((loaded) => loaded);
    if (queue === QUEUES.names) return names.view(id);
    if (queue === QUEUES.pages || queue === QUEUES.empty) return pages?.view(queue, id);
    const answer = answers.byRef.get(id);
    // Making the instance may take a while, and no key press waits for that.
    return answer && this.#inOwnWords(() => answerView(answer, this.#work.journal, showsNames));
  }

  /** Those of these answers that still fit the grid. */
  grid(ids: string[], showsNames: boolean): Promise<GridAnswer[]> {
    return this.#whenCurrent(({ answers }) =>
      ids
        .flatMap((id) => answers.byRef.get(id) ?? [])
        .flatMap((answer) => gridAnswer(answer, this.#work.journal, showsNames) ?? []),
    );
  }

  /** They are on the disk when this returns. */
  async decide(changes: Change[]): Promise<void> {
    const { marker } = this;
    this.#isAfterPress = true;
    if (changes.every(({ kind }) => kind !== "page")) return this.#work.journal.add(changes, marker);
    await this.#whenCurrent(async ({ pages }) => {
      if (!pages) throw new Fault("There are no scans.");
      for (const change of changes) {
        const placed =
          change.kind === "page"
            ? { ...change, value: await pages.place(change.about, change.value) }
            : change;
        this.#work.journal.add([placed], marker);
      }
    });
  }

  /** The file of a scanned page of this work. */
  async imageOf(key: string): Promise<string | undefined> {
    const { scanned } = (this.#loaded ?? (await this.#whenCurrent((loaded) => loaded))).responses;
    const page = scanned?.scans.pages.find((each) => each.key === key);
    return scanned && page && imageOf(scanned.stack.folder, page);
  }

  /** Stops what marking has started. */
  async close(): Promise<void> {
    await this.#lastTurn;
    await this.#work.tools.close();
  }

  #inOwnWords<T>(work: () => T): T {
    return withOwnWording(this.#work.wording ?? {}, work);
  }

  #entriesOf({ answers, names, pages }: Loaded, queue: string): QueueEntry[] {
    if (queue === QUEUES.names) return names.entries;
    return queue === QUEUES.pages || queue === QUEUES.empty
      ? (pages?.entriesOf(queue) ?? [])
      : answers.entriesOf(queue);
  }

  #commentsOf(queue: string, answers: AnswerQueues): CommentView[] {
    const { journal } = this.#work;
    const own = journal
      .subjects("comment")
      .sort()
      .map((id) => ({ id, ...journal.standing("comment", id) }))
      .filter(({ decisions }) => decisions.some(({ value }) => value.pile === queue));
    const used = own.length > 0 ? answers.commentsIn(queue) : [];
    return own.map((comment) => ({ ...comment, uses: used.filter((id) => id === comment.id).length }));
  }

  /** One at a time, so that nothing sees marks that are half made. */
  #whenCurrent<T>(work: (loaded: Loaded) => T | Promise<T>, mayReopen = false): Promise<T> {
    const result = this.#lastTurn.then(async () => {
      const reopened = mayReopen && (await this.#reopen?.());
      if (reopened) await this.#switchTo(reopened);
      return this.#inOwnWords(async () => work(await this.#catchUp(Boolean(reopened))));
    });
    this.#lastTurn = result.catch(() => {});
    return result;
  }

  async #switchTo(work: OpenedWork): Promise<void> {
    const { tools, journal } = this.#work;
    if (work.journal !== journal) this.#taken = 0;
    this.#work = work;
    await tools.close();
  }

  async #catchUp(isReopened: boolean): Promise<Loaded> {
    const { source, journal } = this.#work;
    journal.refresh();
    const news = journal.log.slice(this.#taken);
    this.#taken += news.length;
    const about = (kind: Change["kind"]) =>
      news.filter((entry) => entry.kind === kind).map((entry) => entry.about);
    if (!this.#loaded || isReopened || this.#loaded.stamp !== source.stamp?.() || about("page").length > 0) {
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
    const { source, tools, journal, roster, voided, anew } = this.#work;
    const stamp = source.stamp?.();
    const progress = this.#loads++ === 0 ? tools.progress : undefined;
    const responses = await source.read({ ...tools, progress });
    checkVoid(responses, voided, anew);
    const { students, scanned } = responses;
    const answers = new AnswerQueues(students, voided, new Marker(tools, journal), source.exercises);
    if (scanned) recordPlacings(scanned.scans.pages, journal, this.marker);
    if (before) recordScansSeen(before.answers, answers, journal);
    await answers.mark(undefined, progress);
    const writers = new Writers(scanned, journal, roster);
    const pages = scanned && new PageQueue(scanned, journal, writers);
    return { stamp, responses, answers, pages, names: new NameQueue(students, journal, writers) };
  }
}
