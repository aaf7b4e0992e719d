// The numbered copies, whose students wrote their names on them.

import type { Journal } from "../journal/journal.ts";
import type { StudentResponses } from "../responses/record.ts";
import { ScriptPictures } from "./pictures.ts";
import type { NameView, QueueEntry } from "./views.ts";
import type { Writers } from "./writers.ts";

export class NameQueue {
  readonly #copies: Map<string, StudentResponses>;
  readonly #journal: Journal;
  readonly #writers: Writers;

  constructor(students: StudentResponses[], journal: Journal, writers: Writers) {
    this.#copies = new Map(
      students.flatMap((student) =>
        student.copyNumber && student.script ? [[student.copyNumber, student]] : [],
      ),
    );
    this.#journal = journal;
    this.#writers = writers;
  }

  get entries(): QueueEntry[] {
    const { papers } = this.#writers;
    return [...this.#copies.keys()].map((id) => ({
      id,
      state: this.#warningsOn(id, papers)?.length === 0 ? "done" : "open",
    }));
  }

  view(id: string): NameView | undefined {
    const script = this.#copies.get(id)?.script;
    if (!script) return undefined;
    const pictures = new ScriptPictures(script, true);
    const standing = this.#journal.standing("name", id);
    return {
      kind: "name",
      id,
      crops: pictures.nameCrops(),
      pages: pictures.pages(),
      standing,
      named: standing.decisions.map(({ value }) => this.#writers.shown(value.student)),
      warnings: this.#warningsOn(id, this.#writers.papers) ?? [],
      classList: this.#writers.classList,
    };
  }

  /** Undefined for a copy with no name. */
  #warningsOn(id: string, papers: Writers["papers"]): string[] | undefined {
    const told = this.#journal.agreed("name", id);
    if (!told) return undefined;
    const copies = papers.get(this.#writers.keyOf(told.student))?.copies ?? [];
    return [
      ...copies
        .toSpliced(copies.indexOf(id), 1)
        .map(
          (other) =>
            `This student has copy ${other} too. Correct one, or use ids to tell two students apart.`,
        ),
      ...this.#writers.warningsOn(told),
    ];
  }
}
