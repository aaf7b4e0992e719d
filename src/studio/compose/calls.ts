import { join } from "pathe";
import { assessmentFiles, assessmentName, readAssessment } from "../../course/assessments/files.ts";
import { assessmentNames, formerlyIn } from "../../course/assessments/names.ts";
import { moveToBin, restoreFromBin } from "../../course/bin.ts";
import { naturalOrder } from "../../course/course.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { readText } from "../../files/text.ts";
import { type Exercise, ID_PATTERN } from "../../model/exercise.ts";
import { Fault, faultsIn } from "../../model/fault.ts";
import { say } from "../../wording/studio/compose.ts";
import type { Session } from "../backend/session.ts";
import { save } from "../documents/calls.ts";
import { fileOf, formOf, type Kind, questionsIn, setting } from "./form.ts";
import { nameFrom } from "./names.ts";

export { page, preview, warmUp } from "./preview.ts";

/** The first are no file's name on Windows, and the others are passed over in content/. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|readme|_.*)$/i;

const placeOf = ({ host, root }: Session) => ({ fs: host.fs, root });
const textOf = (session: Session, file: string) => readText(session.host.fs, session.path(file), file);

function unlessFaulty<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    faultsIn(error);
  }
}

/** As the disk spells it, which may be with another case or other accents. */
function existingFile(session: Session, kind: Kind, name: string): string {
  return (
    assessmentFiles(placeOf(session), kind).find((file) => assessmentName(file) === name) ??
    fileOf(kind, name)
  );
}

/** It only looks, where opening the record might write. */
function isPrinted(session: Session, file: string): boolean {
  const { fs, root } = placeOf(session);
  return [assessmentName(file), ...formerlyIn({ fs, root }, file)].some(
    (name) =>
      fs.list(join(root, "records", name, "printings")).length > 0 ||
      fs.exists(join(root, "out", name, "manifest.json")),
  );
}

export async function list(session: Session) {
  const course = await session.course();
  const summary = (kind: Kind, file: string) => {
    const name = assessmentName(file);
    const form = unlessFaulty(() => formOf(textOf(session, file), file));
    const size = form?.exercises.reduce((sum, row) => sum + questionsIn(row), 0);
    const needsMending = size !== 0 && !unlessFaulty(() => readAssessment(course, file));
    const { title = name, date, due } = form ?? {};
    return { kind, name, title, date, due, size, needsMending, isPrinted: isPrinted(session, file) };
  };
  return (["exam", "set"] as const).flatMap((kind) =>
    assessmentFiles(course, kind).map((file) => summary(kind, file)),
  );
}

export function about(session: Session, kind: Kind, name: string) {
  const file = existingFile(session, kind, name);
  return { file, isPrinted: session.host.fs.exists(session.path(file)) && isPrinted(session, file) };
}

export interface BankExercise extends Pick<Exercise, "id" | "formerly" | "title" | "tags" | "file"> {
  isPrivate?: boolean;
  isText?: boolean;
  isBroken?: boolean;
}

export async function bank(session: Session): Promise<BankExercise[]> {
  const { exercises, broken } = await session.course();
  return [
    ...exercises.map(({ id, formerly, title, tags, file, kind, visibility }) => {
      const [isPrivate, isText] = [visibility === "private" || undefined, kind === "text" || undefined];
      return { id, formerly, title, tags, file, isPrivate, isText };
    }),
    ...broken.map(({ id, file }) => ({ id, title: id, tags: [], file, isBroken: true })),
  ].sort((a, b) => naturalOrder(a.title, b.title));
}

/** Sets and exams share records/, and a name that one of them had, or that a deleted one has there, brings its papers along. */
function isTaken(session: Session, own: string[] = []): (name: string) => boolean {
  const { fs, root } = placeOf(session);
  const key = (name: string) => name.normalize("NFC").toLowerCase();
  const others = [...assessmentNames({ fs, root })].filter(([name]) => name !== own.at(-1));
  const kept = [...fs.list(join(root, "records")), ...fs.list(join(root, "out"))];
  const taken = new Set([
    ...others.flatMap(([name, formerly]) => [name, ...formerly()]).map(key),
    ...kept.map(key).filter((name) => !own.map(key).includes(name)),
  ]);
  return (name) => taken.has(key(name));
}

function added(session: Session, kind: Kind, title: string, text: string): string {
  const [stem, taken] = [nameFrom(title) || kind, isTaken(session)];
  let name = stem;
  for (let count = 2; taken(name) || RESERVED.test(name); count++) name = `${stem}-${count}`;
  writeAtomically(
    session.host.fs,
    session.path(fileOf(kind, name)),
    setting("title", title.trim() || name)(text),
  );
  session.changed();
  return name;
}

export function create(session: Session, kind: Kind, title: string): string {
  return added(
    session,
    kind,
    title,
    `---\ntitle:\n${kind === "exam" ? "scan: true\n" : ""}exercises: []\n---\n`,
  );
}

/** A copy has no earlier names, or it would share the numbers and the marks of the first. */
export function duplicate(session: Session, kind: Kind, name: string, title: string): string {
  const file = existingFile(session, kind, name);
  const text = textOf(session, file);
  formOf(text, file);
  return added(session, kind, title, setting("formerly", undefined)(text));
}

/** With `isUndoing`, the name that is given up is forgotten. */
export function rename(
  session: Session,
  kind: Kind,
  name: string,
  to: { name: string; title: string; isUndoing?: boolean },
): string {
  const [file, renamed] = [existingFile(session, kind, name), to.name.trim().normalize("NFC")];
  const [text, formerly] = [textOf(session, file), formerlyIn(placeOf(session), file)];
  const { title } = formOf(text, file);
  const isSame = renamed === name;
  if (!isSame && (!ID_PATTERN.test(renamed) || RESERVED.test(renamed))) throw new Fault(say("unfitName"));
  if (!isSame && isTaken(session, [...formerly, name])(renamed))
    throw new Fault(say("nameTaken", { name: renamed }));
  const names = to.isUndoing ? formerly.slice(0, -1) : [...formerly, name];
  // Without a title of its own, it goes by its name.
  const wanted = to.title.trim() || (title ?? name);
  const titled = wanted === (title ?? renamed) ? text : setting("title", wanted)(text);
  const edited = isSame ? titled : setting("formerly", names.length > 1 ? names : names[0])(titled);
  // The old name goes in first, so that no crash leaves a renamed file without it.
  save(session, file, edited, text);
  try {
    if (!isSame) session.host.fs.move(session.path(file), session.path(fileOf(kind, renamed)));
  } catch (error) {
    save(session, file, text, edited);
    throw error;
  }
  session.changed();
  return renamed;
}

/** Its record stays. Gives its id in the bin. */
export function remove(session: Session, kind: Kind, name: string, title: string): string {
  const path = session.path(existingFile(session, kind, name));
  const { id } = moveToBin(placeOf(session), [path], say(`${kind}InBin`, { title }));
  session.changed();
  return id;
}

export function restore(session: Session, id: string): void {
  restoreFromBin(placeOf(session), id);
  session.changed();
}
