import { expect, test } from "vitest";
import { loadCourse } from "../../../../src/course/course.ts";
import { rexamsImporter } from "../../../../src/exercise/formats/rexams/importer.ts";
import { disk } from "../../../../src/hosts/node/disk.ts";
import { folderWith } from "../../../support/cli.ts";
import { chunk, rmd } from "./support.ts";

const rnw = "\\begin{question}\n\\includegraphics{fig}\n\\end{question}\n\\extype{num}\n\\exsolution{1}";

test("a bank's odd and repeated file names become ids, and only named files come along", () => {
  const text = rmd({ question: `![](p.png)\n${chunk(', child = "part.Rmd"', "")}` });
  const { items, skipped } = rexamsImporter.read(
    disk,
    folderWith({
      "w1/q.Rmd": text,
      "w2/q.Rmd": text,
      "why? #1.Rmd": text,
      "t.Rnw": rnw,
      "w1/q.Rnw": rnw,
      "notes.Rnw": "",
      ...Object.fromEntries(["part.Rmd", "p.png", "fig.png", "x.csv"].map((name) => [name, ""])),
    }),
  );
  const named = items.map(({ id, files }) => id ?? Object.keys(files)[0].replace(/.*\//, ""));
  expect(named).toEqual(["t", "w1-q", "w2-q", "why-1", "part.Rmd", "fig.png", "p.png"]);
  expect(skipped.map(({ name }) => name)).toEqual(["notes.Rnw"]);
});

test(".Rnw files take no id from the exercises beside them", async () => {
  const course = await loadCourse(
    disk,
    folderWith({
      "exercises/w1/q.Rmd": rmd({}),
      "exercises/w1/q.Rnw": rnw,
      "exercises/w2/q.Rnw": rnw,
      "exercises/q.Rnw": rnw,
      "exercises/handout.Rnw": "No exercise.",
    }),
  );
  expect(course.broken).toEqual([]);
  expect(Object.fromEntries(course.exercises.map(({ id, file }) => [id, file]))).toEqual({
    q: "exercises/w1/q.Rmd",
    "w2-q": "exercises/w2/q.Rnw",
    "q-Rnw": "exercises/q.Rnw",
  });
});
