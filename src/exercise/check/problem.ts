import { Fault, Faults, messageOf } from "../../model/fault.ts";

export type Severity = "error" | "warning";

/** One thing found for one seed, or for the exercise as a whole. */
export interface Finding {
  severity: Severity;
  fault: Fault;
}

/** All the findings of one kind, told by the first. */
export interface Problem {
  severity: Severity;
  /** The lowest seed that shows it, or null when it depends on none. */
  seed: number | null;
  /** As a terminal shows it: with the file, the line and what to do. */
  message: string;
  /** What is wrong, and what to do, each by itself. */
  cause: string;
  hint?: string;
  file?: string;
  line?: number;
  /** How many of the seeds tried show it. */
  count?: number;
}

const MOST_PROBLEMS = 12;

export const error = (fault: Fault): Finding => ({ severity: "error", fault });
export const warning = (fault: Fault): Finding => ({ severity: "warning", fault });

/** Even a bug of ours fails only the exercise that met it. */
export function findingsIn(caught: unknown): Finding[] {
  if (caught instanceof Faults) return caught.faults.map(error);
  if (caught instanceof Fault) return [error(caught)];
  return [error(new Fault(`psetgen itself failed: ${messageOf(caught)}`, { hint: "Please report this." }))];
}

/** Messages that differ only in the values drawn are of one kind. */
function kindOf({ severity, fault: { message, details } }: Finding): string {
  const wording = message.replace(/(?<!^answer )"[^":]*"(?!:)|-?\d[\d.e+-]*/g, "");
  return JSON.stringify([severity, details.file, details.line, wording]);
}

/** Errors first. `findings` are in the order of their seeds. */
export function problemsFrom(findings: Finding[]): Problem[] {
  const kinds = new Map<string, { first: Finding; seeds: Set<number | undefined> }>();
  for (const finding of findings) {
    const kind = kinds.get(kindOf(finding)) ?? { first: finding, seeds: new Set() };
    kind.seeds.add(finding.fault.details.seed);
    kinds.set(kindOf(finding), kind);
  }
  const problems = [...kinds.values()].map(({ first: { severity, fault }, seeds }): Problem => {
    const { seed = null, file, line, hint, inTerminal } = fault.details;
    const message = String(new Fault(fault.message, { file, line, hint, inTerminal }));
    const count = seed === null ? undefined : seeds.size;
    return { severity, seed, message, cause: fault.message, hint, file, line, count };
  });
  return problems.sort((a, b) => a.severity.localeCompare(b.severity)).slice(0, MOST_PROBLEMS);
}
