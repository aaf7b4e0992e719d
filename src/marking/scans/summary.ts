// What `psetgen scan` says, to a program and to a person.
import { join } from "pathe";
import { listed } from "../../exam/notes.ts";
import { counted } from "../../model/counted.ts";
import type { ScanRun } from "./add-scans.ts";
import { ANSWER_SHEET } from "./answer-sheet.ts";
import type { Script } from "./script.ts";

const MOST_PROBLEMS = 60;

function pageCount(scripts: Script[]): number {
  return scripts.reduce((sum, { pages }) => sum + pages.flat().length, 0);
}

export function jsonOf({ scans, added, failures }: ScanRun) {
  return { pages: pageCount(scans.scripts), added, problems: [...failures, ...scans.problems] };
}

export function summaryOf({ scans, added, failures }: ScanRun, folder: string, name: string): string[] {
  const present = scans.scripts.filter((script) => pageCount([script]) > 0);
  const absent = new Set(
    scans.scripts.filter((script) => pageCount([script]) === 0).map(({ copy }) => copy.id),
  );
  const problems = [
    ...failures,
    ...scans.problems.filter(({ kind, id }) => kind !== "missing" || !absent.has(id ?? "")),
  ].map(({ message }) => `  ${message}`);
  const doubts = present.flatMap(({ cells }) => [...cells.values()].map(({ doubt }) => doubt));
  const count = (is: (doubt?: string) => boolean) => doubts.filter(is).length;
  const [read, written] = [count((doubt) => !doubt), count((doubt) => doubt === "handwriting")];
  const backs = scans.pages.filter(({ found, placing }) => found === "blank" && !placing).length;
  return [
    `Added ${counted(added, "page")}. The stack has ${counted(pageCount(present), "page")} of ${counted(present.length, "paper")}` +
      (backs > 0 ? `, and ${counted(backs, "blank page")}.` : "."),
    `Answers: ${read} read, ${written} handwritten, ${doubts.length - read - written} in doubt. They are in ${join(folder, ANSWER_SHEET)}.`,
    absent.size > 0 && `No pages yet of: ${listed([...absent])}.`,
    problems.length > 0 && `${counted(problems.length, "problem")}:`,
    ...problems.slice(0, MOST_PROBLEMS),
    problems.length > MOST_PROBLEMS && `  and ${problems.length - MOST_PROBLEMS} more, which --json lists.`,
    `Next: psetgen review ${name}`,
  ].filter((line) => line !== false);
}
