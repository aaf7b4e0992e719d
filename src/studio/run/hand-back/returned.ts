// The returned papers that were last printed, and the marks that they show.
import { join, resolve } from "pathe";
import * as z from "zod/mini";
import type { AssessmentRecord } from "../../../exam/record/record.ts";
import type { GradeResult } from "../../../jobs/grade.ts";
import type { Session } from "../../backend/session.ts";

const FILE = "returned.json";
const schema = z.object({
  version: z.literal(1),
  stamp: z.string(),
  solutions: z.boolean(),
  /** From the course's folder. */
  folder: z.string(),
  papers: z.array(
    z.object({ id: z.string(), name: z.string(), file: z.string(), size: z.optional(z.number()) }),
  ),
  /** Why some are left out, or flawed. */
  notes: z.array(z.string()),
});

export function keepReturned(
  session: Session,
  record: AssessmentRecord,
  { folder, papers }: NonNullable<GradeResult["returned"]>,
  about: { stamp: string; solutions: boolean; notes: string[] },
): void {
  const sized = papers.map(({ id, name, file }) => ({
    id,
    name,
    file,
    size: record.fs.stat(join(folder, file))?.size,
  }));
  record.write(FILE, { version: 1, ...about, folder: session.shown(folder), papers: sized });
}

/** Undefined where they are gone, or others have taken their place. `stamp` is that of today's marks. */
export function returnedPapers(session: Session, record: AssessmentRecord, stamp?: string) {
  const kept = record.read(FILE, schema, "Remove it, and make the marked papers again.");
  if (!kept) return undefined;
  const papers = kept.papers.map((paper) => ({ ...paper, path: join(kept.folder, paper.file) }));
  if (papers.some(({ path, size }) => record.fs.stat(resolve(session.root, path))?.size !== size))
    return undefined;
  return { papers, solutions: kept.solutions, notes: kept.notes, isStale: kept.stamp !== stamp };
}
