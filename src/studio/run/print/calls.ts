import { basename, join } from "pathe";
import { findAssessment } from "../../../course/assessments/files.ts";
import { findExercise } from "../../../course/course.ts";
import { readRoster, type Student } from "../../../course/roster/roster.ts";
import { examOf } from "../../../exam/assembly.ts";
import { type Edits, editsSince } from "../../../exam/edits.ts";
import { fileStem, filesOf } from "../../../exam/file-names.ts";
import { type Choices, examFolder } from "../../../exam/manifest.ts";
import { type Printing, readPrintings } from "../../../exam/printings.ts";
import { type AssessmentRecord, openRecord } from "../../../exam/record/record.ts";
import { spareCopies } from "../../../exam/sitting.ts";
import { isMaster, masters } from "../../../exam/versions.ts";
import { versionOf } from "../../../exercise/formats/version.ts";
import { zipOf } from "../../../export/zip.ts";
import { writeAtomically } from "../../../files/atomic-write.ts";
import { ignoreInGit } from "../../../files/git-ignore.ts";
import { withSetting } from "../../../files/settings-edit.ts";
import { withCourse, withRuntime } from "../../../jobs/job.ts";
import { type PrintRequest, print } from "../../../jobs/print.ts";
import { exerciseIdsOf } from "../../../model/assessment.ts";
import { Fault } from "../../../model/fault.ts";
import { noteText } from "../../../model/note.ts";
import { hashOf } from "../../../model/versions/hash.ts";
import { say } from "../../../wording/studio/run-print.ts";
import { address } from "../../app/address.ts";
import type { Session } from "../../backend/session.ts";
import { saveStudent } from "../../classes/calls.ts";
import { read, save } from "../../documents/calls.ts";
import type { Overview } from "../overview/calls.ts";
import { classesOf, classOf, currentOf, enrolledIn, outOf, printingViews } from "./printings.ts";
import { printTaskKey } from "./task-key.ts";

type Named = Pick<Overview, "kind" | "name">;
type Asked = Omit<PrintRequest, "course" | "name">;

/** A class's file, a number of copies, or masters. With none, it is for those who have papers already. */
export interface PrintForm extends Pick<Choices, "keys" | "large" | "versions"> {
  isMasters?: boolean;
  class?: string;
  copies?: number;
}

const jobName = ({ kind, name }: Named) => `${kind}s/${name}`;
const lastAsked = (session: Session) => session.kept("print requests", () => new Map<string, Asked>());

async function recordOf(session: Session, { name }: Named): Promise<AssessmentRecord> {
  return openRecord(await session.course(), name);
}

/** A printing, and the start of a request that adds to it. */
async function printingOf(session: Session, named: Named, id: string) {
  const record = await recordOf(session, named);
  const all = readPrintings(record);
  const printing = currentOf(all).find(({ origin }) => session.shown(origin) === id);
  if (!printing) throw new Fault(say("noPrinting"));
  const out = outOf(record, printing);
  return {
    record,
    all,
    printing,
    place: { out: out && session.path(id), sitting: printing.manifest.sitting },
  };
}

function start(session: Session, named: Named, asked: Asked) {
  const key = printTaskKey(named);
  if (session.tasks.all.some((task) => task.key === key && task.state === "running"))
    throw new Fault(say("busy"));
  lastAsked(session).set(key, asked);
  const about = { key, title: say("making"), address: address("run", named.kind, named.name) };
  return session.tasks.start(about, async ({ progress, signal }) => {
    const request = { ...session.request, ...asked, name: jobName(named) };
    const { duplex } = findAssessment(await session.course(), request.name);
    const { printed, folder, notes } = await print(session.host, request, {
      signal,
      progress: (label, done, total) =>
        progress(say(label === "Printing" ? "printing" : "drawing"), done, total),
    });
    return {
      count: printed.length,
      duplex,
      /** Where papers were added to others, whose they are. */
      only: asked.students && printed,
      printing: session.shown(folder),
      notes: notes.map((note) => noteText(note).replaceAll(`${session.root}/`, "")),
    };
  });
}

/** A student who was given large print keeps it. */
async function askedFor(session: Session, form: PrintForm, before?: Printing): Promise<Asked> {
  const needs = new Map(before?.manifest.copies.map(({ id, print }) => [id, print]));
  const roster = form.class ? await readRoster(session.host.fs, session.path(form.class)) : undefined;
  const students = roster?.students.map((each) => ({ ...each, print: each.print ?? needs.get(each.id) }));
  const { copies, keys, large, versions } = form;
  return { roster: form.isMasters ? masters(versions ?? 0) : students, copies, keys, large, versions };
}

/** A make-up may have taken the next numbers. */
function furtherCopies(count: number, all: Printing[]): Student[] {
  return spareCopies(
    count,
    all.flatMap(({ manifest }) => manifest.copies),
  );
}

export async function printings(session: Session, named: Named) {
  return printingViews(session, await recordOf(session, named));
}

/** Each further class has a folder and numbers of its own. */
export async function printNew(session: Session, named: Named, form: PrintForm) {
  const all = readPrintings(await recordOf(session, named));
  const isFirst = all.every(({ manifest }) => manifest.sitting !== undefined);
  const stem = `${examFolder(session.root, named.name)}-for-${form.class ? basename(form.class, ".csv") : "more"}`;
  const isTaken = (folder: string) =>
    session.host.fs.exists(folder) || all.some(({ origin }) => origin === folder);
  let out = stem;
  for (let number = 2; isTaken(out); number++) out = `${stem}-${number}`;
  return start(session, named, { ...(await askedFor(session, form)), out: isFirst ? undefined : out });
}

