// A SCORM 1.2 package: one page with the site's own problems, which reports to the platform around it.
import { readFileSync } from "node:fs";
import { experimental_AstroContainer as AstroContainer } from "astro/container";
import { join } from "pathe";
import { findExercise } from "../../course/course.ts";
import { renderMarkdown } from "../../exercise/render/markdown.ts";
import { ASSET_FOLDER, asset } from "../../files/assets.ts";
import type { Output } from "../../files/output-folder.ts";
import { runnerOptions } from "../../hosts/node/course-runner.ts";
import { hostChecks, hostRuntimes } from "../../hosts/node/runtime/hosted.ts";
import { type Assessment, exerciseIdsOf } from "../../model/assessment.ts";
import { counted } from "../../model/counted.ts";
import { type Exercise, withIncludes } from "../../model/exercise.ts";
import { Fault, Faults, within } from "../../model/fault.ts";
import type { Passage } from "../../model/instance.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { Store } from "../../site/build/store.ts";
import { wordsScript } from "../../site/build/words.ts";
import type { PageSettings } from "../../site/records.ts";
import { EXPORT_LIMITS, refuseTooMany } from "../limits.ts";
import type { Order, Target } from "../target.ts";
import { forEachExercise } from "../variants.ts";
import { zipOf } from "../zip.ts";
import { type Contents, contentsOf, wantedOf } from "./contents.ts";
import { manifestXml, START_PAGE } from "./manifest.ts";
import Page from "./Page.astro";
import type { Packed } from "./record.ts";

const ENTRIES = ["early.ts", "site.css", "scorm.css", "scorm.ts"];

function refusePrivate(exercises: Exercise[], { file, sealed }: Assessment): void {
  const hidden = exercises.flatMap(withIncludes).filter(({ visibility }) => visibility === "private");
  const hint = "Export it with --to moodle or --to qti, which keep the keys on the platform.";
  if (sealed)
    throw new Fault("it is sealed, and students can read the keys in a SCORM package", { file, hint });
  const refusal = ({ id }: Exercise) =>
    new Fault(`"${id}" is private, and students can read the keys in a SCORM package`, { file, hint });
  if (hidden.length > 0) throw new Faults(hidden.map(refusal));
}

/** `countOf` gives what one instance of an exercise adds. */
function refuseLong(
  assessment: Assessment,
  what: string,
  limit: number,
  countOf: (id: string) => number,
): void {
  const count = assessment.sections
    .flatMap(({ entries }) => entries)
    .reduce((sum, { ids, pick = 1, count }) => sum + pick * count * Math.max(...ids.map(countOf)), 0);
  if (count <= limit) return;
  throw new Fault(`it has ${count} ${what}, and the limit for SCORM is ${limit}`, {
    file: assessment.file,
    hint: "A platform keeps only 4,096 characters for each student. Split it.",
  });
}

/** Copies the interpreters and packages that the browser needs, and no others. */
async function packRuntimes(contents: Contents[], { course, engine }: Order, output: Output) {
  const { archivesFor } = runnerOptions(course, { engine });
  const [running, programs] = [
    contents.flatMap((each) => each.running),
    contents.flatMap((each) => each.programs),
  ];
  const { hosting, files } = await hostRuntimes(running, archivesFor);
  const checks = programs.length > 0 ? await hostChecks(programs, archivesFor) : undefined;
  for (const [path, file] of new Map([...(running.length > 0 ? files : []), ...(checks?.files ?? [])]))
    output.copy(path, file);
  const { python, r } = { ...checks?.hosting.runtimes, ...hosting.runtimes };
  const names = [python && "Python", r && "R"].filter(Boolean).join(" and ");
  return { hosting: { ...hosting, checks: checks?.hosting }, names, licence: r && `${r.folder}LICENSE.md` };
}

function adviceOn(contents: Contents[], runtimes: string, { variants }: Order): string[] {
  const named = (test: (each: Contents) => unknown) =>
    contents
      .filter(test)
      .map(({ id }) => id)
      .join(", ");
  const marking = named(
    ({ packed, running, programs }) => programs.length > 0 || (!packed.isMadeThere && running.length > 0),
  );
  const drawing = named(({ packed, running }) => packed.isMadeThere && running.length > 0);
  const unscored = named(
    ({ packed }) => packed.unscored.length > 0 || packed.items.flat().some(({ name }) => !name),
  );
  const fewer = contents.flatMap(({ id, fewer }) => (fewer ? `${id} (${fewer})` : []));
  return [
    "Upload it as a SCORM 1.2 package. Its score is a percentage.",
    drawing && `It holds ${runtimes}, to draw each student's numbers. For a smaller file, use --variants 20.`,
    variants && marking && `It still holds ${runtimes}, to mark ${marking}.`,
    unscored &&
      `Nothing in the package can mark some answers of ${unscored}. They are not in the score, and the platform's report shows only their first 255 characters.`,
    fewer.length > 0 && `Fewer distinct variants than asked for: ${fewer.join(", ")}.`,
  ].filter((text): text is string => Boolean(text));
}

export const target: Target = {
  ending: "-scorm.zip",
  async make(order) {
    const { course, assessment, lang, secret } = order;
    const exercises = exerciseIdsOf(assessment).map((id) => findExercise(course, id));
    refusePrivate(exercises, assessment);
    refuseLong(assessment, "questions", EXPORT_LIMITS.scormProblems, () => 1);
    refuseTooMany(
      exercises.reduce((sum, exercise) => sum + wantedOf(exercise, order), 0),
      assessment.file,
    );
    const html = (passage: Passage) =>
      within({ file: assessment.file }, () => renderMarkdown(passage, { lang, files: assessment.images }));
    const instructions = html(assessment.instructions);

    const files = new Map<string, string | Uint8Array>();
    const output: Output = {
      write: (path, content) => void files.set(path, content),
      copy: (path, from) => output.write(path, readFileSync(from)),
    };
    const store = new Store(output);
    const items = exercises.map((exercise) => ({ exercise }));
    const contents = await forEachExercise(items, order, ({ exercise }) =>
      contentsOf(exercise, order, store),
    );
    const packed: Packed = {
      assessment: { ...assessment, instructions: { text: "", line: 0 }, images: undefined },
      sectionTexts: Object.fromEntries(
        assessment.sections.flatMap(({ text }) => (text ? [[text.text, html(text)]] : [])),
      ),
      // Students can read the package, and the same secret may have seeded an exam.
      secret: secret && hashOf(secret),
      exercises: Object.fromEntries(contents.map(({ id, packed }) => [id, packed])),
    };
    refuseLong(
      assessment,
      "blanks",
      EXPORT_LIMITS.scormBlanks,
      (id) => packed.exercises[id]?.items.flat().length ?? 0,
    );

    const { hosting, names, licence } = await packRuntimes(contents, order, output);
    for (const name of new Set(ENTRIES.flatMap((entry) => asset(entry).all)))
      output.copy(`assets/${name}`, join(ASSET_FOLDER, name));
    const settings: PageSettings = {
      root: "./",
      lang,
      course: course.title,
      paper: course.settings.paper,
      hosting: store.addJson(hosting),
      offline: false,
    };
    const props = { settings, packed, instructions, licence, words: wordsScript(store, lang) };
    output.write(
      START_PAGE,
      await (await AstroContainer.create()).renderToString(Page, { props, partial: false }),
    );
    output.write("imsmanifest.xml", manifestXml(order, [...files.keys()]));
    return {
      content: zipOf(files),
      summary: `a SCORM package with ${counted(exercises.length, "exercise")}`,
      advice: adviceOn(contents, names, order),
    };
  },
};
