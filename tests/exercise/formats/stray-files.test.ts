import { expect, test } from "vitest";
import { findExercise, loadCourse } from "../../../src/course/course.ts";
import { disk } from "../../../src/hosts/node/disk.ts";
import { folderWith, psetgen } from "../../support/cli.ts";

test("files that look like exercises, and are none, are named", async () => {
  const strays = ["b.md.txt", "c.Rmd.txt", "d.docx", "e.markdown", "f.txt", "g"];
  const others = ["sheet.docx", "_draft.docx", "README.txt", "~$d.docx"];
  const folder = folderWith({
    ...Object.fromEntries(
      [...strays, ...others].map((name) => [`exercises/${name}`, "---\ntitle: x\n---\n"]),
    ),
    "exercises/a.md": "Open [the sheet](sheet.docx).",
    "exercises/data.txt": "1 2 3",
  });
  const course = await loadCourse(disk, folder);
  expect(course.strays.map(({ details }) => details.file)).toEqual(strays.map((name) => `exercises/${name}`));
  expect(() => findExercise(course, "b")).toThrow("Rename it to b.md.");
  expect(await psetgen(folder, ["check"])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/warning: exercises\/d\.docx: .*6 warnings/s),
  });
});
