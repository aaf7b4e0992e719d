// What students answered. Hand-ins, typed sheets and scans all end in this record.

import type { Answer } from "../../model/answer.ts";
import type { Exercise } from "../../model/exercise.ts";
import type { Fault } from "../../model/fault.ts";
import type { Instance } from "../../model/instance.ts";
import type { Note } from "../../model/note.ts";
import type { Progress } from "../../model/progress.ts";
import type { Scoring } from "../../model/scoring.ts";
import { hashOf } from "../../model/versions/hash.ts";
import type { Draw } from "../../runtime/generator.ts";
import type { Runner } from "../../runtime/job.ts";
import type { PlacingOf } from "../scans/placing.ts";
import type { Scanner } from "../scans/scanner.ts";
import type { Scans, Stack } from "../scans/scans.ts";
import type { Script } from "../scans/script.ts";
import type { Remark } from "./remarks.ts";
import type { RoleNames } from "./role.ts";

/** An instance, with the run that gave it. */
export interface Origin {
  exercise: Exercise;
  draw: Omit<Draw, "runner">;
  instance: Instance;
}

export type Given =
  /** As a page takes it. `origin` is that of a page in another language than the question's. */
  | { as: "text"; text: string; origin?: Origin }
  /** As answers.csv spells it. More than one text is a conflict. */
  | { as: "cell"; texts: string[] }
  /** A person must look. */
  | { as: "unread"; why: string };

export interface BlankResponse {
  /** As a paper would print it: `1`, `2a`. */
  name: string;
  most: number;
  /** Absent where the teacher marks a question or part without blanks. */
  answer?: Answer;
  given: Given;
  /** What a person is shown as the answer. */
  typed: string;
  /** What a marker's decision is about. See `refOf`. */
  ref: string;
  /** What is amiss with the scanned pages that it is on. */
  pageFault?: "missing" | "doubled";
  /** The keys of the scans that may show it. */
  scans?: {
    pages: string[];
    extras: string[];
    /** Whether a scan that once showed it has gone elsewhere, and not just given way to a rescan. */
    hasLeft(key: string): boolean;
  };
}

export interface QuestionResponses extends Scoring {
  /** Its place on this student's page or paper. */
  number: number;
  exercise: string;
  /** The id that marks are stored under. It outlasts a rename. */
  storedAs?: string;
  repeat: number;
  lang: string;
  blanks: BlankResponse[];
  /** The student may have seen other numbers, so only a right answer counts at once. */
  doubt?: "older" | "differs";
  /** The blanks with their printed keys, where new keys have taken their place. */
  printed?: BlankResponse[];
  /** Its exercise has been mended, but the printed keys count. */
  hasOldKeys?: boolean;
  /** How often the student's page checked it. */
  checks?: number;
  /** Makes the instance when it is needed. Undefined where the exercise does not ask the same today. */
  origin(): Promise<Origin | undefined>;
}

export interface StudentResponses {
  /** Tells students apart, even where two classes use one id. */
  key: string;
  id: string;
  name: string;
  role?: RoleNames;
  /** Of the hand-in. */
  time?: string;
  source?: string;
  /** The exercises in the hand-in that its set has lost. */
  dropped?: string[];
  /** The id of a numbered copy, whose paper names no student. */
  copyNumber?: string;
  /** Its id is only the copy's number, and the name is one that a marker typed. */
  goesByName?: boolean;
  script?: Script;
  /** Empty for a student with no work. */
  questions: QuestionResponses[];
  remarks: Remark[];
}

export interface Responses {
  students: StudentResponses[];
  scanned?: { stack: Stack; scans: Scans };
  /** Input that could not be used. */
  faults: Fault[];
  notes: Note[];
}

/** What reading needs of its caller. */
export interface Reader {
  /** For generators only. */
  runner: Runner;
  /** How many it can run at once. */
  workers: number;
  isPrebuilt(exercise: Exercise): boolean;
  /** The name or id that a marker gave to a numbered copy. */
  ownerOf(copyNumber: string): string | undefined;
  placingOf: PlacingOf;
  scanner?: Scanner;
  progress?: Progress;
}

/** One way of handing in. */
export interface Source {
  /** Of the set or exam. */
  name: string;
  title: string;
  /** Its keys were printed, and do not follow the exercises. */
  isOnPaper?: boolean;
  /** Those that the course still has. */
  exercises: Exercise[];
  read(reader: Reader): Promise<Responses>;
  /** Changes when reading again would give other responses. */
  stamp?(): string;
  /** Puts what was last read into the record. */
  keep?(): void;
}

/** Stands for one student's one `work` on a blank, so that points never pass to what is handed in later. */
export function refOf(
  student: Pick<StudentResponses, "key">,
  { exercise, storedAs = exercise, repeat }: Pick<QuestionResponses, "exercise" | "storedAs" | "repeat">,
  { answer, name }: Pick<BlankResponse, "answer" | "name">,
  work: unknown,
): string {
  return `r${hashOf([student.key, storedAs, repeat, answer?.name ?? name, work]).slice(0, 12)}`;
}
