import type { AnswerOf } from "../../../model/answer.ts";
import { messageOf } from "../../../model/fault.ts";
import { earned, type Verdict } from "../../../model/verdict.ts";
import { needsCompiler } from "../../../runtime/programs/imports.ts";
import { PROGRAM_LIMITS } from "../../../runtime/programs/limits.ts";
import {
  type CheckResult,
  countPassed,
  type Standing,
  shareEarned,
  standingOf,
} from "../../../runtime/programs/result.ts";
import type { Checker } from "../../../runtime/programs/submission.ts";
import { answerWords, checksWording } from "../../../wording/topics.ts";
import type { Marking } from "../contract/marking.ts";
import { proveCode } from "./prove.ts";
import { submissionOf } from "./submission.ts";
import { textsFrom } from "./text.ts";

type CodeAnswer = AnswerOf<"code">;

function firstProblem(results: CheckResult[]): string {
  const first = (standing: Standing) => results.find((result) => standingOf(result) === standing);
  const { description, cause } = first("unchecked") ?? first("failed") ?? {};
  return cause ? ` ${description?.trim()}: ${[cause.rationale, cause.help].filter(Boolean).join(". ")}` : "";
}

/** Points follow the weights of the checks passed. One that could not be run leaves the whole answer unchecked. */
function creditFor({ points }: CodeAnswer, results: CheckResult[]): Pick<Verdict, "verdict" | "points"> {
  if (results.some((result) => standingOf(result) === "unchecked"))
    return { verdict: "unchecked", points: 0 };
  return earned(shareEarned(results), points);
}

/** Never throws. A starter that is handed in as it was is blank. */
export async function markCode(
  answer: CodeAnswer,
  typed: string,
  { lang, checker }: { lang: string; checker?: Checker },
): Promise<Verdict> {
  const say = answerWords(lang);
  const nothing = { points: 0, read: null };
  const limit = PROGRAM_LIMITS.codeCharacters;
  const tidy = (text: string) => text.replaceAll("\r\n", "\n").trim();
  if (["", tidy(answer.starter)].includes(tidy(typed))) return { verdict: "blank", ...nothing, message: "" };
  if (typed.length > limit) return { verdict: "unreadable", ...nothing, message: say("tooLong", { limit }) };
  const read = Object.keys(textsFrom(answer.file, typed)).join(", ");
  try {
    if (!checker) return { verdict: "unchecked", points: 0, read, message: say("unchecked") };
    const submission = submissionOf(answer, typed, lang);
    // A page need not download Python to find that it has no compiler.
    if (checker.showsResults && needsCompiler(submission))
      return { verdict: "unchecked", points: 0, read, message: checksWording(lang)("useNative") };
    const results = await checker.check(submission);
    const summary = checksWording(lang)("summary", { passed: countPassed(results), total: results.length });
    return {
      ...creditFor(answer, results),
      read,
      message: summary + (checker.showsResults ? "" : firstProblem(results)),
    };
  } catch (error) {
    return { verdict: "unchecked", points: 0, read, message: `${say("unchecked")} (${messageOf(error)})` };
  }
}

/** Each seed costs seconds, so `check` tries only the first few. */
const PROVEN_SEEDS = 3;

export const marking: Marking<CodeAnswer, string> = {
  mark: markCode,
  read: (_, typed) => ({ value: typed, read: typed.trim() }),
  judge: () => ({ credit: 0 }),
  show: ({ key }) => ({ text: key }),
  advise: (answer, seed, { checker }) => (seed <= PROVEN_SEEDS && checker ? proveCode(answer, checker) : []),
};
