import { dirname, join, parse } from "pathe";
import { withOwnWording, wordingFor } from "#wording";
import { jsonSchemas } from "../../course/json-schemas.ts";
import { readCourseStyles } from "../../course/styles.ts";
import { checkRunner } from "../../exercise/formats/author-check.ts";
import { examinedInstance } from "../../exercise/formats/instance.ts";
import { proofread } from "../../exercise/render/instance.ts";
import { check as checkJob } from "../../jobs/check.ts";
import { withCourse, withRuntime } from "../../jobs/job.ts";
import { type Exercise, hasGenerator, titleIn } from "../../model/exercise.ts";
import { Fault, faultsIn } from "../../model/fault.ts";
import type { Instance } from "../../model/instance.ts";
import { LIMITS, megabytes } from "../../model/limits.ts";
import type { Submission } from "../../runtime/programs/submission.ts";
import { siteStyles } from "../../site/build/styles.ts";
import { say } from "../../wording/studio/editor.ts";
import { addressOfFile } from "../app/address.ts";
import { problemOf } from "../backend/problems.ts";
import type { Session } from "../backend/session.ts";
import type { Finding } from "./finding.ts";
import { type Outline, outlineOf, type Schema } from "./outline.ts";
import { type Opened, Previews, type Typed } from "./preview/previews.ts";
import { type Row, rowFor } from "./preview/rows.ts";

export interface Shown extends Pick<Exercise, "title" | "space"> {
  instance: Instance;
  isRandom: boolean;
  /** The names of the generator's variables. */
  defined: string[];
}

export interface Preview {
  isExercise: boolean;
  /** Absent while the text is broken. */
  shown?: Shown;
  findings: Finding[];
  /** Ask again, and wait. */
  isSlow?: boolean;
}

const previewsOf = (session: Session) => session.kept("previews", () => new Previews(session));

/** Undefined where the file is no exercise's own. */
async function withTyped<T>(session: Session, typed: Typed, work: (opened: Opened) => Promise<T>) {
  const opened = await previewsOf(session).open({
    ...typed,
    file: session.shown(session.path(typed.file)).normalize("NFC"),
  });
  return opened && withOwnWording(opened.course.wording, () => work(opened));
}

export async function preview(session: Session, typed: Typed, seed: number): Promise<Preview> {
  const findings: Finding[] = [];
  const note = (severity: Finding["severity"]) => (fault: Fault) => {
    const { file, line, quote } = fault.details;
    const at = !line && quote && (file ?? typed.file) === typed.file ? typed.text.indexOf(quote) : -1;
    const place = { file: typed.file, line: at < 0 ? undefined : typed.text.slice(0, at).split("\n").length };
    const finding = { ...problemOf(fault.at(place)), severity };
    if (!findings.some(({ message, line }) => message === finding.message && line === finding.line))
      findings.push(finding);
  };
  try {
    const shown = await withTyped(session, typed, async ({ exercise, lang, supersede, draw }) => {
      supersede();
      const own = draw(seed);
      const { instance, flaws } = await examinedInstance(exercise, { ...own, warn: note("warning") });
      flaws.forEach(note("error"));
      proofread(instance);
      const isRandom = hasGenerator(exercise) || instance.answers.some((answer) => "options" in answer);
      return {
        title: titleIn(exercise, lang),
        space: exercise.space,
        instance,
        isRandom,
        defined: own.ran[0]?.outcome.defined ?? [],
      };
    });
    return { isExercise: shown !== undefined, shown, findings };
  } catch (error) {
    const faults = faultsIn(error);
    if (faults.some(({ details }) => details.kind === "slow"))
      return { isExercise: true, findings: [], isSlow: true };
    findings.length = 0;
    faults.forEach(note("error"));
    return { isExercise: true, findings };
  }
}

export async function values(session: Session, file: string, text: string, seeds: number[]): Promise<Row[]> {
  const rows: Row[] = [];
  await withTyped(session, { file, text, canWait: true }, async (opened) => {
    for (const seed of seeds) rows.push(await rowFor(opened, seed));
  });
  return rows;
}

/** Starts Python while the teacher fills in the form for a first variable. */
export async function warmUp(session: Session): Promise<void> {
  const job = {
    code: "import random",
    seed: 1,
    names: [],
    files: {},
    given: {},
    packages: [],
    timeLimit: LIMITS.runSeconds,
  };
  await withRuntime(session.host, await session.course(), { cache: false }, ({ runner }) =>
    runner.run({ ...job, language: "python" }),
  );
}

