// The jobs, through the package's API, on files that are only in memory.
import { expect, test } from "vitest";
import { TYPES } from "../../src/exercise/answers/registry.ts";
import {
  check,
  importExercises,
  initCourse,
  listExercises,
  newExercise,
  openCourse,
} from "../../src/index.ts";
import { exercise } from "../support/exercises.ts";
import { COURSE as course, hostWith, textsOf } from "../support/memory.ts";

test("a course is started, filled from the examples, and checked", async () => {
  const host = hostWith();
  await initCourse(host, { course, title: "Year 9: maths", files: {} });
  // A program's checks need a browser. The studio's test has that example.
  const types = Object.keys(TYPES).filter((type) => type !== "code");
  for (const example of types) await newExercise(host, { course, name: `first/${example}`, example });
  const told = [];
  const report = await check(
    host,
    { course, seeds: 12, report: `${course}/report.html` },
    { checked: ({ id }) => told.push(id) },
  );
  expect(report.exercises.flatMap(({ problems }) => problems)).toEqual([]);
  expect([report.ok, told]).toEqual([true, types.toSorted()]);
  expect(textsOf(host.fs)["report.html"]).toContain("Check of Year 9: maths");
  expect((await listExercises(host, { course, query: "biology" })).exercises.map(({ id }) => id)).toEqual([
    "order",
    "text",
  ]);
});

test("a check that is cancelled stops, and writes no report", async () => {
  const host = hostWith({
    "exercises/a.md": exercise({ code: "import random\nx = random.random()", text: "#< x >#" }),
  });
  const [stop, seen] = [new AbortController(), []];
  const progress = (_, done) => seen.push(done) === 3 && stop.abort(new Error("enough"));
  const request = { course, seeds: 5000, report: `${course}/report.html` };
  await expect(check(host, request, { progress, signal: stop.signal })).rejects.toThrow("enough");
  expect([seen.length, Object.keys(textsOf(host.fs))]).toEqual([3, ["exercises/a.md"]]);
});

test("a bank is imported once, unless that is cancelled", async () => {
  const host = hostWith({
    "../bank/one.Rmd": "Question\n========\n1?\n\nMeta-information\n====\nextype: num\nexsolution: 1\n",
  });
  const request = { course, path: "/bank" };
  await expect(importExercises(host, request, { signal: AbortSignal.abort() })).rejects.toThrow("aborted");
  expect(textsOf(host.fs)).toEqual({});
  expect(await importExercises(host, request)).toMatchObject({ imported: ["one"], warnings: [] });
  expect(await importExercises(host, request)).toMatchObject({ imported: [], present: ["one"] });
});

test("courses that are open together each speak their own words", async () => {
  const text = exercise({ front: "answers:\n  x: { type: number }", code: "x = 2", text: "[[x]]" });
  const open = (words?: string) => {
    const wording = words && { "content/wording/en.yaml": `answers:\n  wrongSign: ${words}` };
    return openCourse(course, { host: hostWith({ "exercises/a.md": text, ...wording }) });
  };
  const courses = await Promise.all([open("Mind the sign!"), open("Plus or minus?"), open()]);
  const messages = await Promise.all(
    courses.map(async (each) => (await each.mark(await each.instance("a"), { x: "-2" })).answers.x.message),
  );
  expect(messages).toEqual(["Mind the sign!", "Plus or minus?", "Check the sign."]);
});
