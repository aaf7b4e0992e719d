import type { Engine } from "../model/exercise.ts";
import type { Archive, Job, Runner } from "./job.ts";
import type { Checker } from "./programs/submission.ts";

export interface RunChoices {
  /** For the exercises that name no engine. */
  engine?: Engine;
  /** Whether to keep runs, and use those kept. */
  cache?: boolean;
  /** How many jobs there will be, where that is known. Few start fewer interpreters. */
  expectedJobs?: number;
}

/** A host's means to run one course's code. Nothing starts before it is needed. */
export interface Runtime {
  runner: Runner;
  /** Runs students' programs. */
  checker: Checker;
  /** How many jobs it can run at once. */
  workers: number;
  /** Absent where nothing is kept between runs. */
  cacheFolder?: string;
  archivesFor?(job: Pick<Job, "language" | "packages">): Promise<Archive[]>;
  close(): Promise<void>;
}
