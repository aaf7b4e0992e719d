// Whose work it is, and what counts.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { folderWith, psetgen, writeFiles } from "../support/cli.ts";
import { exercise } from "../support/exercises.ts";
import { accessibilityProblems, build, serve, visit } from "../support/site.ts";

const sum = (most, words = "Add") =>
  exercise({
    front: "title: Sum\ntags: [adding]\nanswers:\n  total: { type: number }",
    code: `import random\na, b = random.randint(10, ${most}), random.randint(10, ${most})\ntotal = a + b`,
    text: `${words} #< a ># and #< b >#. [[total]]`,
  });
const course = folderWith({
  "content/course.yaml": "title: Class\nlanguages: [en, de]\nprebuilt: 3",
  "content/sets/week.md": "---\ntitle: Week\nexercises: [dozen, steps]\n---\n",
  "content/sets/sums.md": "---\ntitle: Sums\nexercises: [{ id: sum, count: 2 }]\n---\n",
  "content/sets/test.md": "---\ntitle: Test\nattempts: 2\nexercises: [dozen, why]\n---\n",
  "exercises/sum.md": sum(999),
  "exercises/dozen.md": exercise({
    front: "title: Dozen\ntags: [counting]\nanswers:\n  n: { type: number, value: 12 }",
    text: "A dozen: [[n]]",
  }),
  "exercises/why.md": exercise({
    front: "title: Why\nanswers:\n  m: { type: quantity, value: 2, unit: m }\n  why: { type: essay }",
    text: "Two metres: [[m]] Why? [[why]]",
  }),
  "exercises/steps.md": exercise({
    front: `title: Steps
answers:
  steps: { type: order, value: [wake, wash, work] }
  pairs: { type: match, value: { cat: purrs, dog: barks } }`,
    text: "[[steps]]\n\n[[pairs]]",
  }),
});
const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true };
let site: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  site = await serve(await build(course));
});

const open = (path, options = {}) => visit(site.url + path, { serviceWorkers: "block", ...options });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const textOf = (scope, selector) => expect.poll(() => scope.locator(selector).allInnerTexts().then(String));
const typedIn = (scope, name) => expect.poll(() => scope.locator(`[name=${name}]`).first().inputValue());
const item = (page, index) => page.locator(".item").nth(index);
const sumOn = async (scope) =>
  String(
    (await scope.locator(".problem").innerText())
      .match(/\d+/g)
      .slice(0, 2)
      .reduce((a, b) => +a + +b),
  );

async function answer(scope, name, typed) {
  await scope.locator(`[name=${name}]`).fill(typed);
  await button(scope, "Check").click();
  await textOf(scope, ".score").toMatch(/point/);
}

/** Waits until the page's store has this text, as a student's next click would. */
function stored(page, typed) {
  const read = async () =>
    (await indexedDB.databases()).length === 0
      ? []
      : new Promise((resolve) => {
          const request = indexedDB.open("psetgen /stats101/");
          request.onsuccess = ({ target: { result } }) => {
            result.transaction("blanks").objectStore("blanks").getAll().onsuccess = ({ target }) =>
              resolve(target.result.map((blank) => blank.typed));
            result.close();
          };
        });
  return expect.poll(() => page.evaluate(read)).toContain(typed);
}

async function download(page, name, file) {
  const [saved] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  await saved.saveAs(join(course, file));
  return join(course, file);
}

async function handIn(page, file = "hand-in.json") {
  await button(page, "Hand in").click();
  const path = await download(page, "Save the file", file);
  await button(page, "Close").click();
  return JSON.parse(readFileSync(path, "utf8"));
}

