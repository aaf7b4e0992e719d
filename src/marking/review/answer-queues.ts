// The class's answers, in a queue for each blank, with their marks as they stand.

import { naturalOrder } from "../../course/course.ts";
import type { Exercise } from "../../model/exercise.ts";
import { mapSideBySide, type Progress } from "../../model/progress.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { type BlankMark, isWaiting } from "../gradebook/marks.ts";
import type { Marker } from "../grading/marker.ts";
import type { BlankResponse, QuestionResponses, StudentResponses } from "../responses/record.ts";
import { glanceAt } from "./answer-view.ts";
import type { EntryState, Queue, QueueEntry } from "./views.ts";

/** One student's question. */
export interface StudentQuestion {
  student: StudentResponses;
  /** The student's place in every queue, from 1. It tells nothing of who they are. */
  place: number;
  question: QuestionResponses;
  marks: BlankMark[];
}

export interface QueuedAnswer {
  work: StudentQuestion;
  index: number;
  blank: BlankResponse;
}

const SIDE_BY_SIDE = 8;

function stateOf({ work, index }: QueuedAnswer): EntryState {
  const mark = work.marks[index] as BlankMark;
  if (isWaiting(mark) || mark.again) return "open";
  return mark.verdict === "correct" || mark.verdict === "partial" ? mark.verdict : "incorrect";
}

const partOf = ({ name }: BlankResponse) => name.replace(/^\d+/, "");

export class AnswerQueues {
  readonly byRef = new Map<string, QueuedAnswer>();
  readonly #queues: Map<string, { number: string; title: string; answers: QueuedAnswer[] }>;
  readonly #works: StudentQuestion[];
  readonly #marker: Marker;

  constructor(students: StudentResponses[], voided: string[], marker: Marker, exercises: Exercise[]) {
    this.#marker = marker;
    this.#works = students
      .filter(({ questions }) => questions.length > 0)
      .map((student) => ({ student, rank: hashOf(student.key) }))
      .sort((a, b) => (a.rank < b.rank ? -1 : 1))
      .flatMap(({ student }, index) =>
        student.questions
          .filter(({ exercise }) => !voided.includes(exercise))
          .map((question): StudentQuestion => ({ student, place: index + 1, question, marks: [] })),
      );
    const queues = new Map<string, QueuedAnswer[]>();
    for (const work of this.#works) {
      for (const [index, blank] of work.question.blanks.entries()) {
        const { exercise, repeat } = work.question;
        const id = `${exercise} ${repeat} ${blank.answer?.name ?? `(${partOf(blank)})`}`;
        const answer = { work, index, blank };
        this.byRef.set(blank.ref, answer);
        if (!queues.get(id)?.push(answer)) queues.set(id, [answer]);
      }
    }
    const described = [...queues].map(([id, answers]) => {
      const { work, index, blank } = answers[0] as QueuedAnswer;
      const { exercise, repeat } = work.question;
      const isShared = answers.every((each) => each.blank.name === blank.name);
      const first = answers.reduce((least, each) => Math.min(least, each.work.question.number), Infinity);
      const name = exercises.find((each) => each.id === exercise)?.title ?? exercise;
      const title = repeat > 1 ? `${name} #${repeat}` : name;
      const order = `${exercise} ${repeat}`;
      return { id, first, index, order, title, number: isShared ? blank.name : partOf(blank), answers };
    });
    described.sort((a, b) => a.first - b.first || naturalOrder(a.order, b.order) || a.index - b.index);
    this.#queues = new Map(described.map((queue) => [queue.id, queue]));
  }

  /** Marks the questions that these refs are in, or all. */
  async mark(refs?: string[], progress?: Progress): Promise<void> {
    const works = refs ? [...new Set(refs.flatMap((ref) => this.byRef.get(ref)?.work ?? []))] : this.#works;
    let done = 0;
    await mapSideBySide(works, SIDE_BY_SIDE, async (work) => {
      work.marks = await this.#marker.mark(work.question);
      progress?.("Questions", ++done, works.length);
    });
  }

  get queues(): Queue[] {
    return [...this.#queues].map(([id, { number, title, answers }]) => {
      const open = answers.filter((answer) => stateOf(answer) === "open").length;
      return { id, number, title, total: answers.length, open };
    });
  }

  /** The comments of each answer in the queue, by their ids. */
  commentsIn(queue: string): string[] {
    const answers = this.#queues.get(queue)?.answers ?? [];
    return answers.flatMap(({ work, index }) => work.marks[index]?.decision?.comments ?? []);
  }

  entriesOf(queue: string): QueueEntry[] {
    const answers = this.#queues.get(queue)?.answers ?? [];
    return answers.map((answer) => {
      const state = stateOf(answer);
      return { id: answer.blank.ref, state, fitsGrid: state === "open" && Boolean(glanceAt(answer)) };
    });
  }
}
