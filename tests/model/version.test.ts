import { expect, test } from "vitest";
import { findExercise } from "../../src/course/course.ts";
import { versionOf } from "../../src/exercise/formats/version.ts";
import { courseWith } from "../support/memory.ts";

async function read(files: Record<string, string | Uint8Array>, front = "files: ['*.dat']", text = "Text") {
  const beside = Object.entries(files).map(([name, content]) => [`exercises/${name}`, content]);
  const course = await courseWith({
    "exercises/x.md": `---\n${front}\n---\n${text}`,
    ...Object.fromEntries(beside),
  });
  return findExercise(course, "x");
}

test("line ends in text files do not count, and all else does", async () => {
  const version = async (content: string) => versionOf(await read({ "a.dat": content }));
  for (const same of ["a\r\nb\r\n", "a\rb\r", "a\r\nb\n"])
    expect(await version(same)).toBe(await version("a\nb\n"));
  for (const other of ["a\nb", "a\n\nb\n", "a\nc\n"])
    expect(await version(other)).not.toBe(await version("a\nb\n"));
  expect(await version("\0\r\n")).not.toBe(await version("\0\n"));
});

test("nor do those beside a program's checks", async () => {
  const front = "answers:\n  p: { type: code, file: p.py, checks: _checks }";
  const names = ["__init__.py", ...[1, 2, 3, 4].map((number) => `${number}.txt`)];
  const checkout = (end: string) =>
    read(Object.fromEntries(names.map((name) => [`_checks/${name}`, `1${end}`])), front, "[[p]]");
  const [windows, unix] = [await checkout("\r\n"), await checkout("\n")];
  expect(versionOf(windows)).toBe(versionOf(unix));
});

test("a version changes with the question and the key, and not with what only shows them", async () => {
  const answers = (more = "value: 2") => `answers:\n  a: { type: number, ${more} }`;
  const version = async (front: string, text = "How many? [[a]]") => versionOf(await read({}, front, text));
  const plain = await version(answers());
  for (const line of ["visibility: no-solution", "visibility: private", "title: Other", "formerly: y"])
    expect(await version(`${line}\n${answers()}`), line).toBe(plain);
  expect(await version(answers("points: 3, value: 2"))).toBe(plain);
  expect(await version(answers(), "How many? [[a]]\n\n## Solution\n\nTwo.")).toBe(plain);
  expect(await version(answers("value: 3"))).not.toBe(plain);
  expect(await version(answers("value: 2, decimals: 1"))).not.toBe(plain);
  expect(await version(answers(), "How few? [[a]]")).not.toBe(plain);
});
