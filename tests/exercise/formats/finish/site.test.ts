// Macros, chemistry and pictures in instances that a browser shows or makes.
import { beforeAll, expect, test } from "vitest";
import { folderWith } from "../../../support/cli.ts";
import { exercise } from "../../../support/exercises.ts";
import { build, serve, visit } from "../../../support/site.ts";

const code = "import random\nn = random.randint(10**5, 10**6)\ndef is_big(text): return int(text) >= n";
const sample = (text, answer = "type: number") =>
  exercise({ front: `answers:\n  n: { ${answer} }`, code, text: `#< n >#: [[n]]\n\n${text}` });
let site: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  const course = folderWith({
    "content/course.yaml": "prebuilt: 2",
    "content/macros.tex": "\\newcommand{\\Var}{\\operatorname{Var}}",
    "exercises/fixed.md": sample("$\\Var \\tidy{1x}$ \\ce{H2O}\n\n```tikz\n\\draw (0,0) circle (1);\n```"),
    "exercises/drawn.md": sample("$x$\n\n```tikz\n\\node {#< n >#};\n```", "type: number, check: is_big"),
  });
  site = await serve(await build(course));
});

const numberOn = async (page) => /\d+/.exec(await page.locator(".problem").innerText())[0];

async function freshNumbers(page, count) {
  const numbers = [await numberOn(page)];
  while (numbers.length < count) {
    await page.click('[data-action="fresh"]');
    await expect.poll(() => numberOn(page)).not.toBe(numbers.at(-1));
    numbers.push(await numberOn(page));
    const image = page.locator(".problem img");
    await expect.poll(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
    if (page.url().includes("drawn")) expect(await image.getAttribute("alt")).toContain(numbers.at(-1));
  }
  return numbers;
}

async function hasFetchedChemistry() {
  const scripts = [...new Set(site.requests)].filter((path) => path.endsWith(".js"));
  const texts = await Promise.all(scripts.map(async (path) => (await fetch(new URL(path, site.url))).text()));
  return texts.some((text) => text.includes("mhchem bug"));
}

test("a page whose picture has drawn values cycles through prebuilt instances, and still runs its check", async () => {
  const page = await visit(`${site.url}en/exercises/drawn/`, { serviceWorkers: "block" });
  const numbers = await freshNumbers(page, 4);
  expect(new Set(numbers).size).toBe(2);
  await page.fill(".blank input", "2000000");
  await page.click('[data-action="check"]');
  await expect.poll(() => page.locator(".problem").innerText()).toContain("Correct");
  expect([await hasFetchedChemistry(), page.errors]).toEqual([false, []]);
});

test("fresh instances have the macros, the chemistry and a fixed picture", async () => {
  const page = await visit(`${site.url}en/exercises/fixed/`);
  expect(new Set(await freshNumbers(page, 4)).size).toBe(4);
  expect(await page.locator(".problem math").first().locator("mi").allTextContents()).toEqual(["Var", "x"]);
  expect(await page.locator(".problem math").last().locator("mn").allTextContents()).toEqual(["2"]);
  expect([await hasFetchedChemistry(), page.errors, site.missing]).toEqual([true, [], []]);
});
