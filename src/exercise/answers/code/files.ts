// Reads the files that a `code` answer names, when its exercise is read.

import { dirname, join, relative, resolve } from "pathe";
import type { FileSystem } from "../../../files/file-system.ts";
import { readText } from "../../../files/text.ts";
import { Fault } from "../../../model/fault.ts";
import { configsOf } from "../../../runtime/programs/config.ts";
import { encodeTexts } from "../../../runtime/programs/file-text.ts";
import { isWithin, readSuite } from "../../../runtime/programs/folders.ts";
import type { Suite } from "../../../runtime/programs/submission.ts";
import type { CodeSettings } from "./settings.ts";

const isInline = (value: string) => value === "" || value.includes("\n");

/** `file` is the exercise's, relative to the course folder. */
export function withCodeFiles<T extends CodeSettings>(
  settings: T,
  course: { fs: FileSystem; root: string },
  file: string,
): T {
  const { fs } = course;
  const root = fs.realPath(course.root);
  const beside = (name: string) => resolve(root, dirname(file), name);
  const isInCourse = (path: string) => isWithin(root, fs.realPath(path));
  const pathOf = (key: string, name: string) => {
    if (fs.exists(beside(name)) && isInCourse(beside(name))) return beside(name);
    throw new Fault(`"${key}" names "${name}", which is not in the course folder`, {
      file,
      hint: `Give a path from the exercise's folder, or write "${key}: |" and the text on indented lines.`,
    });
  };
  const textOf = (key: "starter" | "solution") => {
    const value = settings[key];
    if (value === undefined || isInline(value)) return value;
    return readText(fs, pathOf(key, value), relative(root, beside(value)));
  };
  // The checks reach the student's browser, so the solution and the exercise itself stay out of them.
  const secrets = [join(root, file), beside(settings.solution || ".")];
  const translations = join(root, file).replace(/[^.]*$/, "");
  const isSecret = (path: string) =>
    secrets.includes(path) || (path.startsWith(translations) && path.endsWith(".md"));
  const suite: Suite = isInline(settings.checks)
    ? { files: encodeTexts({ "__init__.py": settings.checks }), folder: "" }
    : readSuite(fs, pathOf("checks", settings.checks), (path) => isInCourse(path) && !isSecret(path));
  try {
    configsOf(suite);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const config = relative(root, join(beside(settings.checks), error.details.file ?? ""));
    throw new Fault(error.message, { ...error.details, file: config });
  }
  return { ...settings, suite, starter: textOf("starter"), solution: textOf("solution") };
}
