import { encodeTexts } from "../checks/file-text.ts";
import { packageOf } from "../checks/hosting.ts";
import { importsIn } from "../checks/imports.ts";
import { PROGRAM_LIMITS } from "../checks/limits.ts";
import { type CheckResult, countPassed, standingOf } from "../checks/result.ts";
import { type Checker, languageOf, type Submission } from "../checks/submission.ts";
import { messageOf } from "../exercise/fault.ts";
import type { Variables } from "../exercise/value.ts";
import type { Verdict } from "../exercise/verdict.ts";
import { answerWords } from "../wording/answers.ts";
import { checksWording } from "../wording/checks.ts";
import { textsFrom } from "./code-text.ts";

export interface CodeAnswer extends Pick<Submission, "suite" | "seed" | "packages"> {
  points: number;
  file: string;
  starter: string;
  key?: string;
  variables: Record<string, unknown>;
}

export function submissionOf(answer: CodeAnswer, typed: string, lang: string): Submission {
  const { suite, seed, file, starter, key = "" } = answer;
  const language = languageOf(file) ?? "python";
  const imports = importsIn(encodeTexts({ [file]: `${starter}\n${key}` }), language);
  const packages = [...(answer.packages ?? []), ...imports.map((module) => packageOf(language, module))];
  const files = encodeTexts(textsFrom(file, typed));
  return { suite, seed, packages, lang, files, variables: answer.variables as Variables };
}

/** Points follow the checks passed. One that could not be run leaves the whole answer unchecked. */
export function verdictOf(
  { points }: CodeAnswer,
  results: CheckResult[],
  lang: string,
): Omit<Verdict, "read"> {
  const reason = (result?: CheckResult) =>
    [result?.cause?.rationale, result?.cause?.help].filter(Boolean).join(". ");
  const about = (result?: CheckResult) => (result ? ` ${result.description.trim()}: ${reason(result)}` : "");
  const [passed, total] = [countPassed(results), results.length];
  const summary = checksWording(lang)("summary", { passed, total });
  const unchecked = results.find((result) => standingOf(result) === "unchecked");
  if (unchecked) return { verdict: "unchecked", points: 0, message: summary + about(unchecked) };
  return {
    verdict: passed === total ? "correct" : passed > 0 ? "partial" : "incorrect",
    points: Number(((points * passed) / total).toFixed(6)),
    message: summary + about(results.find((result) => standingOf(result) === "failed")),
  };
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
    const { verdict, points, message } = verdictOf(
      answer,
      await checker.check(submissionOf(answer, typed, lang)),
      lang,
    );
    return { verdict, points, read, message };
  } catch (error) {
    return { verdict: "unchecked", points: 0, read, message: `${say("unchecked")} (${messageOf(error)})` };
  }
}
