import { join } from "node:path";
import { expect, test } from "vitest";
import { findExercise, loadCourse } from "../../src/course/course.ts";
import { versionOf } from "../../src/exercise/formats/version.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { folderWith, psetgen, writeFiles } from "../support/cli.ts";
import { COURSE, rowsIn } from "./course.ts";

test("an author's check gets a student's text in the browser, and without a browser nowhere", async () => {
  const course = folderWith({
    "exercises/place.md": COURSE["exercises/place.md"],
    "content/sets/one.md": "---\nexercises: [place]\n---\n",
  });
  const version = versionOf(findExercise(await loadCourse(disk, course), "place"));
  const role = { school: "", field: "", teacher: "", class: "", id: "ada" };
  const questions = [{ exercise: "place", repeat: 1, version, lang: "en", typed: { word: "worker" } }];
  const handIn = {
    psetgen: "hand-in",
    version: 1,
    set: "one",
    role,
    time: "2020-01-01T10:00:00Z",
    questions,
  };
  writeFiles(course, { "ada.json": JSON.stringify(handIn) });
  const grade = async (out: string, env = {}) => {
    const { stdout, stderr } = await psetgen(course, ["grade", "one", "ada.json", "--out", out], env);
    return { said: stdout + stderr, total: rowsIn(join(course, out, "grades.csv")).ada.total };
  };

  // The generator has run on this machine by then, so the check could have too.
  const without = await grade("without", { PSETGEN_BROWSER: join(course, "no-browser") });
  expect(without).toMatchObject({ said: expect.stringContaining("PSETGEN_BROWSER"), total: "0" });
  expect((await grade("with")).total).toBe("1");
});