/** Students keep their numbers. Papers that would differ are replaced only with `force`. */
export async function printAgain(session: Session, named: Named, id: string, form: PrintForm, force = false) {
  const { all, printing, place } = await printingOf(session, named, id);
  const asked = { ...(await askedFor(session, form, printing)), ...place, force };
  if (!form.copies) return start(session, named, asked);
  const kept = enrolledIn(printing)
    .filter(({ name }) => name === undefined)
    .slice(0, form.copies);
  const roster = [...kept, ...furtherCopies(form.copies - kept.length, all)];
  return start(session, named, { ...asked, copies: undefined, roster });
}

/** Repeats what was just refused, since it would replace papers. */
export function printAnyway(session: Session, named: Named) {
  const asked = lastAsked(session).get(printTaskKey(named));
  if (!asked) throw new Fault(say("noPrinting"));
  return start(session, named, { ...asked, force: true });
}

export async function printInSize(
  session: Session,
  named: Named,
  id: string,
  student: string,
  large: boolean,
) {
  const { place } = await printingOf(session, named, id);
  return start(session, named, { ...place, students: [student], large });
}

/** Adds papers to a printing: so many numbered ones, or these students'. Those who are new join its class. */
export async function printMore(session: Session, named: Named, id: string, late: number | Student[]) {
  const { all, printing, place } = await printingOf(session, named, id);
  const enrolled = enrolledIn(printing);
  if (typeof late === "number") {
    const roster = furtherCopies(late, all);
    return start(session, named, { ...place, roster, students: roster.map((each) => each.id) });
  }
  const own = classOf(printing, await classesOf(session));
  const tidy = (text = "") => text.replace(/\s+/g, " ").trim().normalize("NFC");
  const roster: Student[] = [];
  for (const typed of late) {
    const student = { ...typed, id: tidy(typed.id) || tidy(typed.name), name: tidy(typed.name) };
    if (!student.id) throw new Fault(say("needsName"));
    const isSame = (other: Student) => other.id.toLowerCase() === student.id.toLowerCase();
    const other = enrolled.find(isSame);
    if (other) throw new Fault(say("hasPaper", { name: other.name || other.id, id: other.id }));
    const inClass = own?.students.find(isSame);
    if (own && !inClass) await saveStudent(session, own.name, student);
    roster.push(inClass ?? student);
  }
  return start(session, named, { ...place, roster, students: roster.map((each) => each.id) });
}

/** For so many numbered copies, or for these students of a printing. */
export async function printMakeUp(session: Session, named: Named, id: string, absent: number | string[]) {
  const { all, printing } = await printingOf(session, named, id);
  const isTaken = (name: string) =>
    all.some(({ manifest }) => manifest.sitting === name) ||
    session.host.fs.exists(examFolder(session.root, named.name, name));
  let sitting = "make-up";
  for (let number = 2; isTaken(sitting); number++) sitting = `make-up-${number}`;
  const { columns, keys = "full", large = false, tagged = false } = printing.manifest.choices;
  if (enrolledIn(printing).some(isMaster))
    return start(session, named, { versions: Number(absent), sitting, columns, keys, large, tagged });
  const who =
    typeof absent === "number"
      ? { copies: absent }
      : { roster: enrolledIn(printing).filter((copy) => absent.includes(copy.id)) };
  return start(session, named, { ...who, sitting, columns, keys, large, tagged });
}

/** How each printing differs from what the exam says now, by its id. */
export function printEdits(session: Session, named: Named): Promise<Record<string, Edits | undefined>> {
  const known = session.kept("edits", () => new Map<string, { stamp: string; edits?: Edits }>());
  return withCourse(session.host, session.request, async (course) => {
    const assessment = findAssessment(course, jobName(named));
    const versions = exerciseIdsOf(assessment).map((id) => versionOf(findExercise(course, id)));
    const found: Record<string, Edits | undefined> = {};
    for (const { manifest, origin } of currentOf(readPrintings(openRecord(course, named.name)))) {
      const id = session.shown(origin);
      const stamp = hashOf([assessment, versions, course.settings, course.macros, manifest]);
      if (known.get(id)?.stamp !== stamp) {
        const edits = await withRuntime(session.host, course, { cache: false }, ({ runner }) =>
          editsSince(examOf(course, assessment, manifest), manifest.copies, runner),
        );
        known.set(id, { stamp, edits });
      }
      found[id] = known.get(id)?.edits;
    }
    return found;
  });
}

/** A zip with a folder of data files for each student. */
export async function printData(session: Session, named: Named, id: string): Promise<string> {
  const { fs } = session.host;
  const { printing } = await printingOf(session, named, id);
  const files = enrolledIn(printing).flatMap((copy) => {
    const folder = join(printing.folder, filesOf(copy.id).data);
    const owner = fileStem([...new Set([copy.name, copy.id])].filter(Boolean).join(" "));
    return fs.list(folder).map((name) => [`${owner}/${name}`, fs.read(join(folder, name))] as const);
  });
  const zip = `.psetgen/${basename(id)}-data.zip`;
  ignoreInGit(fs, session.path(".psetgen"));
  writeAtomically(fs, session.path(zip), zipOf(new Map(files)));
  return zip;
}

export function printForScanning(session: Session, file: string, isOn: boolean): void {
  const text = read(session, file) ?? "";
  save(session, file, withSetting(text, "scan", isOn || undefined, "exercises"), text);
}
