// Each page is opened once and left untouched. Then the server is gone, and so is the browser's own cache.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { folderWith, writeFiles } from "../support/cli.ts";
import { exercise } from "../support/exercises.ts";
import { build, serve, visit } from "../support/site.ts";

const fixed = (key: number) =>
  `---\nanswers:\n  n: { type: number, value: ${key} }\n---\nSay ${key}. [[n]]\n`;
const course = folderWith({
  "content/sets/week.md": "---\ndue: 2999-01-01\nexercises: [double, two]\n---\n",
  "content/sets/plain.md": "---\nexercises: [one, two]\n---\n",
  "exercises/a/one.md": fixed(1),
  "exercises/a/two.md": fixed(2),
  "exercises/a/three.md": fixed(3),
  "exercises/b/types.md": `---
tags: [kinds]
answers:
  f: { type: expression, value: x^2 }
  l: { type: list, value: [1, 2] }
  q: { type: quantity, value: 3, unit: km }
---
[[f]] [[l]] [[q]]
`,
  "exercises/b/double.md": exercise({
    front: "answers:\n  d: { type: number }",
    code: "import random\na = random.randint(1, 99999)\nd = 2 * a",
    text: "Double #< a >#. [[d]]",
  }),
  "exercises/b/even.md": exercise({
    front: "answers:\n  e: { type: number, check: is_even }",
    code: "def is_even(text):\n    return int(text) % 2 == 0",
    text: "Name an even number. [[e]]",
  }),
});
beforeAll(() => build(course));

const isInstalled =
  "navigator.serviceWorker.ready.then((r) => !r.installing && !r.waiting && r.active.state)";

/** Ends when the server has had no request for a while. */
async function open(page, site, address: string) {
  await page.goto(site.url + address);
  await expect.poll(() => page.evaluate(isInstalled)).toBe("activated");
  for (let count = -1; count < site.requests.length; await page.waitForTimeout(1000))
    count = site.requests.length;
}

async function goOffline(page, site) {
  site.close();
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
}

async function verdicts(page, typed: Record<string, string>) {
  for (const [name, text] of Object.entries(typed)) await page.locator(`[name=${name}]`).first().fill(text);
  await page.keyboard.press("Enter");
  await page
    .locator(".verdict .word")
    .nth(Object.keys(typed).length - 1)
    .waitFor();
  return page
    .locator(".verdict:has(.word)")
    .evaluateAll((lines) => lines.map((line) => line.dataset.verdict));
}

async function double(page) {
  const [, number] = /Double (\d+)/.exec(await page.getByText(/Double \d+/).innerText());
  return { number, verdicts: await verdicts(page, { d: String(2 * Number(number)) }) };
}

test("after one look at an exercise, everything but the runtime works offline", async () => {
  const site = await serve(join(course, "dist"));
  const page = await visit("about:blank", { hasTouch: true, isMobile: true });
  for (const id of ["types", "double"]) await open(page, site, `en/exercises/${id}/`);
  expect(site.requests.filter((path) => path.includes("runtimes"))).toEqual([]);
  await goOffline(page, site);

  const first = await double(page);
  await page.getByRole("button", { name: "New numbers" }).click();
  await expect.poll(() => page.getByText(/Double \d+/).innerText()).not.toContain(first.number);
  expect([first.verdicts, (await double(page)).verdicts]).toEqual([["correct"], ["correct"]]);

  await page.goto(`${site.url}en/exercises/types`);
  await page.locator("[name=f]").focus();
  await page.locator(".signs button").first().waitFor();
  expect(await verdicts(page, { f: "x*x", l: "1, 2", q: "3000 m" })).toEqual(Array(3).fill("correct"));
  await expect
    .poll(async () => {
      await page.goto(`${site.url}en/done/`, { waitUntil: "networkidle" });
      return page.locator("main").innerText();
    })
    .toMatch(/types.*double/s);

  await page.goto(site.url);
  await page.locator("select[name=path]").selectOption("a");
  await expect.poll(() => page.locator(".rows .title").allInnerTexts()).toEqual(["one", "three", "two"]);
  await page.getByRole("link", { name: "three" }).click();
  await page.getByRole("heading", { name: "You are offline" }).waitFor();
  expect(page.errors).toEqual([]);
});

test("homework, and an answer that a function marks, keep their Python", async () => {
  for (const address of ["en/sets/week/", "en/exercises/even/"]) {
    const site = await serve(join(course, "dist"));
    const page = await visit("about:blank");
    await open(page, site, address);
    await goOffline(page, site);
    const isSet = address.includes("sets");
    await page.goto(site.url + address + (isSet ? "?Role=ash" : ""));
    expect(isSet ? (await double(page)).verdicts : await verdicts(page, { e: "8" })).toEqual(["correct"]);
    expect((await page.locator(".exercise .notice").allInnerTexts()).join("")).toBe("");
    await page.context().close();
  }
});

test("a new deployment renews the pages that were kept, and drops those that are gone", async () => {
  const edited = folderWith();
  cpSync(course, edited, { recursive: true });
  const site = await serve(join(edited, "dist"));
  const page = await visit("about:blank");
  for (const address of ["en/sets/plain/", "en/exercises/three/"]) await open(page, site, address);
  writeFiles(edited, { "exercises/a/one.md": fixed(11) });
  rmSync(join(edited, "exercises/a/three.md"));
  await build(edited);
  await page.evaluate("navigator.serviceWorker.ready.then((registration) => registration.update())");
  await expect.poll(() => page.evaluate(isInstalled)).toBe("activated");
  await goOffline(page, site);

  await page.goto(`${site.url}en/sets/plain/`);
  await page.getByText("Say 2.").waitFor();
  await page.getByText("Say 11.").waitFor();
  expect(await verdicts(page, { n: "11" })).toEqual(["correct"]);
  await page.goto(`${site.url}en/exercises/three/`);
  await page.getByRole("heading", { name: "You are offline" }).waitFor();
});
