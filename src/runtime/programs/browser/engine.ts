import type { Files } from "../../../model/exercise.ts";
import { type CheckEngine, type Declared, LOAD_SECONDS, type Reply, type Stop } from "../engine.ts";
import type { Submission } from "../submission.ts";
import type { Machine, Run } from "./machine.ts";
import { CHECKS_FOLDER, type State, WORK_FOLDER } from "./protocol.ts";
import { type Answer, type Execute, type Question, Replay } from "./replay.ts";

const REMEMBERED_RUNS = 8;
const SEED_STEP = 7919;
const STOPS: Partial<Record<State, Stop>> = {
  running: "timedOut",
  output: "tooMuchOutput",
  memory: "tooMuchMemory",
  stack: "tooDeep",
  files: "tooMuchWritten",
};

/** Most checks begin alike, with a run up to the first prompt. An endless loop there is waited for once. */
function remembering(execute: Execute, started: number): Execute {
  const runs = new Map<string, Run>();
  return async (language, task) => {
    const key = JSON.stringify([language, task]);
    const run =
      runs.get(key) ?? (await execute(language, { ...task, request: { ...task.request, started } }));
    runs.delete(key);
    runs.set(key, run);
    for (const old of [...runs.keys()].slice(0, -REMEMBERED_RUNS)) runs.delete(old);
    return run;
  };
}

/** The checks run in one machine and the programs in another, so a program cannot touch its own results. */
export function browserEngine(submission: Submission, checker: Machine, execute: Execute): CheckEngine {
  const started = Date.now() / 1000;
  const executeOnce = remembering(execute, started);
  const filesAfter = new Map<string | null, Files>([[null, submission.files]]);
  const places = { checksRoot: CHECKS_FOLDER, folder: WORK_FOLDER, studentFolder: WORK_FOLDER };

  async function serve(request: object, check?: Declared): Promise<Reply | Stop> {
    const limit = check?.timeout ?? LOAD_SECONDS;
    const answers: Answer[] = [];
    const replays = new Map<number, Replay>();
    for (;;) {
      const left = [...replays.values()].reduce((rest, { seconds }) => rest - seconds, limit);
      if (left <= 0) return "timedOut";
      const run = await checker.run({
        entry: "run_checker",
        request: { ...request, ...places, started, answers },
        files: filesAfter.get(check?.dependency ?? null) ?? {},
        checks: submission.suite.files,
        inputs: [],
        isInputClosed: true,
        seed: submission.seed,
        seconds: left,
      });
      if (!run.reply || !run.files) return STOPS[run.state] ?? "endedEarly";
      const { question, ...reply }: Reply & { question?: Question } = JSON.parse(run.reply);
      if (!question) {
        if (check) filesAfter.set(check.name, run.files);
        return reply;
      }
      const { number } = question;
      const replay = replays.get(number) ?? new Replay(run.files, submission.seed + SEED_STEP * (number + 1));
      replays.set(number, replay);
      answers.push(await replay.answer(question, left - run.seconds, executeOnce));
    }
  }

  return { width: 1, serve };
}
