// The folder that one run of `exam` prints to, with what the record knows of it.

import fs from "node:fs";
import { join, resolve } from "pathe";
import type { Course } from "../course/course.ts";
import { writeAtomically } from "../files/atomic-write.ts";
import { leftoversIn } from "../files/leftovers.ts";
import { disk } from "../hosts/node/disk.ts";
import type { Assessment } from "../model/assessment.ts";
import { Fault } from "../model/fault.ts";
import { hashOf } from "../model/versions/hash.ts";
import { examFolder, MANIFEST_FILE, type Manifest, readManifest } from "./manifest.ts";
import {
  isSamePrinting,
  keepFolder,
  type Printing,
  readPrintings,
  restoreFolder,
  updatedFolders,
} from "./printings.ts";
import { type AssessmentRecord, openRecord } from "./record/record.ts";

export interface Destination {
  record: AssessmentRecord;
  folder: string;
  /** The manifest in the folder. */
  previous?: Manifest;
  sitting?: string;
  /** Lost files were put back from the record. */
  isRestored: boolean;
  /** Those in other folders, the oldest first. */
  otherPrintings(): Printing[];
  /** Copies the folder into the record. */
  keep(): void;
}

export interface Wishes {
  out?: string;
  sitting?: string;
  seed?: string;
}

/** A make-up has other numbers than the first sitting, even under the same `--seed`. */
export function secretFor(seed: string | undefined, sitting: string | undefined): string | undefined {
  return seed !== undefined && sitting !== undefined ? `${seed}/${sitting}` : seed;
}

/** Each run first leaves its own sign and then looks for others', so two never both go on. Gives the way to end it. */
function claim(record: AssessmentRecord, folder: string): () => void {
  const prefix = `printing-${hashOf(folder.toLowerCase()).slice(0, 8)}-`;
  const own = join(record.folder, prefix + process.pid);
  const release = () => {
    process.off("exit", release);
    fs.rmSync(own, { force: true });
  };
  record.create();
  writeAtomically(disk, own, "");
  process.once("exit", release);
  for (const left of leftoversIn(disk, record.folder, prefix)) fs.rmSync(left, { force: true });
  const signs = fs.readdirSync(record.folder).filter((name) => name.startsWith(prefix) && /-\d+$/.test(name));
  const other = signs.map((name) => join(record.folder, name)).find((sign) => sign !== own);
  if (!other) return release;
  release();
  throw new Fault('is being printed by another "psetgen exam"', {
    file: folder,
    hint: `Wait until that has ended. If none is running, remove ${other}. Nothing was changed.`,
  });
}

function open(record: AssessmentRecord, folder: string, { out, sitting, seed }: Wishes): Destination {
  const formerFolders = out ? [] : record.names.map((name) => examFolder(record.courseRoot, name, sitting));
  const origins = [folder, ...formerFolders];
  const known = updatedFolders(record, [folder]).filter(({ origin }) => origins.includes(origin));
  const isLost = !fs.existsSync(join(folder, MANIFEST_FILE));
  const last = known.findLast((each) => isLost || isSamePrinting(each.folder, folder));
  const isNewSecret =
    isLost && last && seed !== undefined && readManifest(last.folder)?.secret !== secretFor(seed, sitting);
  const kept = isNewSecret && !fs.existsSync(folder) ? undefined : last;
  const isRestored = kept !== undefined && restoreFolder(kept, folder);
  const previous = readManifest(folder);
  if (previous && sitting !== undefined && previous.sitting !== sitting) {
    throw new Fault(`holds other papers than those of the sitting "${sitting}"`, {
      file: folder,
      hint: "Give the sitting another name, or choose another --out.",
    });
  }
  return {
    record,
    folder,
    previous,
    sitting: sitting ?? previous?.sitting,
    isRestored: isRestored && isLost,
    otherPrintings: () => readPrintings(record).filter(({ origin }) => !origins.includes(origin)),
    keep: () => keepFolder(record, folder, kept),
  };
}

/** No other run prints to that folder during `work`. */
export async function withDestination<T>(
  course: Course,
  assessment: Assessment,
  wishes: Wishes,
  work: (destination: Destination) => Promise<T>,
): Promise<T> {
  const record = openRecord(course, assessment.name);
  const folder = wishes.out ? resolve(wishes.out) : examFolder(course.root, assessment.name, wishes.sitting);
  const release = claim(record, folder);
  try {
    return await work(open(record, folder, wishes));
  } finally {
    release();
  }
}
