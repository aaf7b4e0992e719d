import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { beforeAll, expect, test } from "vitest";
import { sealedSeed } from "../../src/marking/hand-ins/sealed.ts";
import { folderWith, psetgen, writeFiles } from "../support/cli.ts";
import { exercise } from "../support/exercises.ts";
import { accessibilityProblems, build, serve, visit } from "../support/site.ts";

const set = (settings) => `---\n${settings}\nexercises: [product, kinds, greet]\n---\n`;
const course = folderWith({
  "content/sets/week.md": set("sealed: true\ndue: 2999-01-01"),
  "exercises/open.md": exercise({ front: "answers:\n  n: { type: number, value: 1 }", text: "One: [[n]]" }),
  "exercises/product.md": exercise({
    front: "answers:\n  p: { type: number, feedback: { near: HIDDEN slip } }",
    code: "import random\na, b = random.randint(1000, 9999), random.randint(1000, 9999)\np = a * b  # HIDDEN\nnear = p + 1",
    text: "Multiply #< a ># by #< b >#. [[p]]\n\n## Solution\n\nHIDDEN working: #< p >#",
  }),
  "exercises/kinds.md": exercise({
    front: `answers:
  c: { type: choice, value: HIDDEN, options: [{ value: HIDDEN, label: Oslo }, Bergen] }
  s: { type: choices, value: [two, three], options: [two, three, four] }
  o: { type: order, value: [wake, wash, work] }
  m: { type: match, value: { cat: purrs, dog: barks } }
  t: { type: text, value: HIDDEN, pattern: HIDDEN+ }
  q: { type: quantity, value: 864213, unit: kWh }
  x: { type: expression, value: 864213*x }
  e: { type: equation, value: y < 864213*x }
  i: { type: interval, value: "[0, 864213]" }
  l: { type: list, value: [1, 864213] }
  a: { type: matrix, value: [[1, 864213]] }`,
    text: [..."csomtqxeila"].map((name) => `[[${name}]]`).join("\n\n"),
  }),
  "exercises/greet-checks/.cs50.yml":
    "check50:\n  checks:\n    greets:\n      - run: python3 greet.py\n        stdout: HIDDEN",
  "exercises/greet.md": exercise({
    front: `answers:
  program:
    type: code
    file: greet.py
    solution: |
      print("HIDDEN")
    checks: greet-checks`,
    text: "Greet. [[program]]",
  }),
});
const TYPED = {
  t: "hidden",
  q: "864.213 MWh",
  x: "x*864213",
  e: "y<864213x",
  i: "[0;864213]",
  l: "1; 864213",
  a: "1 864213",
};
const dist = join(course, "dist");
const textsIn = (folder) =>
  glob
    .sync(["**", "!runtimes", "!assets"], { cwd: folder, dot: true })
    .map((file) => readFileSync(join(folder, file), "utf8"));
const grade = () => psetgen(course, ["grade", "week", "ash.json"]);
beforeAll(() => build(course));

test("no file of the site has a key, a generator, a seed or a solution", () => {
  const site = textsIn(dist).join("\n");
  const { secret } = JSON.parse(readFileSync(join(course, "records/week/set-secret.json"), "utf8"));
  const products = [...site.matchAll(/Multiply (\d+) by (\d+)/g)].map(([, a, b]) => String(a * b));
  const seeds = products.map((_, index) =>
    String(sealedSeed(secret, { name: "week" }, "product", index + 1)),
  );
  expect(new Set(products).size).toBe(30);
  const secrets = [secret, ...products, ...seeds, "HIDDEN", btoa("HIDDEN"), "864213", "kWh", "randint"];
  expect(secrets.filter((text) => new RegExp(`\\b${text.replace(/=+$/, "")}`).test(site))).toEqual([]);
  const bundles = textsIn(dist).filter((text) => text.startsWith('{"card"') && text.includes('"isSealed"'));
  expect(bundles).toHaveLength(3);
  expect([...new Set(bundles.join().match(/"key":[^,}]+/g))]).toEqual(['"key":"0 < 0"']);
  expect(glob.sync("{api,en/exercises}/*", { cwd: dist, onlyDirectories: true })).toEqual([
    "api/open",
    "en/exercises/open",
  ]);
});

test("the page echoes and marks nothing, grade marks from the record, and the release shows the solutions", async () => {
  const site = await serve(dist);
  const page = await visit(`${site.url}en/sets/week/?Role=ash`, { serviceWorkers: "block" });
  const [, a, b] = /(\d+) by (\d+)/.exec(await page.getByText(/Multiply \d+/).innerText());
  for (const [name, text] of Object.entries({ ...TYPED, p: String(a * b) })) {
    await page.locator(`[name=${name}]`).fill(text);
    await page.locator(`.blank[data-name=${name}] .echo`).getByText("Read as").waitFor();
  }
  await page.keyboard.press("Enter");
  for (const label of ["Oslo", "two", "three"]) await page.getByLabel(label, { exact: true }).check();
  await page.getByLabel("cat").selectOption({ label: "purrs" });
  await page.getByLabel("dog").selectOption({ label: "barks" });
  await page.locator(".cm-content").fill('print("HIDDEN")');
  expect(await page.getByRole("button", { name: /Check|New numbers|Print/ }).count()).toBe(0);
  expect(await page.locator(".verdict .word, .solution").count()).toBe(0);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.locator("#hand-in-button").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save the file" }).click(),
  ]);
  await download.saveAs(join(course, "ash.json"));
  expect(await page.locator("#hand-in .progress").innerText()).toBe("3 of 3 answered. Blanks left empty: 1.");
  const done = await page.context().newPage();
  await done.goto(`${site.url}en/done/`);
  const draft = done.locator("#drafts li", { hasText: "Oslo" });
  expect(await draft.innerText()).toContain("cat → purrs");
  expect(await draft.getByRole("link").getAttribute("href")).toContain("sets/week/");
  await done.close();

  // All but the order, which was left alone.
  const graded = await grade();
  expect(graded.code, graded.stderr).toBe(0);
  const grades = () => readFileSync(join(course, "out/week-grades/grades.csv"), "utf8");
  const before = grades();
  expect(before).toMatch(/ash,.*,1,10,1,12/);

  renameSync(join(course, "records"), join(course, "lost"));
  expect((await grade()).stderr).toContain("Put back records/week/");
  renameSync(join(course, "lost"), join(course, "records"));

  writeFileSync(
    join(course, "content/sets/week.md"),
    set("sealed: true\ndue: 2999-01-01\nsolutions: always"),
  );
  await build(course);
  await page.reload();
  await page.getByText("Solution", { exact: true }).first().click();
  await page.getByText(`HIDDEN working: ${a * b}`).waitFor();
  expect(await page.getByLabel("Oslo").isChecked()).toBe(true);
  await page.locator("[name=p]").press("Enter");
  await page.locator(".verdict[data-name=p][data-verdict=correct]").waitFor();
  expect(page.errors).toEqual([]);

  writeFileSync(join(course, "content/sets/week.md"), set("due: 2999-01-01"));
  await grade();
  expect(grades()).toBe(before);
});

test("an open set cannot ask what a sealed one does, and GitHub cannot build one", async () => {
  writeFiles(course, { "content/sets/week.md": set("sealed: true") });
  expect((await psetgen(course, ["build"], { GITHUB_ACTIONS: "true" })).stderr).toContain("psetgen publish");
  writeFiles(course, { "content/sets/drill.md": "---\nexercises: [product]\n---\n" });
  expect((await psetgen(course, ["build"])).stderr).toMatch(/drill.md.*"product".*sealed/);
});
