import { join } from "node:path";
import { expect, test } from "vitest";
import { rowsIn } from "../marking/course.ts";
import { folderWith, psetgen } from "../support/cli.ts";
import { exercise } from "../support/exercises.ts";
import { build, serve, visit } from "../support/site.ts";
import { numbersOn } from "./course.ts";

const text = "Add $a = #< a >#$ and $b = #< b >#$. [[total]]";
const course = folderWith({
  "content/course.yaml": "prebuilt: 3",
  "content/sets/all.md": "---\nexercises: [{ id: native, count: 2 }, r, program]\n---\n",
  "exercises/native.md": exercise({
    front: "engine: native\nanswers:\n  total: { type: number }",
    code: "import random\na, b = random.sample(range(99999), 2)\ntotal = a + b",
    text,
  }),
  "exercises/r.md": exercise({
    front: "timeLimit: 60\nanswers:\n  total: { type: number, check: judge }",
    language: "r",
    code: "a <- sample(99999, 1); b <- 1; total <- a + b\njudge <- function(typed) as.numeric(typed) == total",
    text,
  }),
  "exercises/program.md": exercise({
    front: "answers:\n  code: { type: code, file: hi.py, checks: hi/checks.py, points: 5 }",
    text: "Print hi. [[code]]",
  }),
  "exercises/hi/checks.py":
    'import check50\n\n@check50.check()\ndef hi():\n    """says hi"""\n    check50.run("python3 hi.py").stdout("hi").exit(0)\n',
});

test("the page and grade agree on prebuilt instances, R's checks and programs", async () => {
  const site = await serve(await build(course));
  const page = await visit(`${site.url}en/sets/all/?Role=ada`);
  for (const index of [0, 1, 2]) {
    const item = page.locator(".item").nth(index);
    await item.locator("[name=total]").waitFor();
    const [a, b] = await numbersOn(item);
    await item.locator("[name=total]").fill(String(a + b));
  }
  await page.locator(".cm-content").fill('print("hi")');
  await page.locator("#hand-in-button").click();
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("[name=file]").click()]);
  expect(download.suggestedFilename()).toBe("all-ada.psetgen.json");
  await download.saveAs(join(course, "ada.json"));
  await page.close();
  const graded = await psetgen(course, ["grade", "all", "ada.json"]);
  expect(graded.code, graded.stderr).toBe(0);
  expect(rowsIn(join(course, "out/all-grades/grades.csv")).ada).toMatchObject({ total: "8", notes: "" });
});
