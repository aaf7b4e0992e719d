import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { initCourse } from "../../src/scaffold/course.ts";
import { folderWith } from "../support/cli.ts";

test("git takes a course's data files, and leaves rosters, hand-ins and keys", () => {
  const secret = [
    "class.csv",
    "class.xlsx",
    "submissions.zip",
    "inbox/week-ada.psetgen (1).json",
    "out/quiz/key.csv",
  ];
  const course = folderWith(Object.fromEntries([...secret, "exercises/data.csv"].map((name) => [name, "x"])));
  initCourse(course);
  const git = (...args: string[]) => execFileSync("git", args, { cwd: course, encoding: "utf8" });
  git("init", "-q");
  const taken = git("ls-files", "-z", "--others", "--exclude-standard").split("\0");
  expect(taken).toEqual(expect.arrayContaining(["exercises/data.csv", ".github/psetgen.tgz"]));
  expect(taken.filter((name) => secret.includes(name))).toEqual([]);
});
