// records/NAME/ in the course: all that psetgen keeps of one exam or set, and that cannot be made again.

import fs from "node:fs";
import glob from "fast-glob";
import { dirname, join } from "pathe";
import * as z from "zod/mini";
import { assessmentNames } from "../../course/assessments/names.ts";
import type { Course } from "../../course/course.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { ignoreInGit } from "../../files/git-ignore.ts";
import { readRecord } from "../../files/record.ts";
import { disk } from "../../hosts/node/disk.ts";
import { takeOverMarks } from "../../migrations/marks-folder.ts";

const NAMES_FILE = "names.json";
const namesSchema = z.object({ version: z.literal(1), names: z.array(z.string()) });

const realPath = fs.realpathSync.native;

export function recordsFolder(courseRoot: string): string {
  return join(courseRoot, "records");
}

export class AssessmentRecord {
  readonly courseRoot: string;
  readonly name: string;
  readonly folder: string;

  constructor(courseRoot: string, name: string) {
    this.courseRoot = courseRoot;
    this.name = name;
    this.folder = join(recordsFolder(courseRoot), name);
  }

  /** Today's name, then those that the exam or set had before. */
  get names(): string[] {
    return [...new Set([this.name, ...(this.read(NAMES_FILE, namesSchema, "Remove it.")?.names ?? [])])];
  }

  /** The folder of the markers' files. */
  get marks(): string {
    return join(this.folder, "marks");
  }

  /** `hint` says what to do when the file is damaged. */
  read<T>(file: string, schema: z.ZodMiniType<T>, hint: string): T | undefined {
    const path = join(this.folder, file);
    return fs.existsSync(path) ? readRecord(disk, path, schema, hint) : undefined;
  }

  /** Changes whenever the file is written. */
  stampOf(file: string): string {
    return String(fs.statSync(join(this.folder, file), { throwIfNoEntry: false })?.mtimeMs);
  }

  write(file: string, data: object): void {
    this.create();
    writeAtomically(disk, join(this.folder, file), `${JSON.stringify(data, null, 1)}\n`);
  }

  /** Call it before writing into the folder by other means. */
  create(): void {
    ignoreInGit(disk, recordsFolder(this.courseRoot));
    ignoreInGit(disk, this.folder);
  }
}

export function allRecords(courseRoot: string): AssessmentRecord[] {
  const names = glob.sync("*", { cwd: recordsFolder(courseRoot), onlyDirectories: true });
  return names.sort().map((name) => new AssessmentRecord(courseRoot, name.normalize("NFC")));
}

/** Where both have a file, the older name's wins, as its seeds do. The other is kept beside it. */
function moveInto(record: AssessmentRecord, former: AssessmentRecord): void {
  const names = [...record.names, ...former.names];
  fs.rmSync(join(former.folder, NAMES_FILE), { force: true });
  record.create();
  for (const file of glob.sync("**", { cwd: former.folder, dot: true, ignore: [".gitignore"] })) {
    const target = join(record.folder, file);
    fs.mkdirSync(dirname(target), { recursive: true });
    if (fs.existsSync(target)) disk.move(target, `${target}.${Date.now()}.replaced`);
    disk.move(join(former.folder, file), target);
  }
  record.write(NAMES_FILE, { version: 1, names: [...new Set(names)] });
  fs.rmSync(former.folder, { recursive: true });
}

/** The record follows a rename that `formerly` tells of, and its undoing. Nothing is written until it is needed. */
export function openRecord(course: Pick<Course, "root">, asked: string): AssessmentRecord {
  const assessments = assessmentNames(course.root);
  const records = allRecords(course.root);
  const isKnown = assessments.has(asked) || records.some((each) => each.name === asked);
  const name = isKnown
    ? asked
    : ([...assessments].find(([, former]) => former().includes(asked))?.[0] ?? asked);
  const record = new AssessmentRecord(course.root, name);
  const formerly = (assessments.get(name)?.() ?? []).filter((former) => !assessments.has(former));
  const wanted = assessments.has(name) ? [name, ...formerly] : [];
  for (const other of records.filter((each) => each.name !== name && !assessments.has(each.name))) {
    // On Windows and macOS, a name in another case is the same folder.
    const isSame = fs.existsSync(record.folder) && realPath(other.folder) === realPath(record.folder);
    if (!isSame && other.names.some((each) => wanted.includes(each))) moveInto(record, other);
  }
  const { names } = record;
  if (formerly.some((former) => !names.includes(former)))
    record.write(NAMES_FILE, { version: 1, names: [...new Set([...names, ...formerly])] });
  takeOverMarks(record);
  return record;
}
