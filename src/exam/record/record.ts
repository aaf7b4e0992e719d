// records/NAME/ in the course: all that psetgen keeps of one exam or set, and that cannot be made again.

import { join } from "pathe";
import * as z from "zod/mini";
import { assessmentNames } from "../../course/assessments/names.ts";
import type { Course } from "../../course/course.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { ignoreInGit } from "../../files/git-ignore.ts";
import { readRecord } from "../../files/record.ts";
import { takeOverMarks } from "../../migrations/marks-folder.ts";

const NAMES_FILE = "names.json";
const namesSchema = z.object({ version: z.literal(1), names: z.array(z.string()) });

/** All that a record needs of its course. */
export type CourseFolder = Pick<Course, "fs" | "root">;

export function recordsFolder(courseRoot: string): string {
  return join(courseRoot, "records");
}

export class AssessmentRecord {
  readonly fs: FileSystem;
  readonly courseRoot: string;
  readonly name: string;
  readonly folder: string;

  constructor({ fs, root }: CourseFolder, name: string) {
    this.fs = fs;
    this.courseRoot = root;
    this.name = name;
    this.folder = join(recordsFolder(root), name);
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
    return this.fs.exists(path) ? readRecord(this.fs, path, schema, hint) : undefined;
  }

  /** Changes whenever the file is written. */
  stampOf(file: string): string {
    return String(this.fs.stat(join(this.folder, file))?.modified);
  }

  write(file: string, data: object): void {
    this.create();
    writeAtomically(this.fs, join(this.folder, file), `${JSON.stringify(data, null, 1)}\n`);
  }

  /** Call it before writing into the folder by other means. */
  create(): void {
    ignoreInGit(this.fs, recordsFolder(this.courseRoot));
    ignoreInGit(this.fs, this.folder);
  }
}

export function allRecords(course: CourseFolder): AssessmentRecord[] {
  const names = course.fs.find("*", { cwd: recordsFolder(course.root), onlyDirectories: true });
  return names.sort().map((name) => new AssessmentRecord(course, name.normalize("NFC")));
}

/** Where both have a file, the older name's wins, as its seeds do. The other is kept beside it. */
function moveInto(record: AssessmentRecord, former: AssessmentRecord): void {
  const { fs } = record;
  const names = [...record.names, ...former.names];
  fs.remove(join(former.folder, NAMES_FILE));
  record.create();
  for (const file of fs.find("**", { cwd: former.folder, dot: true, ignore: [".gitignore"] })) {
    const target = join(record.folder, file);
    if (fs.exists(target)) fs.move(target, `${target}.${Date.now()}.replaced`);
    fs.move(join(former.folder, file), target);
  }
  record.write(NAMES_FILE, { version: 1, names: [...new Set(names)] });
  fs.remove(former.folder);
}

/** The record follows a rename that `formerly` tells of, and its undoing. Nothing is written until it is needed. */
export function openRecord(course: CourseFolder, asked: string): AssessmentRecord {
  const { fs } = course;
  const assessments = assessmentNames(course);
  const records = allRecords(course);
  const isKnown = assessments.has(asked) || records.some((each) => each.name === asked);
  const name = isKnown
    ? asked
    : ([...assessments].find(([, former]) => former().includes(asked))?.[0] ?? asked);
  const record = new AssessmentRecord(course, name);
  const formerly = (assessments.get(name)?.() ?? []).filter((former) => !assessments.has(former));
  const wanted = assessments.has(name) ? [name, ...formerly] : [];
  for (const other of records.filter((each) => each.name !== name && !assessments.has(each.name))) {
    // On Windows and macOS, a name in another case is the same folder.
    const isSame = fs.exists(record.folder) && fs.realPath(other.folder) === fs.realPath(record.folder);
    if (!isSame && other.names.some((each) => wanted.includes(each))) moveInto(record, other);
  }
  const { names } = record;
  if (formerly.some((former) => !names.includes(former)))
    record.write(NAMES_FILE, { version: 1, names: [...new Set([...names, ...formerly])] });
  takeOverMarks(record);
  return record;
}
