import { Fault, type FaultDetails, Faults, faultsIn, messageOf } from "../../model/fault.ts";

/** A fault as plain data, without what only a terminal would show. */
export interface Problem extends Pick<FaultDetails, "file" | "line" | "seed" | "hint" | "kind"> {
  message: string;
}

export function problemOf({ message, details: { file, line, seed, hint, kind } }: Fault): Problem {
  return { message, file, line, seed, hint, kind };
}

/** A bug of ours is shown too, and logged. Files are named from the course's folder. */
export function problemsIn(error: unknown, root?: string): Problem[] {
  if (!(error instanceof Fault || error instanceof Faults)) {
    console.error(error);
    return [{ message: messageOf(error), kind: "bug" }];
  }
  const distinct = new Map(faultsIn(error).map((fault) => [String(fault), problemOf(fault)]));
  const shorten = (text?: string) => (root ? text?.replaceAll(`${root}/`, "") : text);
  return [...distinct.values()].map((problem) => ({
    ...problem,
    message: shorten(problem.message) ?? "",
    file: shorten(problem.file),
    hint: shorten(problem.hint),
  }));
}
