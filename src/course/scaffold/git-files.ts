// A course's `.gitignore` and `.gitattributes`. One that is already there keeps all its lines.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "pathe";
import { notesAbout } from "../../exam/notes.ts";
import { isInPrivateFolder } from "../../exercise/formats/header.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { template } from "../../files/templates.ts";
import { readText } from "../../files/text.ts";
import { disk } from "../../hosts/node/disk.ts";
import type { Exercise } from "../../model/exercise.ts";
import type { Scaffolded } from "./course.ts";

const textOrNone = (path: string) => (existsSync(path) ? readText(disk, path) : "");

const PRIVATE_FOLDER = "/exercises/private/";
const LEFT_OUT = `Git leaves out content/exams/ and exercises/private/, and all that is not part of the course, such as rosters and scans.
  If your repository is private and should hold your exams, delete the paragraph on them in .gitignore.`;

/** Its translations and scripts have the same name, and other endings. */
function patternFor({ file }: Exercise): string {
  return `/${file.replace(/\.[^./]+$/, "").replace(/[*?[\\]/g, "\\$&")}.*`;
}

/** What was committed before stays in the repository, whatever `.gitignore` says. */
function committedNote(folder: string): string[] {
  const listing = ["ls-files", "-z", "--cached", "--ignored", "--exclude-per-directory=.gitignore"];
  const { stdout } = spawnSync("git", listing, { cwd: folder, encoding: "utf8" });
  const names = (stdout ?? "").split("\0").filter(Boolean);
  return notesAbout([
    names,
    `These were committed before, and are still in the repository and its history: %.
  If it is public, make it private, and publish the site to another with "psetgen publish".`,
  ]);
}

export function keepPrivateOutOfGit(folder: string, exercises: Exercise[]): Scaffolded {
  const path = join(folder, ".gitignore");
  const [present, rules] = [textOrNone(path), template("gitignore")];
  // Later lines win, so the user's own stay in force.
  const lines = (/^!\/exercises\/$/m.test(present) ? present : rules + (present && `\n${present}`)).split(
    "\n",
  );
  const at = lines.indexOf(PRIVATE_FOLDER);
  const elsewhere = exercises.filter(
    (each) => each.visibility === "private" && !isInPrivateFolder(each.file),
  );
  if (at >= 0) lines.splice(at + 1, 0, ...elsewhere.map(patternFor).filter((line) => !lines.includes(line)));
  const text = lines.join("\n");
  if (text === present) return { written: [], notes: [] };
  writeAtomically(disk, path, text);
  return { written: [".gitignore"], notes: [LEFT_OUT, ...committedNote(folder)] };
}

export function fixLineEnds(folder: string): string[] {
  const path = join(folder, ".gitattributes");
  const present = textOrNone(path);
  if (/^\*\s.*\b(text|eol|binary)\b/m.test(present)) return [];
  // Later lines win, so the user's own stay in force.
  writeAtomically(disk, path, template("gitattributes") + (present && `\n${present}`));
  return [".gitattributes"];
}
