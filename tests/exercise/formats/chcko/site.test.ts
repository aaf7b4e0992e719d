import { beforeAll, expect, test } from "vitest";
import { renderMarkdown } from "../../../../src/exercise/render/markdown.ts";
import { psetgen } from "../../../support/cli.ts";
import { build, serve, visit } from "../../../support/site.ts";
import { courseWith } from "./support.ts";

let course: string;
let site: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  course = courseWith("demo/{tables.py,slope/*,units/*}", { "content/course.yaml": "prebuilt: 1\n" });
  site = await serve(await build(course));
});

test("an item's scripts draw in a frame that cannot reach the page", async () => {
  const page = await visit(`${site.url}en/exercises/demo.slope/`);
  const frame = page.frameLocator("iframe");
  await frame.locator("canvas").waitFor();
  await frame.getByRole("button").click();
  expect(await frame.getByRole("button").textContent()).toBe("sealed");
  await expect.poll(() => page.locator("iframe").evaluate(({ style }) => style.height)).toMatch(/^min/);
  expect(page.errors).toEqual([]);
  expect(site.requests.filter((path) => path.includes("runtimes"))).toEqual([]);
});

test("the browser makes the instance that Node makes, and marks with the item's own functions", async () => {
  const { stdout } = await psetgen(course, ["show", "demo.slope", "--seed", "4242"]);
  const page = await visit(`${site.url}en/exercises/demo.slope/?seed=4242`);
  const verdictOf = async (text: string) => {
    await page.locator('input[name="a"]').fill(text);
    await page.locator('[data-action="check"]').click();
    return page.locator('.verdict[data-name="a"]');
  };
  await page.waitForFunction(() => !document.documentElement.classList.contains("awaits-seed"));
  const drawn = await verdictOf(String(JSON.parse(stdout).random.slope));
  await expect.poll(() => drawn.textContent()).toMatch(/Correct/);
  await page.frameLocator("iframe").locator("canvas").waitFor();

  await page.goto(`${site.url}en/exercises/demo.units/`);
  const own = await verdictOf("KILO");
  await expect.poll(() => own.textContent()).toMatch(/Correct/);
});

test("where frames cannot run, a note stands in their place", () => {
  const html = renderMarkdown({ text: "![](a.html)" }, { lang: "de", files: { "a.html": btoa("<p>x</p>") } });
  expect(html).toMatch(/^<p><em class="frame-note">Diese interaktive Abbildung[^<]*<\/em><\/p>$/);
});
