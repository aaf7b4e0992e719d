// The class's answers, in a pile for each blank, with their marks as they stand.
import { naturalOrder } from "../../course/course.ts";
import { mapSideBySide, type Progress } from "../../model/progress.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { type BlankMark, isWaiting } from "../gradebook/marks.ts";
import type { Marker } from "../grading/marker.ts";
import type { BlankResponse, QuestionResponses, StudentResponses } from "../responses/record.ts";
import type { Item, ItemState, Pile } from "./records.ts";

/** One student's question. */
export interface Work {
  student: StudentResponses;
  /** The student's place in every pile, from 1. It tells nothing of who they are. */
  place: number;
  question: QuestionResponses;
  marks: BlankMark[];
}

export interface PiledAnswer {
  work: Work;
  index: number;
  blank: BlankResponse;
}

const SIDE_BY_SIDE = 8;

function stateOf({ work, index }: PiledAnswer): ItemState {
  const mark = work.marks[index] as BlankMark;
  if (isWaiting(mark) || mark.again) return "open";
  return mark.verdict === "correct" || mark.verdict === "partial" ? mark.verdict : "incorrect";
}

const partOf = ({ name }: BlankResponse) => name.replace(/^\d+/, "");

export class AnswerPiles {
  readonly byRef = new Map<string, PiledAnswer>();
  readonly #piles: Map<string, { number: string; title: string; answers: PiledAnswer[] }>;
  readonly #works: Work[];
  readonly #marker: Marker;

  constructor(students: StudentResponses[], voided: string[], marker: Marker) {
    this.#marker = marker;
    this.#works = students
      .filter(({ questions }) => questions.length > 0)
      .map((student) => ({ student, rank: hashOf(student.key) }))
      .sort((a, b) => (a.rank < b.rank ? -1 : 1))
      .flatMap(({ student }, index) =>
        student.questions
          .filter(({ exercise }) => !voided.includes(exercise))
          .map((question): Work => ({ student, place: index + 1, question, marks: [] })),
      );
    const piles = new Map<string, PiledAnswer[]>();
    for (const work of this.#works) {
      for (const [index, blank] of work.question.blanks.entries()) {
        const { exercise, repeat } = work.question;
        const id = `${exercise} ${repeat} ${blank.answer?.name ?? `(${partOf(blank)})`}`;
        const answer = { work, index, blank };
        this.byRef.set(blank.ref, answer);
        if (!piles.get(id)?.push(answer)) piles.set(id, [answer]);
      }
    }
    const described = [...piles].map(([id, answers]) => {
      const { work, index, blank } = answers[0] as PiledAnswer;
      const { exercise, repeat } = work.question;
      const isShared = answers.every((each) => each.blank.name === blank.name);
      const first = answers.reduce((least, each) => Math.min(least, each.work.question.number), Infinity);
      const title = repeat > 1 ? `${exercise} #${repeat}` : exercise;
      return { id, first, index, title, number: isShared ? blank.name : partOf(blank), answers };
    });
    described.sort((a, b) => a.first - b.first || naturalOrder(a.title, b.title) || a.index - b.index);
    this.#piles = new Map(described.map((pile) => [pile.id, pile]));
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

  get piles(): Pile[] {
    return [...this.#piles].map(([id, { number, title, answers }]) => {
      const open = answers.filter((answer) => stateOf(answer) === "open").length;
      return { id, number, title, total: answers.length, open };
    });
  }

  /** The comments of each answer in the pile, by their ids. */
  commentsIn(pile: string): string[] {
    const answers = this.#piles.get(pile)?.answers ?? [];
    return answers.flatMap(({ work, index }) => work.marks[index]?.decision?.comments ?? []);
  }

  itemsOf(pile: string): Item[] {
    const answers = this.#piles.get(pile)?.answers ?? [];
    return answers.map((answer) => ({ id: answer.blank.ref, state: stateOf(answer) }));
  }
}
