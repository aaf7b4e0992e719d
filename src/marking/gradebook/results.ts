// Writes grades.csv, report.html and points.csv, and loses nothing that a teacher put there.

import { copyFileSync, existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "pathe";
import { listed } from "../../exam/notes.ts";
import { writeTogether } from "../../files/atomic-write.ts";
import { ignoreIfNew } from "../../files/git-ignore.ts";
import { disk } from "../../hosts/node/disk.ts";
import { counted } from "../../model/counted.ts";
import { Fault } from "../../model/fault.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { REPORT_OPENING, reportPage } from "../report/page.ts";
import { REMARKS } from "../responses/remarks.ts";
import { gradesCsv } from "./gradebook.ts";
import { blanksOf, type Grading, isWaiting, remarksOn } from "./marks.ts";
import { applyPoints, type PointSheet, readPointSheet } from "./teacher-points.ts";

const textOf = (file: string) => (existsSync(file) ? readFileSync(file, "utf8") : "");
/** The report carries a hash of the grades written with it, so the next run can tell that they were edited. */
const stampOf = (csv: string) => `<meta name="grades" content="${hashOf(csv).slice(0, 16)}">`;

/** Copies a file that the teacher has edited, and gives the copy's name. */
function keepCopy(file: string): string {
  for (let number = 1; ; number++) {
    const copy = file.replace(/\.csv$/, `-kept-${number}.csv`);
    if (existsSync(copy)) continue;
    copyFileSync(file, copy);
    return copy;
  }
}

function summaryOf({ title, students }: Grading): string[] {
  const remarks = students.flatMap((student) =>
    remarksOn(student).map((remark) => ({ ...remark, id: student.id })),
  );
  const lines = Object.entries(REMARKS).flatMap(([kind, label]) => {
    const own = remarks.filter((remark) => remark.kind === kind);
    const items = own.map(({ id, detail }) => (detail ? `${id} (${detail})` : id));
    if (items.length === 0) return [];
    return kind === "moved"
      ? [`  ${label}:`, ...items.map((item) => `    ${item}`)]
      : `  ${label}: ${listed(items)}`;
  });
  const graded = students.filter(({ questions }) => questions.length > 0);
  return [`Graded ${counted(graded.length, "student")} for "${title}".`, ...lines];
}

export class ResultsFolder {
  readonly #files: Record<"grades" | "report" | "points", string>;
  #given: PointSheet = { header: [], rows: [] };

  private constructor(folder: string) {
    const at = (name: string) => join(folder, name);
    this.#files = { grades: at("grades.csv"), report: at("report.html"), points: at("points.csv") };
  }

  /** Refuses a bad folder before any work is done. */
  static async open(folder: string): Promise<ResultsFolder> {
    const hint = "Choose another folder with --out. Nothing was changed.";
    if (existsSync(folder) && !statSync(folder).isDirectory())
      throw new Fault("is a file, not a folder", { file: folder, hint });
    const results = new ResultsFolder(folder);
    const { report, points } = results.#files;
    if (existsSync(report) && !textOf(report).startsWith(REPORT_OPENING))
      throw new Fault('is in the way, and "psetgen grade" did not make it', { file: report, hint });
    results.#given = await readPointSheet(points);
    return results;
  }

  /** Adds the teacher's points to `grading`. Gives the lines that tell what was done. */
  write(grading: Grading): string[] {
    const { grades, report, points } = this.#files;
    const pointsCsv = applyPoints(grading, this.#given, points);
    const csv = gradesCsv(grading.students);
    const earlier = textOf(grades);
    if (existsSync(grades) && earlier !== csv && !textOf(report).includes(stampOf(earlier)))
      grading.notes.push(`${grades} had been edited, and is kept as ${keepCopy(grades)}.`);
    const page = reportPage(grading, stampOf(csv));
    ignoreIfNew(disk, dirname(grades));
    writeTogether(disk, { [grades]: csv, [report]: page, ...(pointsCsv && { [points]: pointsCsv }) });
    return [...summaryOf(grading), `  Grades: ${grades}`, `  Report: ${report}`];
  }

  /** What is left to do, if anything. `review` is the command for it. */
  advice({ students, scanned }: Grading, review: string): string[] {
    const open = students.flatMap(blanksOf).filter(isWaiting).length;
    const how = scanned ? `Run ${review}` : `Type the points into ${this.#files.points} or run ${review}`;
    return open > 0 ? [`The totals lack ${counted(open, "answer")}. ${how}, and grade again.`] : [];
  }
}