test("another id is another student, and no draft shows for another student or on another link", async () => {
  const page = await open("en/contents/?dozen&cheader=Monday");
  await page.fill("[name=n]", "11");
  await textOf(page, "#id-changes:visible").toMatch(/new numbers/);
  await page.goto(`${site.url}en/contents/?dozen&cheader=Tuesday`);
  await typedIn(page, "n").toBe("");
  await page.goto(`${site.url}en/sets/week/`);
  await answer(item(page, 0), "n", "12");
  await page.fill("#student", "Ada");
  await page.keyboard.press("Enter");
  await textOf(page, "#owner").toMatch(/Ada/);
  await typedIn(page, "n").toBe("12");
  await textOf(page, "#set-progress").toBe("1 of 2 solved");
  await page.goto(`${site.url}en/exercises/dozen/`);
  await page.fill("[name=n]", "99");
  await stored(page, "99");

  const become = async (id) => {
    await page.goto(`${site.url}en/sets/week/`);
    await page.getByRole("link", { name: "Not you?" }).click();
    await page.locator("[name=id]:focus").waitFor();
    await page.keyboard.type(id);
    await page.keyboard.press("Enter");
    await textOf(page, "#names .notice").toMatch(new RegExp(`You now work as: ${id}`, "i"));
    await page.getByRole("link", { name: "Back to the set" }).click();
  };
  await become("Bob");
  await textOf(page, "#set-progress").toBe("0 of 2 solved");
  await typedIn(page, "n").toBe("");
  await page.goto(`${site.url}en/exercises/dozen/`);
  await button(page, "Check").click();
  await textOf(page, ".verdict .word").toBe("Not answered");
  await page.goto(`${site.url}en/done/`);
  await textOf(page, "#found").toMatch(/None yet/);
  await become("ada");
  await typedIn(page, "n").toBe("12");
  await page.goto(`${site.url}en/exercises/dozen/`);
  await typedIn(page, "n").toBe("99");
  expect(page.errors).toEqual([]);
});

test("what is right stays in the set, and a correction from Done gets there", async () => {
  const page = await open("en/sets/week/?Role=Ada");
  await answer(item(page, 0), "n", "13");
  await item(page, 1).locator(".move").nth(1).click();
  await item(page, 1).getByLabel("cat").selectOption("barks");
  await button(item(page, 1), "Check").click();
  await button(item(page, 1), "Try again").click();
  await expect.poll(() => item(page, 1).locator(".blank :focus").count()).toBe(1);
  await page.goto(`${site.url}en/done/`);
  await textOf(page, "#attempts .typed").toMatch(/^w\w+, w\w+, w\w+\s.*cat → barks/s);
  await page.locator("#attempts li", { hasText: "Dozen" }).getByRole("link", { name: "Reopen" }).click();
  await textOf(item(page, 0), ".verdict .word").toBe("Incorrect");
  await answer(item(page, 0), "n", "12");
  expect(await button(item(page, 0), "Try again").count()).toBe(0);
  await page.reload();
  await textOf(page, "#total").toMatch(/^Total: 1 of 3/);
  expect((await handIn(page)).questions[0]).toMatchObject({ typed: { n: "12" }, checks: 2 });
  await page.goto(`${site.url}en/exercises/dozen/`);
  await textOf(page, ".heading .solved").toBe("Solved");
  expect(page.errors).toEqual([]);
});

test("new numbers copy no other question, and a wrong try on them takes nothing away", async () => {
  const page = await open("en/sets/sums/");
  await item(page, 1).locator("[name=total]").waitFor();
  const taken = [await sumOn(item(page, 0)), await sumOn(item(page, 1))];
  await answer(item(page, 0), "total", taken[0]);
  site.blocked = /runtimes/;
  await button(item(page, 0), "New numbers").click();
  await typedIn(page, "total").toBe("");
  expect(taken).not.toContain(await sumOn(item(page, 0)));
  await answer(item(page, 0), "total", "1");
  await page.reload();
  await typedIn(page, "total").toBe("1");
  await textOf(page, "#set-progress").toBe("1 of 2 solved");
  await textOf(page, "#total").toMatch(/^Total: 1 of 2/);
  site.blocked = /^$/;
});

test("attempts limit the checks through reloads, a late id and a cleared history, and the report shows them", async () => {
  const page = await open("en/sets/test/");
  const dozen = item(page, 0);
  await answer(dozen, "n", "ten or so");
  await answer(dozen, "n", "10");
  await button(dozen, "Check").click();
  await textOf(dozen, ".checks-left").toBe("Checks left: 1");
  await page.goto(`${site.url}en/sets/test/?Role=Ada`);
  await button(dozen, "Try again").click();
  await page.goto(`${site.url}en/done/`);
  expect(await page.getByRole("link", { name: "Reopen" }).getAttribute("href")).toBe("../sets/test/#dozen.1");
  await page.locator("#attempts button").click();
  await textOf(page, "#found").toMatch(/None yet/);
  await page.goto(`${site.url}en/sets/test/`);
  await answer(dozen, "n", "11");
  await textOf(dozen, ".checks-left:focus").toBe("No checks left");
  for (const typed of ["3 m", "2 m"]) await answer(item(page, 1), "m", typed);
  await page.reload();
  await textOf(page, ".checks-left").toBe("No checks left,No checks left");
  expect(await dozen.locator(":is(input, button):visible:enabled").count()).toBe(0);
  await page.fill("[name=why]", "An essay is never locked");
  await button(page, "Check all").click();
  expect(await accessibilityProblems(page)).toEqual([]);
  const { questions } = await handIn(page, "test.json");
  expect(questions).toMatchObject([{ typed: { n: "11" }, checks: 2 }, { checks: 2 }]);
  const graded = await psetgen(course, ["grade", "test", "test.json"]);
  expect(graded.code, graded.stderr).toBe(0);
  await page.goto(pathToFileURL(join(course, "out/test-grades/report.html")).href);
  await textOf(page, "#students .checks").toBe("2 checks,2 checks");
});

