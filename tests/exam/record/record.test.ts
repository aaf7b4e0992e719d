import { cpSync, existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openRecord } from "../../../src/exam/record/record.ts";
import { keptSecret, secretOf } from "../../../src/exam/record/secret.ts";
import { disk } from "../../../src/hosts/node/disk.ts";
import { exported } from "../../export/support.ts";
import { folderWith, writeFiles } from "../../support/cli.ts";

const exam = (name: string) => ({ kind: "exam", name }) as const;
const assessment = (more = "") => `---\n${more}\nexercises: [pet]\n---\n`;

test("a secret is drawn once, is hidden from git, and is not that of a set of the same name", () => {
  const course = { fs: disk, root: folderWith({ "content/exams/final.md": assessment() }) };
  expect(keptSecret(course, exam("final"))).toBeUndefined();
  expect(existsSync(join(course.root, "records"))).toBe(false);
  const secret = secretOf(course, exam("final"));
  expect(secretOf(course, exam("final"))).toBe(secret);
  expect(secretOf(course, { kind: "set", name: "final" })).not.toBe(secret);
  expect(readFileSync(join(course.root, "records/final/.gitignore"), "utf8")).toBe("*\n");
});

test("the record follows a rename and its undoing, and a copied file or a reused name takes nothing", () => {
  const root = folderWith({ "content/exams/quiz.md": assessment(), "out/quiz-marks/ada.jsonl": "marks" });
  const file = (name: string) => join(root, `content/exams/${name}.md`);
  const secret = secretOf({ fs: disk, root }, exam("quiz"));
  writeFiles(root, { "content/exams/first.md": assessment("formerly: quiz.md") });
  expect(keptSecret({ fs: disk, root }, exam("first"))).toBeUndefined();
  rmSync(file("quiz"));
  expect(keptSecret({ fs: disk, root }, exam("first"))).toBe(secret);
  expect(openRecord({ fs: disk, root }, "quiz").name).toBe("first");
  expect(readFileSync(join(openRecord({ fs: disk, root }, "first").marks, "ada-5.jsonl"), "utf8")).toBe(
    "marks",
  );
  writeFiles(root, { "content/exams/quiz.md": assessment() });
  expect(keptSecret({ fs: disk, root }, exam("quiz"))).toBeUndefined();
  rmSync(join(root, "records/quiz"), { recursive: true, force: true });
  renameSync(file("first"), join(root, "draft.md"));
  expect(keptSecret({ fs: disk, root }, exam("quiz"))).toBe(secret);
});

test("an exam's export is the same each time, and the sources alone do not give it", async () => {
  const course = folderWith({
    "content/exams/final.md": assessment(),
    "exercises/pet.md":
      "---\nanswers:\n  a: { type: choice, value: a, options: [a, b, c, d, e, f, g, h], shuffle: true }\n---\n[[a]]",
  });
  const other = folderWith();
  cpSync(course, other, { recursive: true });
  const text = async (folder: string) => String((await exported(folder, "final --to moodle")).bytes);
  const first = await text(course);
  expect(await text(course)).toBe(first);
  expect(await text(other)).not.toBe(first);
});