/** Calls an answer's own `check` function on what was typed into the preview. */
export async function runCheck(
  session: Session,
  typed: Typed,
  seed: number,
  check: { name: string; of: string },
  texts: string[],
) {
  return (
    (await withTyped(session, typed, ({ exercise, draw }) =>
      checkRunner(exercise, draw(seed))(check, texts),
    )) ?? null
  );
}

/** Runs the checks of a program that was typed into the preview. */
export async function checkProgram(session: Session, submission: Submission) {
  return withRuntime(session.host, await session.course(), {}, ({ checker }) => checker.check(submission));
}

/** What the course's pages and papers have in common. */
export function surroundings(session: Session, lang: string) {
  return withCourse(session.host, session.request, (course) => ({
    lang,
    course: course.title,
    paper: course.settings.paper,
    wording: wordingFor(lang),
    styles: { site: siteStyles(course), paper: readCourseStyles(course, "paper") },
  }));
}

const SCHEMAS: [RegExp, string][] = [
  [/^exercises\/.*\.[a-z]{2}(-\w+)?\.md$/, "translation"],
  [/^exercises\/.*\.md$/i, "exercise"],
  [/^content\/(set|exam)s\/.*\.md$/i, "sheet"],
  [/^content\/course\.ya?ml$/, "course"],
  [/^content\/wording\.ya?ml$/, "wording"],
];

export function outline(session: Session, file: string): Outline | undefined {
  const name = SCHEMAS.find(([pattern]) => pattern.test(file))?.[1];
  return name ? outlineOf(session.kept("schemas", jsonSchemas)[name] as Schema) : undefined;
}

/** `version` comes back with the result, so that the page can tell when that is out of date. */
export function check(session: Session, file: string, text: string, version: string) {
  const about = { key: `check ${file}`, title: say("checking"), address: addressOfFile(file) };
  return session.tasks.start(about, async ({ progress, signal }) => {
    const typed = { file, text, canWait: true };
    const id = await withTyped(session, typed, async ({ exercise }) => exercise.id).catch(faultsIn);
    if (Array.isArray(id)) {
      const findings = id.map((fault): Finding => ({ ...problemOf(fault), severity: "error" }));
      return { version, findings, tried: 0, variants: 0 };
    }
    const control = {
      signal,
      progress: (_: string, done: number, total: number) => progress(say("checking"), done, total),
    };
    const { exercises } = await checkJob(
      session.host,
      { ...session.request, ids: [id ?? parse(file).name] },
      control,
    );
    const findings = exercises.flatMap(({ problems }) =>
      problems.map(
        ({ cause, seed, ...rest }): Finding => ({ ...rest, message: cause, seed: seed ?? undefined }),
      ),
    );
    const most = (key: "seeds" | "variants") => Math.max(0, ...exercises.map((proof) => proof[key]));
    return { version, findings, tried: most("seeds"), variants: most("variants") };
  });
}

/** Puts an upload beside the file, under a name that is free and needs no escaping. Gives that name. */
export function addPicture(session: Session, file: string, uploaded: string): string {
  const { fs } = session.host;
  const [from, folder] = [session.path(uploaded), dirname(session.path(file))];
  const { name, ext } = parse(from);
  if (!/^\.(png|jpe?g|gif|webp|svg)$/i.test(ext))
    throw new Fault(say("noPicture"), { hint: say("noPictureHelp") });
  if ((fs.stat(from)?.size ?? 0) > LIMITS.attachmentBytes)
    throw new Fault(say("largePicture", { limit: megabytes(LIMITS.attachmentBytes) }), {
      hint: say("largePictureHelp"),
    });
  // A browser calls whatever is pasted "image".
  const words = (name === "image" ? parse(file).name : name).normalize("NFC").match(/[\p{L}\p{M}\p{N}]+/gu);
  const stem = words?.join("-").slice(0, 60) ?? "picture";
  const taken = new Set(fs.list(folder).map((each) => each.normalize("NFC").toLowerCase()));
  let own = stem + ext.toLowerCase();
  for (let n = 2; taken.has(own.toLowerCase()); n++) own = `${stem}-${n}${ext.toLowerCase()}`;
  fs.copy(from, join(folder, own));
  session.changed();
  previewsOf(session).listAgain();
  return own;
}
