import type { Files } from "./exercise.ts";
import type { Boundary } from "./grades.ts";
import type { Passage } from "./instance.ts";
import { firstName } from "./renaming.ts";
import { type Scoring, scoringOf } from "./scoring.ts";
import { deriveSeed, shuffled } from "./seeds/derived-seed.ts";

/** One line of a set or an exam: `count` instances of each of `pick` exercises out of `ids`. */
export interface Entry extends Scoring {
  ids: string[];
  pick?: number;
  /** The tag query that gave the ids of a pick. */
  from?: string;
  count: number;
  /** For each instance, in place of the sum of its answers' points. */
  points?: number;
  space?: string;
  /** On paper, a page break comes before it. */
  startsPage?: boolean;
}

export interface AssessmentSection {
  heading?: string;
  /** An instruction for all its questions, in Markdown. */
  text?: Passage;
  /** On paper. */
  columns?: number;
  entries: Entry[];
}

/** A set or an exam, with its tag queries resolved. It is plain data. */
export interface Assessment {
  kind: "set" | "exam";
  name: string;
  /** Its earlier names, the oldest first. */
  formerly?: string[];
  /** The first id of each of its exercises that was renamed. */
  firstIds?: Record<string, string>;
  file: string;
  title: string;
  /** Markdown. */
  instructions: { text: string; line: number };
  /** Of the instructions and the sections' texts. */
  images?: Files;
  sections: AssessmentSection[];
  /** On paper, the first page has only the title, the name, the instructions and the table of points. */
  cover?: boolean;
  /** The ids of texts, such as a formula sheet, that are printed after the last question. */
  appendix?: string[];
  shuffle: boolean;
  duplex: boolean;
  /** Whether its page offers to print versions with keys. */
  printVersions?: boolean;
  /** Students answer on the paper, which is then scanned. */
  scan?: boolean;
  /** `2027-02-01`, perhaps with a time and a zone. */
  due?: string;
  /** When the site shows the solutions of its exercises. */
  solutions?: "after-due" | "always" | "never";
  /** How often each question may be checked. */
  attempts?: number;
  /** The site holds its questions alone, and marks nothing. */
  sealed?: boolean;
  /** In place of the course's. */
  grades?: Boundary[];
  date?: string;
  paper?: "a4" | "letter";
  columns?: number;
  language?: string;
  space?: string;
}

/** One question of one student's copy. */
export interface Slot extends Scoring, Pick<Entry, "points" | "space"> {
  id: string;
  /** Counts from 1 among the copy's instances of this exercise. */
  repeat: number;
  seed: number;
  /** On paper. Its section's heading goes with it. */
  startsPage?: boolean;
  /** On the first slot of a section. */
  heading?: string;
  section?: Pick<AssessmentSection, "text" | "columns">;
}

/** The names that seeds are derived from: the sheet's, and an exercise's. */
export function seedNames(assessment: Assessment): { assessment: string; exercise(id: string): string } {
  const firstIds = new Map(Object.entries(assessment.firstIds ?? {}));
  return { assessment: firstName(assessment.name, assessment), exercise: (id) => firstIds.get(id) ?? id };
}

/** Each entry's exercises for one student. Narrow picks go first, and none takes what the sheet already has. */
function chosenIds(assessment: Assessment, secret: string, student: string): Map<Entry, string[]> {
  const entries = assessment.sections.flatMap((section) => section.entries);
  const chosen = new Map(entries.map((entry) => [entry, entry.pick ? [] : entry.ids]));
  const used = new Set([...chosen.values()].flat());
  const names = seedNames(assessment);
  const rank = ({ ids, pick }: Entry) =>
    `${String(ids.length).padStart(9)} ${ids.map(names.exercise)} ${pick}`;
  for (const entry of entries
    .filter(({ pick }) => pick)
    .sort((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)))) {
    const order = shuffled(
      entry.ids,
      (id) => ["pick", names.assessment, student, names.exercise(id)],
      secret,
    );
    const ids = [...order.filter((id) => !used.has(id)), ...order.filter((id) => used.has(id))].slice(
      0,
      entry.pick,
    );
    for (const id of ids) used.add(id);
    chosen.set(entry, ids);
  }
  return chosen;
}

/** One student's questions. No seed depends on a position in the sheet or in the roster. */
export function planAssessment(assessment: Assessment, secret: string, student: string): Slot[] {
  const chosen = chosenIds(assessment, secret, student);
  const names = seedNames(assessment);
  const repeats = new Map<string, number>();
  const slotOf = (id: string, { points, space, ...entry }: Entry): Slot => {
    const repeat = (repeats.get(id) ?? 0) + 1;
    repeats.set(id, repeat);
    return {
      id,
      repeat,
      seed: deriveSeed(secret, names.assessment, student, names.exercise(id), repeat),
      points,
      space,
      ...scoringOf(entry),
    };
  };
  return assessment.sections.flatMap(({ heading, text, columns, entries }, place) => {
    const byEntry = entries.map((entry) =>
      (chosen.get(entry) ?? []).flatMap((id) => Array.from({ length: entry.count }, () => slotOf(id, entry))),
    );
    const slots = byEntry.flat();
    // A page break keeps its place while the questions are shuffled, so that adding one changes nobody's order.
    const breaks = byEntry.flatMap((own, at) => own.map((_, turn) => turn === 0 && entries[at]?.startsPage));
    const ordered = assessment.shuffle
      ? shuffled(
          slots,
          ({ id, repeat }) => ["order", names.assessment, student, names.exercise(id), repeat],
          secret,
        )
      : slots;
    const isSetApart = text || columns || (place > 0 && !heading);
    const start = { ...(heading && { heading }), ...(isSetApart && { section: { text, columns } }) };
    return ordered.map((slot, index) => ({
      ...slot,
      ...(index === 0 && start),
      ...(breaks[index] && { startsPage: true }),
    }));
  });
}

/** Those that it may ask, and then its appendix. */
export function exerciseIdsOf({ sections, appendix = [] }: Assessment): string[] {
  return [...new Set([...sections.flatMap(({ entries }) => entries.flatMap(({ ids }) => ids)), ...appendix])];
}
