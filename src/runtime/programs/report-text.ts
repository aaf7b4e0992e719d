import { checksWording } from "../../wording/topics.ts";
import { differenceIn, type Excerpt } from "./difference.ts";
import { type Cause, type CheckResult, countPassed, standingOf } from "./result.ts";

const FACES = { passed: ":)", failed: ":(", skipped: ":|", unchecked: ":|" };

function indented(text: string): string {
  return text.replace(/^/gm, "    ");
}

/** A caret stands under the first difference. */
function excerptText({ before, at, after }: Excerpt): string {
  const [rest, ...later] = `${at}${after}`.replace(/\n$/, "").split("\n");
  const column = [...before.slice(before.lastIndexOf("\n") + 1)].length;
  return indented([before + rest, `${" ".repeat(column)}^`, ...later].join("\n"));
}

export function causeText(cause: Cause, lang: string): string {
  const say = checksWording(lang);
  const difference = cause.crash ? undefined : differenceIn(cause);
  const { error } = cause;
  const parts = [
    cause.rationale,
    cause.explanation,
    cause.help,
    difference && say("firstDifference", { line: difference.line, column: difference.column }),
    difference && `${say("expected")}\n${excerptText(difference.expected)}`,
    difference && `${say("actual")}\n${excerptText(difference.actual)}`,
    cause.crash,
    error &&
      cause.unchecked &&
      `${error.file ? `${error.file}:${error.line}: ` : ""}${error.type}: ${error.value}`,
  ];
  return parts.filter(Boolean).join("\n");
}

export function reportText(results: CheckResult[], lang: string, withLog: boolean): string {
  const lines = results.flatMap((result) => [
    `${FACES[standingOf(result)]} ${result.description.trim()}`,
    ...(result.cause ? [indented(causeText(result.cause, lang))] : []),
    ...(withLog ? result.log.map(indented) : []),
  ]);
  lines.push(checksWording(lang)("summary", { passed: countPassed(results), total: results.length }));
  // A program's output must not steer the teacher's terminal.
  return lines.join("\n").replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
}
