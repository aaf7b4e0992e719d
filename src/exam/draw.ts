// Turns each student's plan into a copy.
import { type Course, findExercise, naturalOrder } from "../bank/course.ts";
import { exerciseIdsOf, planSheet, type Sheet, type Slot } from "../bank/sheet.ts";
import type { Exercise } from "../exercise/exercise.ts";
import { Faults, faultsIn } from "../exercise/fault.ts";
import { hashOf } from "../exercise/hash.ts";
import { usableInstance } from "../formats/instance.ts";
import type { Copy, Question } from "../paper/copy.ts";
import { copyCode, faceHash } from "../paper/copy-code.ts";
import { numberQuestions } from "../paper/numbering.ts";
import { proofread } from "../render/instance.ts";
import type { Runner } from "../runtime/job.ts";
import type { CopyRecord, QuestionRecord } from "./manifest.ts";
import type { Student } from "./roster.ts";
import { type Drawn, Variants, withVariant } from "./variants.ts";

/** Enough questions under way to keep every interpreter busy, and few enough to keep memory flat. */
const QUESTIONS_AHEAD = 64;

export interface Exam {
  course: Course;
  sheet: Sheet;
  secret: string;
  columns: 1 | 2;
}

export interface DrawnCopy {
  copy: Copy;
  record: CopyRecord;
}

interface Source {
  exercise: Exercise;
  hash: string;
  variants: Variants;
}

interface Started {
  slot: Slot;
  source: Source;
  isPinned: boolean;
  first: Promise<Drawn>;
}

type Origin = Omit<QuestionRecord, "number" | "points" | "blanks">;

function recordOf(copy: Copy, origins: Origin[]): CopyRecord {
  const questions = numberQuestions(copy.questions).map(({ number, points, groups }, index) => ({
    number,
    ...(origins[index] as Origin),
    points,
    blanks: groups.flat().map(({ isTagged: _, ...blank }) => blank),
  }));
  const face = faceHash(copy);
  const fingerprint = hashOf([face, questions.map(({ blanks }) => blanks)]);
  return { ...copy.student, language: copy.lang, code: copyCode(face), fingerprint, questions };
}

export class CopyDrawer {
  readonly #exam: Exam;
  readonly #runner: Runner;
  readonly #lang: string;
  readonly #earlier: Map<string, CopyRecord>;
  readonly #sources = new Map<string, Source>();

  /** The seeds of the `earlier` copies stay as they are, and new copies avoid their variants. */
  constructor(exam: Exam, earlier: CopyRecord[], runner: Runner) {
    this.#exam = exam;
    this.#runner = runner;
    this.#lang = exam.sheet.language ?? exam.course.settings.language;
    this.#earlier = new Map(earlier.map((record) => [record.id, record]));
    for (const id of exerciseIdsOf(exam.sheet)) {
      const exercise = findExercise(exam.course, id);
      this.#sources.set(id, { exercise, hash: hashOf(exercise), variants: new Variants() });
    }
    for (const { exercise, variant } of earlier.flatMap(({ questions }) => questions)) {
      this.#sources.get(exercise)?.variants.add(variant);
    }
  }

  /** The order is that of the ids, with earlier copies first, so that the roster's order changes nothing. */
  async *copiesFor(students: Student[]): AsyncGenerator<DrawnCopy> {
    const isNew = ({ id }: Student) => Number(!this.#earlier.has(id));
    const waiting = students.toSorted(
      (a, b) => isNew(a) - isNew(b) || naturalOrder(a.id, b.id) || (a.id < b.id ? -1 : 1),
    );
    const started: { student: Student; questions: Started[] }[] = [];
    for (const student of waiting) {
      started.push({ student, questions: this.#start(student) });
      if (started.flatMap(({ questions }) => questions).length < QUESTIONS_AHEAD) continue;
      for (const next of started.splice(0, 1)) yield await this.#finish(next.student, next.questions);
    }
    for (const next of started) yield await this.#finish(next.student, next.questions);
  }

  /** Variants are told apart in the exam's own language, whatever the student's. */
  async #draw({ exercise }: Source, seed: number, lang = this.#lang): Promise<Drawn> {
    return withVariant(await usableInstance(exercise, { seed, lang, runner: this.#runner }));
  }

  #start({ id }: Student): Started[] {
    return planSheet(this.#exam.sheet, this.#exam.secret, id).map((slot) => {
      const source = this.#sources.get(slot.id) as Source;
      const pinned = this.#earlier
        .get(id)
        ?.questions.find(({ exercise, plannedSeed }) => exercise === slot.id && plannedSeed === slot.seed);
      const first = this.#draw(source, pinned?.seed ?? slot.seed);
      // Its fault is reported when its turn comes.
      first.catch(() => undefined);
      return { slot, source, isPinned: pinned !== undefined, first };
    });
  }

  async #finish(student: Student, started: Started[]): Promise<DrawnCopy> {
    const { course, sheet, columns } = this.#exam;
    const lang = student.language ?? this.#lang;
    const questions: Question[] = [];
    const origins: Origin[] = [];
    for (const { slot, source, isPinned, first } of started) {
      const { id, repeat, points, heading } = slot;
      const own = new Set(origins.filter(({ exercise }) => exercise === id).map(({ variant }) => variant));
      const chosen = isPinned
        ? await first
        : await source.variants.choose(await first, own, (seed) => this.#draw(source, seed));
      const { variant } = chosen;
      source.variants.add(variant);
      const { instance } =
        lang === this.#lang ? chosen : await this.#draw(source, chosen.instance.seed, lang);
      questions.push({
        instance,
        points,
        heading,
        space: slot.space ?? source.exercise.space ?? sheet.space,
      });
      origins.push({
        exercise: id,
        repeat,
        source: source.hash,
        plannedSeed: slot.seed,
        seed: instance.seed,
        variant,
      });
    }
    const copy: Copy = {
      course: course.settings.title,
      title: sheet.title,
      date: sheet.date,
      due: sheet.due,
      instructions: sheet.instructions,
      student: { id: student.id, name: student.name },
      lang,
      paper: sheet.paper ?? course.settings.paper,
      columns,
      hidesPoints: sheet.kind === "set" && questions.every(({ points }) => points === undefined),
      questions,
    };
    return { copy, record: recordOf(copy, origins) };
  }

  /** Adds the faults of the other exercises to `error`, so that one run reports them all. */
  async withOtherFaults(error: unknown): Promise<Faults> {
    const known = faultsIn(error);
    const others = [...this.#sources.values()].filter(({ exercise }) =>
      known.every(({ details }) => details.file !== exercise.file),
    );
    const tried = others.map((source) =>
      this.#draw(source, 1)
        .then(({ instance }) => proofread(instance))
        .then(() => [], faultsIn),
    );
    return new Faults([...known, ...(await Promise.all(tried)).flat()]);
  }
}
