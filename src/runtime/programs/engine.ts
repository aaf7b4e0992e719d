// What the two engines share: the requests that `check50/_main.py` serves, and the order of the checks.
import type { Files } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import { suggest } from "../../model/suggestion.ts";
import { phrasesOf } from "../../wording/phrasebook.ts";
import { checksWording } from "../../wording/topics.ts";
import { configsOf } from "./config.ts";
import { selectFiles } from "./file-rules.ts";
import { PROGRAM_LIMITS } from "./limits.ts";
import type { CheckError, CheckResult } from "./result.ts";
import type { OnProgress, Submission } from "./submission.ts";

export interface Declared extends Pick<CheckResult, "name" | "description" | "dependency"> {
  timeout: number;
  weight: number;
}

export interface Outcome extends Pick<CheckResult, "passed" | "log" | "cause" | "data"> {
  /** What the check returned, pickled, for the checks that depend on it. */
  state?: string;
}

export interface Reply {
  checks?: Declared[];
  error?: CheckError;
  outcome?: Outcome;
}

/** Why an engine ended a check from outside. */
export type Stop =
  "timedOut" | "tooMuchOutput" | "tooMuchMemory" | "tooDeep" | "tooMuchWritten" | "endedEarly";

/** Serves one submission. A check starts with the files that its dependency left, or else with the student's. */
export interface CheckEngine {
  /** How many checks may run at once. */
  width: number;
  serve(request: object, check?: Declared): Promise<Reply | Stop>;
}

export const LOAD_SECONDS = 20;

/** The student's files that the checks ask for. */
export function submittedFiles({ suite, files }: Submission): Files {
  return selectFiles(files, configsOf(suite).own.files);
}

function baseRequest({ suite, seed, variables, lang }: Submission): object {
  return {
    checksFolder: suite.folder,
    slug: suite.folder,
    configs: configsOf(suite).all,
    seed,
    variables,
    outputLimit: PROGRAM_LIMITS.outputCharacters,
    phrases: phrasesOf("checks", lang),
  };
}

function declaredIn(reply: Reply | Stop): Declared[] {
  if (typeof reply === "string") {
    throw new Fault(
      `the checks could not be loaded: ${checksWording("en")(reply, { seconds: LOAD_SECONDS })}`,
      {
        hint: "Do the work inside the checks, not at the top of their file.",
      },
    );
  }
  if (reply.error) {
    const { type, value, file, line } = reply.error;
    throw new Fault(`the checks could not be loaded: ${type}: ${value}`, {
      file: file ?? undefined,
      line: line ?? undefined,
    });
  }
  if (reply.checks?.length && reply.checks.every(({ weight }) => weight === 0))
    throw new Fault("every check has the weight 0", { hint: "Give at least one of them a larger weight." });
  if (reply.checks?.length) return reply.checks;
  throw new Fault("there are no checks", {
    hint: "Put @check50.check() above each function that is a check.",
  });
}

function targeted(checks: Declared[], targets: string[] | undefined): Declared[] {
  if (!targets) return checks;
  const wanted = new Set(targets);
  for (const name of wanted) {
    const check = checks.find((known) => known.name === name);
    const names = checks.map((known) => known.name);
    if (!check) throw new Fault(`there is no check named "${name}"`, { hint: suggest(name, names) });
    if (check.dependency) wanted.add(check.dependency);
  }
  return checks.filter(({ name }) => wanted.has(name));
}

export async function runChecks(engine: CheckEngine, submission: Submission, onProgress?: OnProgress) {
  const say = checksWording(submission.lang);
  const request = baseRequest(submission);
  const checks = targeted(declaredIn(await engine.serve(request)), submission.targets);
  const outcomes = new Map<string, Outcome>();
  const running = new Map<string, Promise<void>>();
  const results = (): CheckResult[] =>
    checks.flatMap(({ name, description, dependency, weight }) => {
      const outcome = outcomes.get(name);
      if (!outcome) return [];
      const { passed, log, cause, data } = outcome;
      return [{ name, description, passed, log, cause, data, dependency, ...(weight !== 1 && { weight }) }];
    });

  async function outcomeOf(check: Declared): Promise<Outcome> {
    const before = check.dependency === null ? undefined : outcomes.get(check.dependency);
    if (before && !before.passed)
      return { passed: null, log: [], cause: { rationale: say("skipped") }, data: {} };
    const reply = await engine.serve({ ...request, check: check.name, state: before?.state }, check);
    if (typeof reply !== "string" && reply.outcome) return reply.outcome;
    const rationale = say(typeof reply === "string" ? reply : "endedEarly", { seconds: check.timeout });
    if (reply === "tooDeep")
      return {
        passed: null,
        log: [],
        cause: { rationale, help: say("useNative"), unchecked: true },
        data: {},
      };
    const explained = (reply === "timedOut" || reply === "tooMuchOutput") && {
      explanation: say("ranTooLong"),
    };
    return { passed: false, log: [], cause: { rationale, help: null, ...explained }, data: {} };
  }

  const isReady = ({ name, dependency }: Declared) =>
    !outcomes.has(name) && !running.has(name) && (dependency === null || outcomes.has(dependency));
  while (outcomes.size < checks.length) {
    onProgress?.(results(), checks.length);
    for (const check of checks.filter(isReady).slice(0, engine.width - running.size)) {
      const finish = (outcome: Outcome) => {
        outcomes.set(check.name, outcome);
        running.delete(check.name);
      };
      running.set(check.name, outcomeOf(check).then(finish));
    }
    if (running.size === 0) {
      throw new Fault("the checks depend on each other in a circle", {
        hint: "Give each check its own name.",
      });
    }
    await Promise.race(running.values());
  }
  return results();
}
