import { join } from "node:path";
import { expect, test } from "vitest";
import { findExercise, loadCourse } from "../../src/course/course.ts";
import { readManifest } from "../../src/exam/manifest.ts";
import { versionOf } from "../../src/exercise/formats/version.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { folderWith, psetgen, writeFiles } from "../support/cli.ts";
import { rowsIn } from "./course.ts";

const course = folderWith({
  "content/sets/week.md": "---\nexercises: [parts]\n---\n",
  "exercises/parts.md": `---
answers:
  side: { type: number, value: 3 }
  area: { type: number, value: 9, follow: side^2, points: 2 }
  range: { type: interval, value: x > 3, points: 4 }
  steps: { type: order, value: [one, two, three], points: 8 }
  pairs: { type: match, value: { cat: purrs, dog: barks }, options: [moos], points: 32 }
---
[[side]] [[area]] [[range]] [[steps]] [[pairs]]
`,
});

async function graded(source: string) {
  const { code, stderr } = await psetgen(course, ["grade", "week", source, "--out", `${source}-grades`]);
  expect(code, stderr).toBe(0);
  return rowsIn(join(course, `${source}-grades`, "grades.csv"))[1];
}

test("a slip that is followed, an interval, an order and half the pairs earn the same in a hand-in and on paper", async () => {
  const typed = {
    side: "4",
    area: "16",
    range: "]3; oo[",
    steps: '["one","two","three"]',
    pairs: '{"cat":"purrs","dog":"moos"}',
  };
  const version = versionOf(findExercise(await loadCourse(disk, course), "parts"));
  const handIn = {
    ...{ psetgen: "hand-in", version: 1, set: "week", time: "2020-01-01T10:00:00Z" },
    role: { school: "", field: "", teacher: "", class: "", id: "1" },
    questions: [{ exercise: "parts", repeat: 1, version, lang: "en", typed }],
  };

  expect((await psetgen(course, ["exam", "week", "--copies", "1", "--seed", "s"])).code).toBe(0);
  const { blanks } = readManifest(disk, join(course, "out/week")).copies[0].questions[0];
  const letters = ({ answer }, values) =>
    values.map((wanted) => "ABC"[answer.options.findIndex(({ value }) => value === wanted)]).join("");
  const partners = blanks[4].answer.prompts.map(({ value }) => JSON.parse(typed.pairs)[value]);
  const cells = [
    typed.side,
    typed.area,
    typed.range,
    letters(blanks[3], JSON.parse(typed.steps)),
    letters(blanks[4], partners),
  ];
  const sheet = `id,${blanks.map(({ name }) => name)}\n1,${cells}\n`;
  writeFiles(course, { "in.json": JSON.stringify(handIn), "out/week/answers.csv": sheet });

  for (const source of ["in.json", "out/week/answers.csv"]) {
    expect(await graded(source), source).toMatchObject({
      total: "30",
      notes: expect.stringContaining("Follows from an earlier slip"),
    });
  }
});
