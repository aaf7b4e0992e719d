// A check's result as text for the terminal.
import { counted } from "../../model/counted.ts";
import type { Problem } from "./problem.ts";
import type { Proof } from "./prove.ts";

/** Such as "error, seed 17 and 3 more". */
export function problemLabel({ severity, seed, count = 1 }: Problem): string {
  return `${severity}${seed === null ? "" : `, seed ${seed}`}${count > 1 ? ` and ${count - 1} more` : ""}`;
}

export function problemText(problem: Problem): string {
  // A generator's error may hold anything, and a terminal obeys control characters.
  const message = problem.message.replace(/(?!\n)\p{Cc}/gu, " ").replace(/\n */g, "\n        ");
  return `      ${problemLabel(problem)}: ${message}`;
}

export function extentText({ seeds, variants }: Proof): string {
  return variants > 0 ? `${counted(seeds, "seed")}, ${counted(variants, "variant")}` : "";
}

export function proofText(proof: Proof): string {
  const extent = extentText(proof);
  const heading = `${proof.ok ? "ok  " : "FAIL"}  ${proof.id}${extent && ` (${extent})`}`;
  return [heading, ...proof.problems.map(problemText)].join("\n");
}

/** `others` are the problems that belong to no exercise. */
export function totalText(proofs: Proof[], others: Problem[] = []): string {
  const failed = proofs.filter(({ ok }) => !ok).length;
  const warnings = [...proofs.flatMap(({ problems }) => problems), ...others].filter(
    ({ severity }) => severity === "warning",
  );
  return `${counted(proofs.length, "exercise")}: ${proofs.length - failed} passed, ${failed} failed, ${counted(warnings.length, "warning")}.`;
}