test("an export holds what was never checked, and an import shows it, for one student", async () => {
  const phone = await open("en/exercises/why/");
  await phone.fill("[name=why]", "Half an essay");
  await phone.reload();
  await typedIn(phone, "why").toBe("Half an essay");
  await stored(phone, "Half an essay");
  await phone.goto(`${site.url}en/sets/sums/`);
  await item(phone, 1).locator("[name=total]").fill("77");
  const numbers = await sumOn(item(phone, 1));
  await phone.goto(`${site.url}en/done/`);
  const nameless = await download(phone, "Export", "nameless.json");
  await phone.goto(`${site.url}en/sets/week/?Role=Ada&Class=7a`);
  await phone.fill("[name=n]", "12");
  await phone.goto(`${site.url}en/done/`);
  const named = await download(phone, "Export", "named.json");

  const take = async (page, file) => {
    await page.goto(`${site.url}en/done/`);
    await page.locator("#found:not(:empty)").waitFor();
    await page.locator("#history-file").setInputFiles(file);
    await textOf(page, "#moved").toMatch(/^Imported/);
  };
  const laptop = await open("en/");
  await take(laptop, nameless);
  await laptop.locator("#drafts").getByRole("link", { name: "Why" }).click();
  await typedIn(laptop, "why").toBe("Half an essay");
  await laptop.goto(`${site.url}en/sets/sums/`);
  await typedIn(item(laptop, 1), "total").toBe("77");
  expect(await sumOn(item(laptop, 1))).toBe(numbers);
  const tablet = await open("en/org/?Role=ada");
  tablet.on("dialog", (dialog) => dialog.accept());
  await textOf(tablet, "#role").toBe("ada");
  await take(tablet, nameless);
  for (const page of [laptop, tablet]) {
    await take(page, named);
    await page.goto(`${site.url}en/sets/week/`);
    await typedIn(page, "n").toBe("12");
    await page.goto(`${site.url}en/org/`);
    await textOf(page, "#roles .title").toMatch(/^ada$/i);
  }
});

test("a page that cannot load its store says that nothing is saved", async () => {
  const page = await open("en/exercises/dozen/");
  await page.route(/practice-/, (route) => route.abort());
  await answer(page, "n", "12");
  await textOf(page, "#unsaved").toMatch(/Nothing is being saved/);
});

