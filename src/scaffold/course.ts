import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { writeAtomically } from "../files/atomic-write.ts";
import { template, titleFrom, titleLine, writeMissing } from "../files/templates.ts";
import { readText } from "../files/text.ts";
import { STARTERS } from "../formats/starters.ts";
import { ownPackage } from "./own-package.ts";

const OWN_COPY = ".github/psetgen.tgz";

/** A `.gitignore` that is already there keeps all its lines, and gains the ones that it lacks. */
function ignoreOutput(folder: string): string[] {
  const path = join(folder, ".gitignore");
  const present = existsSync(path) ? readText(path) : "";
  const bare = (line: string) => line.trim().replace(/^\/|\/$/g, "");
  const known = new Set(present.split("\n").map(bare));
  const lacking = template("gitignore")
    .split("\n")
    .filter((line) => line && !known.has(bare(line)));
  if (lacking.every((line) => line.startsWith("#"))) return [];
  writeAtomically(path, `${present && `${present.trimEnd()}\n\n`}${lacking.join("\n")}\n`);
  return [".gitignore"];
}

/** Adds what a course lacks, and renews its copy of psetgen. Gives the names of the files written. */
export function initCourse(folder: string): string[] {
  const samples = {
    ...STARTERS.markdown({ name: "circle", title: "The area of a circle", language: "python" }),
    ...STARTERS.markdown({ name: "mean", title: "The mean of five values", language: "r" }),
    "content/sets/homework.md": template("course/content/sets/homework.md"),
    "content/exams/quiz.md": template("course/content/exams/quiz.md"),
  };
  const settings = `${titleLine(titleFrom(basename(resolve(folder))))}\nlanguage: en\npaper: a4\n`;
  const written = writeMissing(folder, {
    ...(!existsSync(join(folder, "exercises")) && samples),
    ...(!existsSync(join(folder, "content/course.yml")) && { "content/course.yaml": settings }),
    ".github/workflows/pages.yml": template("pages.yml"),
  });
  writeAtomically(join(folder, OWN_COPY), ownPackage());
  return [...written, ...ignoreOutput(folder), OWN_COPY];
}
