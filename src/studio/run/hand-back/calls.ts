import { Zip, ZipPassThrough } from "fflate";
import { grade } from "../../../jobs/grade.ts";
import { PLATFORMS, type PlatformName } from "../../../marking/gradebook/platforms/upload.ts";
import { Fault, Faults } from "../../../model/fault.ts";
import { noteText } from "../../../model/note.ts";
import { say } from "../../../wording/studio/run-work.ts";
import type { Session } from "../../backend/session.ts";
import { downloadPath, taskFor, type Which, withPlainNames, workOf } from "../work.ts";
import { keepReturned, returnedPapers } from "./returned.ts";

export async function handBack(session: Session, which: Which, solutions: boolean) {
  const { record, request } = await workOf(session, which);
  return session.tasks.start(taskFor("return", which, say("returning")), async (control) => {
    const { returned, stamp, faults } = await grade(
      session.host,
      { ...request, return: true, solutions },
      control,
    );
    if (!returned) throw new Faults(faults);
    keepReturned(session, record, returned, { stamp, solutions, notes: returned.notes.map(noteText) });
  });
}

/** Gives the path of a zip with all returned papers. It is written one paper at a time, since scans are large. */
export async function handBackZip(session: Session, which: Which): Promise<string> {
  const { course, record } = await workOf(session, which);
  const { papers } = returnedPapers(session, record) ?? {};
  if (!papers) throw new Fault(say("returnedGone"));
  const path = downloadPath(session, `${which.name}-marked-papers.zip`);
  const parts: Uint8Array[] = [];
  const zip = new Zip((_, part) => parts.push(part));
  const flush = async () =>
    course.fs.append(path, new Uint8Array(await new Blob(parts.splice(0) as BlobPart[]).arrayBuffer()));
  for (const paper of papers) {
    const entry = new ZipPassThrough(paper.file);
    zip.add(entry);
    entry.push(course.fs.read(session.path(paper.path)), true);
    await flush();
  }
  zip.end();
  await flush();
  return session.shown(path);
}

/** Gives the path of one PDF with all returned papers, for handing them back on paper. */
export async function handBackBound(session: Session, which: Which): Promise<string> {
  const { course, record } = await workOf(session, which);
  const { papers } = returnedPapers(session, record) ?? {};
  if (!papers) throw new Fault(say("returnedGone"));
  const { Binder } = await import("../../../exam/printing/binder.ts");
  const binder = await Binder.start({ title: say("papers"), duplex: false });
  for (const paper of papers) await binder.add(course.fs.read(session.path(paper.path)), paper.path);
  const path = downloadPath(session, `${which.name}-marked-papers.pdf`);
  course.fs.write(path, await binder.finish());
  return session.shown(path);
}

/** The file for a platform's gradebook, from its own export of the class. */
export async function handBackGrades(
  session: Session,
  which: Which,
  platform: PlatformName,
  upload: string,
  item?: string,
) {
  const { course, request } = await workOf(session, which);
  if (!Object.hasOwn(PLATFORMS, platform)) throw new Error(`There is no platform ${platform}.`);
  const choices = { for: platform, platformExport: session.path(upload), item: item?.trim() || undefined };
  const result = await grade(session.host, { ...request, ...choices, writes: "nothing" });
  if (!result.upload) throw new Faults(result.faults);
  const { text, students, advice, notes } = result.upload;
  const path = downloadPath(session, `${which.name}-${platform}.csv`);
  course.fs.write(path, text);
  return {
    path: session.shown(path),
    students,
    advice,
    notes: notes.map((note) => withPlainNames(session, noteText(note))),
  };
}
