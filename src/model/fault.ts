import type { Flaw } from "./flaws.ts";

export interface Place {
  file?: string;
  line?: number;
  seed?: number;
}

export interface FaultDetails extends Place {
  /** What to do about it, in words that hold on a screen too: no flag, and no command. */
  hint?: string;
  /** The hint for the command line, where that names a flag or a command. */
  inTerminal?: string;
  /** Names a fault that a screen can offer a cure for. */
  kind?: string;
  /** Some of the text at fault, by which `check` finds the line where that is not known. */
  quote?: string;
  /** The numbers drawn are to blame, so another seed may work. */
  badDraw?: boolean;
  /** It makes the instance wrong, unless the exercise allows this. */
  flaw?: Flaw;
}

/** A fault in a user's content or input. It is shown without a stack trace. */
export class Fault extends Error {
  readonly details: FaultDetails;

  constructor(message: string, details: FaultDetails = {}) {
    super(message);
    this.details = details;
  }

  /** Adds what an outer layer knows. What the inner layer said stays. */
  at(outer: FaultDetails): Fault {
    const known = Object.entries(this.details).filter(([, value]) => value !== undefined);
    return new Fault(this.message, { ...outer, ...Object.fromEntries(known) });
  }

  override toString(): string {
    const { file, line, seed, inTerminal, hint: general } = this.details;
    const hint = inTerminal ?? general;
    const place = file ? `${file}${line ? `:${line}` : ""}: ` : "";
    return `${place}${this.message}${seed ? ` (seed ${seed})` : ""}${hint ? `\n  ${hint}` : ""}`;
  }
}

/** Several faults that are reported in one run. */
export class Faults extends Error {
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    super([...new Set(faults.map(String))].join("\n\n"));
    this.faults = faults;
  }
}

/** The faults in a caught error. Anything else is our own bug, and is thrown on. */
export function faultsIn(error: unknown): Fault[] {
  if (error instanceof Fault) return [error];
  if (error instanceof Faults) return error.faults;
  throw error;
}

export function placed(error: unknown, details: FaultDetails): unknown {
  if (error instanceof Faults) return new Faults(error.faults.map((fault) => fault.at(details)));
  return error instanceof Fault ? error.at(details) : error;
}

/** Runs `work`, and adds a place to the faults that it throws. */
export function within<T>(details: FaultDetails, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw placed(error, details);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
