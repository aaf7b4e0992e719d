import { beforeAll, expect, test } from "vitest";
import { startServer } from "../../src/hosts/node/file-server.ts";
import { folderWith } from "../support/cli.ts";
import { accessibilityProblems, build, serve, visit } from "../support/site.ts";

const asking = (title, key, text = "") =>
  `---\ntitle: ${title}\nanswers:\n  x: { type: number, value: ${key} }\n---\n${text} $x - 1 = ${key - 1}$: [[x]]\n\n## Hint\n\nAdd one.\n`;
const course = folderWith({
  "content/course.yaml": "languages: [en, de, ar]\nprintVersions: false",
  "content/wording/de.yaml": "problem:\n  check: Kontrollieren",
  "content/sets/week.md": "---\ntitle: Week\nexercises: [one, two, three]\n---\n",
  "content/sets/drill.md": "---\ntitle: Drill\nprintVersions: true\nexercises: [one]\n---\n",
  "exercises/sums/one.md": asking("One", 1),
  "exercises/sums/one.ar.md": "---\ntitle: واحد\n---\nحل المعادلة $x - 1 = 0$: [[x]]",
  "exercises/ratios/two.md": asking("Two", 2),
  "exercises/ratios/three.md": asking("Three", 3),
});
const PHONE = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };
let site: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  site = await serve(await build(course));
});

const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const textsOf = (scope, selector) => expect.poll(() => scope.locator(selector).allInnerTexts());

async function answer(scope, typed) {
  await scope.locator("[name=x]").fill(typed);
  await button(scope, "Check").click();
  return scope.locator(".verdict .word").innerText();
}

test("the home page shows what is solved, how topics are going, and leads to the weakest", async () => {
  const page = await visit(`${site.url}en/sets/week/`, PHONE);
  await page.addInitScript("navigator.storage.persist = async () => sessionStorage.setItem('asked', 1)");
  await page.reload();
  await page.locator("#student").fill("Ada");
  await button(page, "Start").click();
  await textsOf(page, "#owner").toEqual([expect.stringContaining("Ada")]);
  expect(await answer(page.locator(".item").nth(0), "1")).toBe("Correct");
  expect(await answer(page.locator(".item").nth(1), "9")).toBe("Incorrect");
  await textsOf(page, "main").toEqual([expect.stringMatching(/Not handed in yet.*Safari/)]);
  await expect.poll(() => page.evaluate("sessionStorage.asked")).toBe("1");

  await page.goto(`${site.url}en/`);
  await textsOf(page, ".rows li:has(.solved) .title").toEqual(["One"]);
  await textsOf(page, ".set-progress").toContain("1 of 3 solved");
  await textsOf(page, ".topics .topic").toEqual([
    expect.stringMatching(/ratios/i),
    expect.stringMatching(/sums/i),
  ]);
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  await page.locator("#practise").click();
  await textsOf(page, ".item > h2").toEqual(["1. Two", "2. Three"]);
  expect(page.errors).toEqual([]);
});

test.each([
  ["exercises/one/", 1],
  ["sets/week/", 3],
])("Share's snippet embeds %s, sized to fit, where a frame has no storage", async (path, count) => {
  const page = await visit(`${site.url}en/${path}`);
  await page.waitForLoadState("networkidle");
  await button(page, "Share").click();
  await page.getByText("Embed in a page").click();
  const snippet = await page.locator("#share [name=snippet]").inputValue();
  const notes = await startServer(() => ({
    name: ".html",
    content: `<!doctype html><h1>Notes</h1>${snippet}`,
  }));
  try {
    await page.addInitScript(() => {
      const refuse = () => {
        throw new DOMException("Access is denied", "SecurityError");
      };
      for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"])
        Object.defineProperty(window, name, { get: refuse });
      Object.defineProperty(Navigator.prototype, "serviceWorker", { get: refuse });
    });
    await page.goto(notes.url);
    const frame = page.frameLocator("iframe");
    await expect.poll(() => frame.locator("[name=x]").count()).toBe(count);
    expect(await frame.locator(".masthead").isVisible()).toBe(false);
    const first = frame.locator(".exercise").first();
    expect(await answer(first, "1")).toBe("Correct");
    await first.getByText("Hint").click();
    const spare = () =>
      frame.locator("html").evaluate(() => innerHeight - document.body.getBoundingClientRect().bottom);
    await expect.poll(async () => Math.abs(await spare())).toBeLessThan(2);
    expect(await frame.locator("#unsaved").isVisible()).toBe(false);
    expect(page.errors).toEqual([]);
  } finally {
    notes.close();
  }
});

test("only a browser that is too old is told so", async () => {
  const page = await visit(`${site.url}en/exercises/one/`);
  expect(await page.locator("#too-old").isVisible()).toBe(false);
  await page.addInitScript(() => {
    const refuseLookBehind = (Real, args) => {
      if (String(args[0]).includes("(?<=")) throw new SyntaxError("invalid group specifier name");
      return new Real(...args);
    };
    window.RegExp = new Proxy(RegExp, { construct: refuseLookBehind });
  });
  await page.reload();
  await textsOf(page, "#too-old:visible").toEqual([expect.stringContaining("16.4")]);
});

test("a course turns Print versions off, and a set may turn it on", async () => {
  const page = await visit(site.url);
  await page.waitForURL(/en\/$/);
  for (const [path, count] of [
    ["sets/week/", 0],
    ["contents/?one", 0],
    ["sets/drill/", 1],
  ]) {
    await page.goto(`${site.url}en/${path}`);
    await page.locator("[name=x]").first().waitFor();
    expect(await page.locator("#print-button").count(), path).toBe(count);
  }
  expect(page.errors).toEqual([]);
});

test("a page has the course's own words, and loads no other language", async () => {
  const page = await visit("about:blank", { serviceWorkers: "block" });
  const texts = [];
  page.on("response", (response) => texts.push(response.text()));
  await page.goto(`${site.url}de/exercises/two/`, { waitUntil: "networkidle" });
  await page.locator("[name=x]").fill("2");
  await button(page, "Kontrollieren").click();
  await textsOf(page, ".verdict .word").toEqual(["Richtig"]);
  expect(String(await Promise.all(texts))).not.toMatch(/Partly correct|Check the sign/);
});

test("a page in Arabic runs from the right, and its maths from the left", async () => {
  const page = await visit(`${site.url}ar/exercises/one/`, PHONE);
  const directionOf = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((it) => getComputedStyle(it).direction);
  expect(await Promise.all(["h1", ".problem .text", ".katex", "[name=x]"].map(directionOf))).toEqual([
    "rtl",
    "rtl",
    "ltr",
    "ltr",
  ]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  await page.goto(`${site.url}ar/exercises/two/`);
  expect(await directionOf(".problem .text")).toBe("ltr");
});
