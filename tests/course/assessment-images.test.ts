import { join } from "node:path";
import { expect, test } from "vitest";
import { imagesIn, readLogo } from "../../src/course/assessments/images.ts";
import { loadCourse } from "../../src/course/course.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { folderWith } from "../support/cli.ts";

const FILES = {
  "content/sets/a b.png": "near",
  "content/b.svg": "shared",
  "content/c.csv": "",
  "../d.png": "",
};

function courseWith(settings: string) {
  const files = Object.entries({ ...FILES, "content/course.yaml": settings, "exercises/x.md": "x" });
  return loadCourse(
    disk,
    join(folderWith(Object.fromEntries(files.map(([name, text]) => [`course/${name}`, text]))), "course"),
  );
}

test("images are found beside the sheet and in content/, but not outside the course", async () => {
  const text = '![](a%20b.png) <img src="b.svg"> [data](c.csv) ![](../../../d.png) ![](missing.png)';
  const images = imagesIn(text, "content/sets/s.md", await courseWith(""));
  expect(images).toEqual({ "a b.png": btoa("near"), "b.svg": btoa("shared") });
});

test("a logo is read, and one that is missing or no image is a fault", async () => {
  expect(new TextDecoder().decode(readLogo(await courseWith("logo: content\\b.svg"))?.bytes)).toBe("shared");
  await expect(courseWith("logo: gone.png").then(readLogo)).rejects.toThrow("is missing");
  await expect(courseWith("logo: c.csv").then(readLogo)).rejects.toThrow("no image");
});