test("typing during a slow check gives no score, and says so", async () => {
  const page = await open("en/sets/test/");
  const why = item(page, 1);
  await why.locator("[name=m]").fill("2 m");
  await why.locator("form").evaluate(async (form) => {
    form.requestSubmit();
    await new Promise((resolve) =>
      new MutationObserver(resolve).observe(form, { childList: true, subtree: true }),
    );
    form.elements.m.value = "3 m";
    form.elements.m.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await textOf(why, ".score").toMatch(/changed your answer during the check/);
  await textOf(why, "[data-name=m] .verdict").toBe("");
});

test("a wrong address is answered in its language, or else in the reader's", async () => {
  const page = await open("en/nosuch/", { locale: "de" });
  const english = await page.locator("h1").innerText();
  for (const path of ["de/sets/nosuch/", "nosuch"]) {
    await page.goto(site.url + path);
    await textOf(page, "html[lang=de] h1").toMatch(/Seite/);
    expect(await page.locator("main a").getAttribute("href")).toBe("/stats101/de/");
  }
  expect([english, page.errors]).toEqual([expect.stringMatching(/page/i), []]);
});

test("on a phone: tags keep ticks, a place outlasts a reload, and nothing is in the way", async () => {
  const page = await open("en/", PHONE);
  await page.getByLabel("Select Why").check();
  await page.getByRole("link", { name: "counting" }).click();
  await textOf(page, ".rows .title").toBe("Dozen");
  await textOf(page, "#picked [role=status]").toBe("Selected: 1");
  await expect.poll(async () => (await page.locator(".rows li").boundingBox()).y).toBeLessThan(560);

  for (const path of ["contents/?dozen=3&&why", "contents/?dozen=2&&", "sets/week/?&&"]) {
    await page.goto(`${site.url}en/${path}`);
    await button(page, "Next").click();
    await page.reload();
    await textOf(page, "#place").toMatch(/^2 of/);
  }

  await page.goto(`${site.url}en/sets/test/?Role=Ada`);
  await page.locator("[name=m]").tap();
  const keys = page.locator(".signs button");
  await keys.first().waitFor();
  expect(await keys.evaluateAll((all) => all.filter((key) => key.scrollWidth > key.clientWidth).length)).toBe(
    0,
  );
  expect(await page.locator("#keeping").isVisible()).toBe(false);
  await page.fill("[name=m]", "2");
  await textOf(page, "#sheet ~ #keeping:visible").toMatch(/Safari/);
});

test("a series of printed versions can be printed again, on any device", async () => {
  site.blocked = /runtimes/;
  const papersOn = async (page, prepare = async () => {}) => {
    await page.evaluate("window.print = () => {}");
    await button(page, "Print versions").click();
    await page.locator("#print[open]").waitFor();
    await prepare();
    await page.locator("#print [value=print]").click();
    await page.locator("#papers [name=print]:focus").waitFor();
    const text = await page.locator("#papers").innerText();
    await page.reload();
    await page.locator("[name=total]").waitFor();
    return text;
  };
  const [page, other] = [await open("en/contents/?sum"), await open("en/contents/?sum")];
  for (const each of [page, other]) await each.locator("[name=total]").waitFor();
  const first = await papersOn(page);
  const [, series] = /Copy 1 \((.+?)\)/.exec(first);
  expect(await papersOn(page)).toBe(first);
  expect(await papersOn(other, () => other.fill("[name=series]", series))).toBe(first);
  site.blocked = /^$/;
});

test("a new deployment keeps an answer beside a mended sentence, but not beside new numbers", async () => {
  const page = await open("en/exercises/sum/");
  const total = await sumOn(page);
  await answer(page, "total", total);
  await stored(page, total);
  const deploy = async (text) => {
    writeFiles(course, { "exercises/sum.md": text });
    await build(course);
    await page.reload();
  };
  await deploy(sum(999, "Please add"));
  await textOf(page, ".earlier").toMatch(/has changed/);
  await typedIn(page, "total").toBe(total);
  await deploy(sum(99_999));
  await textOf(page, ".earlier").toContain(`you had: ${total}`);
  await typedIn(page, "total").toBe("");
  await textOf(page, ".verdict").toBe("");
  await answer(page, "total", await sumOn(page));
  await textOf(page, ".earlier").toBe("");
});

test("work follows a set and an exercise that are renamed", async () => {
  const page = await open("en/sets/week/?Role=Ada");
  await answer(item(page, 0), "n", "12");
  await handIn(page);
  const dozen = readFileSync(join(course, "exercises/dozen.md"), "utf8");
  for (const file of ["exercises/dozen.md", "content/sets/week.md", "content/sets/test.md"])
    rmSync(join(course, file));
  writeFiles(course, {
    "exercises/twelve.md": dozen.replace("title:", "formerly: dozen\ntitle:"),
    "content/sets/first.md": "---\ntitle: Week\nformerly: week\nexercises: [twelve, steps]\n---\n",
  });
  await build(course);
  await page.goto(`${site.url}en/todo/`);
  await textOf(page, "#sets").toMatch(/1 of 2 answered · 1 correct\s+Hand-in made/);
  await page.goto(`${site.url}en/done/`);
  await page.getByRole("link", { name: "Reopen" }).click();
  await textOf(item(page, 0), ".verdict .word").toBe("Correct");
  await page.fill("[name=n]", "13");
  await page.reload();
  await typedIn(page, "n").toBe("13");
  expect((await handIn(page)).questions[0]).toMatchObject({ exercise: "twelve", typed: { n: "13" } });
});
