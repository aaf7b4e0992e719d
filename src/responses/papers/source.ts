// The responses on an exam's papers, typed or scanned, with the keys that the manifest kept.
import { statSync } from "node:fs";
import { join } from "node:path";
import type { Course } from "../../bank/course.ts";
import type { BlankRecord, QuestionRecord } from "../../exam/manifest.ts";
import { counted } from "../../exercise/counted.ts";
import { Fault, Faults } from "../../exercise/fault.ts";
import { mapSideBySide } from "../../exercise/progress.ts";
import { WORKERS } from "../../runtime/node/runner.ts";
import type { Student } from "../../tables/roster.ts";
import { type QuestionResponses, type Reader, refOf, type Source, type StudentResponses } from "../record.ts";
import type { Remark } from "../remarks.ts";
import { ANSWER_SHEETS, withTypedCells } from "../scans/answer-sheet.ts";
import type { ScannedPage } from "../scans/page-record.ts";
import { placedPages } from "../scans/placing.ts";
import { pageProblem } from "../scans/problems.ts";
import { collate } from "../scans/scans.ts";
import type { Script } from "../scans/script.ts";
import { readAnswerSheets } from "../sheets/answer-sheet.ts";
import { cellFor } from "./cells.ts";
import { type ChangedQuestion, changeReport } from "./change-report.ts";
import type { Papers } from "./find.ts";
import { type Paper, type Seat, seatsOf } from "./owners.ts";
import { People } from "./people.ts";
import { Reprints } from "./reprints.ts";

export interface PaperRules {
  roster?: Student[];
  encoding?: string;
  newKeys?: boolean;
  /** The exercises that do not count, and so need no key. */
  void?: string[];
}

const MOST_NAMED = 20;

type WorkedSeat = Required<Pick<Seat, "student" | "paper">>;

function isScanned({ pages, extras, cells }: Script): boolean {
  return [...pages.flat(), ...extras].length > 0 || [...cells.values()].some(({ isTyped }) => isTyped);
}

function remarksOn({ copy, row, script }: Paper): Remark[] {
  const printed = new Set(copy.questions.flatMap(({ blanks }) => blanks.map(({ name }) => name)));
  const strays = [...(row ?? [])].filter(([name, texts]) => texts.size > 0 && !printed.has(name));
  const pages = (script?.pages ?? []).flatMap(({ length }, index) =>
    length === 1 ? [] : `page ${index + 1} is ${length === 0 ? "missing" : "doubled"}`,
  );
  return [
    ...strays.map(([name]): Remark => ({ kind: "cell", detail: `${name}, this paper has no such blank` })),
    ...(pages.length > 0 ? [{ kind: "pages", detail: pages.join(", ") } as const] : []),
  ];
}

function unplacedNotes(pages: ScannedPage[]): string[] {
  const named = pages.slice(0, MOST_NAMED).map((page) => `Not placed: ${pageProblem(page).message}`);
  const rest = pages.length - named.length;
  return [
    ...named,
    ...(rest > 0 ? [`Not placed: ${counted(rest, "more page")}`] : []),
    ...(pages.some(({ reading }) => reading)
      ? ["For an earlier printing, add --papers with its folder under replaced/ in the exam's folder."]
      : []),
  ];
}

async function papersIn(
  { manifest, files, stack }: Papers,
  { encoding, roster }: PaperRules,
  reader: Reader,
) {
  const { rows, faults, notes } = await readAnswerSheets(files, manifest.copies, encoding);
  if (!stack && rows.size === 0) {
    const hint = "Each row needs the id that is on the student's paper.";
    throw new Faults(
      faults.length > 0 ? faults : [new Fault("has no row for any student", { file: files[0], hint })],
    );
  }
  const placed = stack && (await placedPages(stack, reader.placingOf));
  faults.push(...(placed?.faults ?? []));
  const { keyOf } = new People(manifest.copies, roster);
  const scanned = placed && {
    stack,
    scans: await withTypedCells(stack, collate(stack, placed.pages, keyOf)),
  };
  const scripts = scanned?.scans.scripts.filter(isScanned) ?? [];
  const own = new Map(
    scripts.filter(({ student }) => student === undefined).map((each) => [each.copy, each]),
  );
  const papers: Paper[] = [
    ...manifest.copies.map((copy) => ({ copy, row: rows.get(copy), script: own.get(copy) })),
    ...scripts
      .filter(({ student }) => student !== undefined)
      .map((script) => ({ copy: script.copy, script })),
  ];
  notes.push(...unplacedNotes(scanned?.scans.unplaced ?? []));
  return { papers, scanned, faults, notes };
}

function blanksOf({ student, paper }: WorkedSeat, question: QuestionRecord, blanks: BlankRecord[]) {
  return blanks.map((blank) => {
    const { byHand, ...cell } = cellFor(blank, paper.row, paper.script);
    const ref = refOf(student, question, blank, [question.seed, question.variant, byHand]);
    return { name: blank.name, most: blank.points, answer: blank.answer, ref, ...cell };
  });
}

export function paperSource(course: Course, papers: Papers, rules: PaperRules): Source {
  const { name, manifest, stack } = papers;
  const reprints = new Reprints(course, manifest.copies);

  async function responsesOf(seat: WorkedSeat, { runner }: Reader, changed: ChangedQuestion[]) {
    const { student, paper } = seat;
    const lang = paper.copy.language;
    const remarks = [...student.remarks, ...remarksOn(paper)];
    const questions: QuestionResponses[] = [];
    for (const question of paper.copy.questions) {
      const { number, exercise: storedAs, repeat } = question;
      const exercise = reprints.idOf(question);
      const change = rules.void?.includes(exercise)
        ? undefined
        : await reprints.changeOf(question, lang, runner);
      if (change) changed.push({ exercise, id: student.id, change });
      if (rules.newKeys && (change?.kind === "differs" || change?.kind === "gone"))
        remarks.push({ kind: "kept", detail: exercise });
      const printed = blanksOf(seat, question, question.blanks);
      const keys =
        change?.kind === "rekeyed" && rules.newKeys
          ? { blanks: blanksOf(seat, question, change.blanks), printed }
          : { blanks: printed, hasOldKeys: change?.kind === "rekeyed" };
      const origin = () => reprints.originOf(question, lang, runner);
      questions.push({ number, exercise, storedAs, repeat, lang, origin, ...keys });
    }
    return { ...student, remarks, questions };
  }

  const watched = stack ? ["pages", ...ANSWER_SHEETS].map((each) => join(stack.folder, each)) : [];
  return {
    name,
    title: manifest.title,
    exercises: reprints.exercises,
    stamp: () => watched.map((path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs).join(),
    async read(reader) {
      const found = await papersIn(papers, rules, reader);
      const seats = seatsOf(found.papers, rules.roster, reader);
      const changed: ChangedQuestion[] = [];
      let done = 0;
      const students = await mapSideBySide(seats, 4 * WORKERS, async ({ student, paper }) => {
        const responses: StudentResponses = paper
          ? await responsesOf({ student, paper }, reader, changed)
          : { ...student, questions: [] };
        reader.progress?.("Papers", ++done, seats.length);
        return responses;
      });
      const order = new Map(students.map(({ id }, index) => [id, index]));
      changed.sort((a, b) => (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0));
      const { faults, notes } = changeReport(changed, Boolean(rules.newKeys));
      return {
        students,
        scanned: found.scanned,
        faults: [...found.faults, ...faults],
        notes: [...found.notes, ...notes],
      };
    },
  };
}
