import { expect, test } from "vitest";
import { binEntries, moveToBin, restoreFromBin } from "../../src/course/bin.ts";
import { COURSE, filesWith, textsOf } from "../support/memory.ts";

const FILES = { "exercises/a.md": "a", "records/quiz/one": "1", "records/quiz/deep/two": "2" };
const filled = () => ({ fs: filesWith(FILES), root: COURSE });

test("files and folders come back as they were, and git sees nothing of the bin", () => {
  const course = filled();
  const entry = moveToBin(
    course,
    ["exercises/a.md", `${COURSE}/records/quiz`, "records/quiz/one", "none"],
    "Quiz",
  );
  expect(textsOf(course.fs, "{exercises,records}/**")).toEqual({});
  expect(binEntries(course)).toEqual([
    { ...entry, title: "Quiz", paths: ["exercises/a.md", "records/quiz"] },
  ]);
  course.fs.write(`${COURSE}/records/quiz/three`, "3");
  restoreFromBin(course, entry.id);
  expect(textsOf(course.fs)).toEqual({ ...FILES, "records/quiz/three": "3", ".bin/.gitignore": "*\n" });
  expect(() => restoreFromBin(course, entry.id)).toThrow("not in the bin");
});

test("restoring overwrites nothing", () => {
  const course = filled();
  const { id } = moveToBin(course, ["exercises/a.md", "records"], "All");
  course.fs.write(`${COURSE}/records/quiz/one`, "newer");
  const before = textsOf(course.fs);
  expect(() => restoreFromBin(course, id)).toThrow("has taken the place");
  expect(textsOf(course.fs)).toEqual(before);
});

test.each([".", "../other", ".git/config", ".bin"])("%s cannot be deleted", (path) => {
  expect(() => moveToBin(filled(), [path], "")).toThrow("is not one of the course's files");
});
