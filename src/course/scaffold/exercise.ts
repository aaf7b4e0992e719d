import { join } from "pathe";
import { STARTERS } from "../../exercise/formats/starters.ts";
import { withSetting } from "../../files/settings-edit.ts";
import { template, titleFrom, writeMissing } from "../../files/templates.ts";
import { ID_PATTERN, type Language } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import { allNames, type Renamed } from "../../model/renaming.ts";
import type { Course } from "../course.ts";
import { type Example, exampleText } from "./examples.ts";

export interface NewExercise {
  /** It may start with folders: `algebra/roots`. */
  name: string;
  /** By default, it is made from the name. */
  title?: string;
  language?: Language;
  format?: keyof typeof STARTERS;
  /** Starts from the example of this answer type, which is Markdown with Python, or from an empty question. */
  example?: Example | "empty";
}

const isUsable = (name: string) => ID_PATTERN.test(name) && !/^(_|readme$|node_modules$)/i.test(name);
/** Windows keeps these names for its devices. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** `own` is the file of the exercise that takes the name. An earlier name is not free: stored work still uses it. */
export function requireFreeName({ exercises, broken }: Course, name: string, own?: string): void {
  if (!isUsable(name) || DEVICE.test(name))
    throw new Fault(`"${name}" cannot be an exercise's name`, { hint: 'Use letters, digits and "-".' });
  const isNamed = (id: string) => id.toLowerCase() === name.toLowerCase();
  const taken = [...exercises, ...broken].find(
    (each) => each.file !== own && allNames(each.id, each as Renamed).some(isNamed),
  );
  if (!taken) return;
  const message = isNamed(taken.id)
    ? "has that name already"
    : "had that name before, and keeps it for students' work";
  throw new Fault(message, { file: taken.file, hint: "Choose another. Nothing was changed." });
}

/** A folder below `exercises/` as it was typed, as a path from the course's folder. One that is there keeps its spelling. */
export function checkedFolder({ fs, root }: Course, typed: string): string {
  const steps = typed
    .normalize("NFC")
    .split(/[/\\]/)
    .map((step) => step.trim())
    .filter(Boolean);
  return steps.slice(steps[0] === "exercises" ? 1 : 0).reduce((folder, step) => {
    const names = fs.list(join(root, folder)).map((name) => name.normalize("NFC"));
    const known = names.includes(step)
      ? step
      : names.find((name) => name.toLowerCase() === step.toLowerCase());
    if (known ? !/^[._]/.test(known) : isUsable(step) && !DEVICE.test(step))
      return `${folder}/${known ?? step}`;
    throw new Fault(`"${step}" cannot be a folder's name`, { hint: 'Use letters, digits and "-".' });
  }, "exercises");
}

const startOf = (example: Example | "empty") =>
  example === "empty" ? template("new/empty.md") : exampleText(example);

/** Starts an exercise that already works, and gives the names of its files. */
export function addExercise(course: Course, wanted: NewExercise): string[] {
  const path = wanted.name.normalize("NFC").replaceAll("\\", "/").replace(/\.md$/, "");
  const [, typedFolder = "", id = ""] = /^(.*\/)?(.*)$/s.exec(path) ?? [];
  requireFreeName(course, id);
  const name = `${checkedFolder(course, typedFolder)}/${id}`.slice("exercises/".length);
  const { language = "python", format = "markdown", title = titleFrom(id), example } = wanted;
  const files = example
    ? { [`exercises/${name}.md`]: withSetting(startOf(example), "title", title) }
    : STARTERS[format](
        { name, title, language },
        [...course.exercises, ...course.broken].map(({ id }) => id),
      );
  const taken = Object.keys(files).find((file) => course.fs.exists(join(course.root, file)));
  if (taken)
    throw new Fault("has that name already", { file: taken, hint: "Choose another. Nothing was changed." });
  return writeMissing(course.fs, course.root, files);
}
