import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { rowsIn } from "../marking/course.ts";
import { folderWith, psetgen, ROOT } from "../support/cli.ts";

/** What psetgen 0.1 gave this course, with each kind of line end. */
const RELEASED = {
  lf: { end: "\n", version: "d516215359fb" },
  crlf: { end: "\r\n", version: "20d5cf8ad867" },
};
const SHEET = "---\ntitle: Quiz\nexercises: [heights]\n---\n";
const table = (end: string) => ["name,cm", "Ada,170", "Bo,182", ""].join(end);

function handIn(id: string, version: string) {
  const role = { school: "", field: "", teacher: "", class: "", id };
  const questions = [{ exercise: "heights", repeat: 1, version, lang: "en", typed: { rows: "3" } }];
  return JSON.stringify({
    psetgen: "hand-in",
    version: 1,
    set: "week",
    role,
    time: "2020-01-01T10:00:00Z",
    questions,
  });
}

describe.each([
  ["lf", "crlf"],
  ["crlf", "lf"],
])("what the last release made with %s, in a checkout with %s", (then, now) => {
  const manifest = readFileSync(
    join(ROOT, `tests/fixtures/release-1/line-ends/manifest-${then}.json`),
    "utf8",
  );
  const course = folderWith({
    "content/course.yaml": "title: Line ends\n",
    "content/sets/week.md": SHEET,
    "content/exams/quiz.md": SHEET,
    "exercises/heights.md":
      "---\ntitle: Heights\nanswers:\n  rows: { type: number, value: 2 }\n---\nHow many people does [this table](heights.csv) list? [[rows]]\n",
    "exercises/heights.csv": table(RELEASED[now].end),
    "inbox/a.json": handIn("lf", RELEASED.lf.version),
    "inbox/b.json": handIn("crlf", RELEASED.crlf.version),
    "inbox/c.json": handIn("older", "0123456789ab"),
    "out/quiz/manifest.json": manifest,
    "out/quiz/.psetgen-output.json": JSON.stringify({ version: 1, kind: "exam", files: ["manifest.json"] }),
  });

  test("is graded as the same version", async () => {
    const { stdout } = await psetgen(course, ["grade", "week", "inbox", "--out", "graded"]);
    expect(stdout).toMatch(/Older version.*: older \(heights\)$/m);
    expect(Object.keys(rowsIn(join(course, "graded/grades.csv"))).sort()).toEqual(["crlf", "lf", "older"]);
  });

  test("prints again without --force, under the same code", async () => {
    const { code, stderr } = await psetgen(course, ["exam", "quiz", "--copies", "1"]);
    expect(code, stderr).toBe(0);
    const [{ id, code: printed, fingerprint }] = JSON.parse(manifest).copies;
    const read = (name: string) => readFileSync(join(course, "out/quiz", name), "utf8");
    expect(JSON.parse(read("manifest.json")).copies).toMatchObject([{ code: printed, fingerprint }]);
    expect(read(`data/${id}/1-heights.csv`)).toBe(table(RELEASED[now].end));
  });
});
