import { join } from "pathe";
import * as z from "zod";
import type { FileSystem } from "../files/file-system.ts";
import { flag, mapping, oneOf, readSettings, whole, words } from "../files/settings.ts";
import { readText } from "../files/text.ts";
import { LANGUAGE_PATTERN } from "../model/exercise.ts";
import { gradeBoundaries } from "./grade-settings.ts";

export const languageCode = z
  .string()
  .regex(LANGUAGE_PATTERN, "must be a language code, such as en or de-CH");
export const paperSize = z.preprocess(
  (size) => (typeof size === "string" ? size.toLowerCase() : size),
  oneOf(["a4", "letter"]),
);

export const courseSettings = mapping({
  title: z.string().optional(),
  description: z.string().optional(),
  language: languageCode.default("en"),
  languages: words.pipe(z.array(languageCode)).optional(),
  paper: paperSize.default("a4"),
  logo: z.string().optional(),
  prebuilt: whole(1, 1000).default(5),
  printVersions: flag.optional(),
  grades: gradeBoundaries.optional(),
  engine: oneOf(["wasm", "native"]).optional(),
  mirrors: mapping({
    pyodide: z.string().optional(),
    webr: z.string().optional(),
    pip: z.string().optional(),
  }).optional(),
});

export type CourseSettings = z.infer<typeof courseSettings>;

/** From the course's folder. It need not exist. */
export function settingsFileOf(fs: FileSystem, root: string): string {
  const files = ["content/course.yaml", "content/course.yml"] as const;
  return files.find((name) => fs.exists(join(root, name))) ?? files[0];
}

export function readCourseSettings(fs: FileSystem, root: string): CourseSettings {
  const file = settingsFileOf(fs, root);
  const text = fs.exists(join(root, file)) ? readText(fs, join(root, file), file) : "";
  return readSettings(text, courseSettings, file).data;
}
