// What release 2 left in a browser, and a history that it exported.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { build, serve, visit } from "../support/site.ts";

const FIXTURE = join(import.meta.dirname, "../fixtures/release-2/browser");
const course = folderWith();
let site: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  cpSync(FIXTURE, course, { recursive: true });
  site = await serve(await build(course));
});

const textOf = (page, selector) => expect.poll(() => page.locator(selector).allInnerTexts().then(String));
const blanksOn = (page) =>
  expect.poll(() => page.locator(".blank [name]").evaluateAll((all) => all.map(({ value }) => value)));

async function oldBrowser() {
  const page = await visit(`${site.url}icon.svg`, { serviceWorkers: "block" });
  await page.evaluate(
    (old) => {
      Object.assign(localStorage, old.localStorage);
      const request = indexedDB.open(old.name, old.version);
      request.onupgradeneeded = () => {
        for (const [name, { keyPath, records }] of Object.entries(old.stores)) {
          const store = request.result.createObjectStore(name, { keyPath });
          for (const record of records) store.put(record);
        }
      };
      return new Promise((resolve) => (request.onsuccess = () => resolve(request.result.close())));
    },
    JSON.parse(readFileSync(join(FIXTURE, "storage.json"), "utf8")),
  );
  return page;
}

test("each student finds their answers, drafts and attempts", async () => {
  const page = await oldBrowser();
  const shows = async (path, typed) => {
    await page.goto(`${site.url}en/${path}`);
    await blanksOn(page).toEqual(typed);
    await textOf(page, ".earlier:visible").toBe("");
  };
  await shows("exercises/mixed/", ["6", ""]);
  await shows("sets/week/", ["55", "12", "Nobody's essay"]);
  await textOf(page, ".problem").toContain("Add 27 and 82");
  await shows("contents/?mixed&cheader=Extra&Role=Bob", ["", "Bob's essay"]);
  await shows("exercises/sum/?seed=2&Role=Ada", ["77"]);
  await page.goto(`${site.url}en/done/`);
  await textOf(page, "#found").toBe("Attempts: 2 of 2");
  await page.getByRole("link", { name: "Reopen" }).first().click();
  await blanksOn(page).toEqual(["155", "13", "Ada's essay"]);
  await textOf(page, ".verdict .word").toBe("Correct,Answer 1: Incorrect");
  expect(await page.evaluate("String(Object.keys(localStorage))")).not.toMatch(/draft|visitor/);
  expect(page.errors).toEqual([]);
});

test("an exported history is imported", async () => {
  const page = await visit(`${site.url}en/done/`, { serviceWorkers: "block" });
  await textOf(page, "#found").toMatch(/None yet/);
  await page.locator("#history-file").setInputFiles(join(FIXTURE, "ada.history.json"));
  await textOf(page, "#found").toBe("Attempts: 2 of 2");
  await page.goto(`${site.url}en/todo/`);
  await textOf(page, "#sets li").toMatch(/2 of 2 answered · 1 correct/);
});
