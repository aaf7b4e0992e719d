// What grading gives, from hand-ins and from paper alike.
import type { Boundary } from "../../model/grades.ts";
import type { Instance } from "../../model/instance.ts";
import { totalPoints, type Verdict, type VerdictKind } from "../../model/verdict.ts";
import type { Decision, ValueOf } from "../journal/entry.ts";
import type { BlankResponse, QuestionResponses, Responses, StudentResponses } from "../responses/record.ts";
import type { Remark } from "../responses/remarks.ts";

export interface Comment {
  text: string;
  /** Added to those of the answer. */
  points: number;
}

/** A decision that a marker can confirm, with the points that the answer would then have. */
export interface Offer extends Decision<"mark"> {
  points?: number;
}

/** The verdict `unchecked` means that it waits for the teacher. */
export interface BlankMark
  extends Verdict,
    Pick<BlankResponse, "name" | "most" | "typed" | "answer" | "ref"> {
  /** `typed` is spelled as in answers.csv, with letters for options. */
  isCell: boolean;
  comments: Comment[];
  /** The markers' decision that counts. */
  decision?: ValueOf<"mark">;
  /** Decisions that do not count, since they conflict or their pages have changed. */
  offers?: Offer[];
  /** A person gave the points. */
  isByHand?: boolean;
  /** Why the teacher should look at its cell. */
  doubt?: string;
  /** Why its marker should look again. */
  again?: string;
  /** How its markers disagree. */
  conflict?: string;
}

export interface QuestionMarks
  extends Pick<
    QuestionResponses,
    "number" | "exercise" | "storedAs" | "repeat" | "lang" | "hasOldKeys" | "checks" | "bonus"
  > {
  blanks: BlankMark[];
  /** Absent where it cannot be made again. */
  instance?: Instance;
}

export interface StudentMarks extends Omit<StudentResponses, "questions"> {
  /** Empty for a student with no work. */
  questions: QuestionMarks[];
  /** The names of the blanks that count for nobody. */
  voided: string[];
}

export interface Grading extends Omit<Responses, "students"> {
  title: string;
  students: StudentMarks[];
  grades?: Boundary[];
}

export function isWaiting({ verdict }: Verdict): boolean {
  return verdict === "unchecked";
}

export function waiting(message: string, read: string | null = null): Verdict {
  return { verdict: "unchecked", points: 0, read, message };
}

export function verdictFor(points: number, most: number): VerdictKind {
  return points >= most ? "correct" : points > 0 ? "partial" : "incorrect";
}

/** Whether it says how right an answer is. The others say why it has no mark. */
export function isMarked({ verdict }: Pick<Verdict, "verdict">): boolean {
  return verdict === "correct" || verdict === "partial" || verdict === "incorrect";
}

export function givenPoints(points: number, most: number): Verdict {
  return { verdict: verdictFor(points, most), points, read: null, message: "Points given by the teacher." };
}

/** Points as a teacher types them: `2`, `1.5`, `1,5`. Undefined unless they are from 0 to `most`. */
export function readPoints(text: string, most: number): number | undefined {
  const points = /^(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
  // A third of a point is shown, and so typed, as 0.33 or 0.67.
  if (rounded(points) === rounded(most)) return most;
  return points < most ? points : undefined;
}

export function blanksOf({ questions }: Pick<StudentMarks, "questions">): BlankMark[] {
  return questions.flatMap(({ blanks }) => blanks);
}

export function mostOf(blanks: Pick<BlankMark, "most">[]): number {
  return totalPoints(blanks.map(({ most }) => ({ points: most })));
}

export function rounded(points: number): number {
  return (Math.sign(points) * Math.round(Math.abs(points) * 100 + 1e-6)) / 100 || 0;
}

export interface Score {
  /** Without the answers that wait. */
  points: number;
  most: number;
  /** How many answers wait for the teacher. */
  waiting: number;
  /** How many have their points. */
  marked: number;
}

export function scoreOf(blanks: BlankMark[]): Score {
  const waiting = blanks.filter(isWaiting).length;
  const [points, most] = [rounded(totalPoints(blanks)), rounded(mostOf(blanks))];
  return { points, most, waiting, marked: blanks.length - waiting };
}

/** It is never below zero, and its maximum leaves out the bonus questions. */
export function totalScore({ questions }: Pick<StudentMarks, "questions">): Score {
  const score = scoreOf(blanksOf({ questions }));
  const { most } = scoreOf(blanksOf({ questions: questions.filter(({ bonus }) => !bonus) }));
  return { ...score, points: Math.max(0, score.points), most };
}

/** The student's remarks, with those on single blanks. */
export function remarksOn(student: StudentMarks): Remark[] {
  const about = (kind: Remark["kind"], detailOf: (blank: BlankMark) => string | false | undefined) => {
    const details = blanksOf(student).map(detailOf).filter(Boolean);
    return details.length > 0 ? [{ kind, detail: details.join(", ") }] : [];
  };
  return [
    ...student.remarks,
    ...about("again", ({ name, again }) => again && `${name} (${again})`),
    ...about("conflict", ({ name, conflict }) => conflict && `${name} (${conflict})`),
    ...about("followed", ({ name, followed }) => followed && name),
    ...about("waiting", (blank) => isWaiting(blank) && blank.name),
  ];
}
