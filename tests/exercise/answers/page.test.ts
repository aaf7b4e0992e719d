// The blanks on a real page, with a mouse, a keyboard and a finger.
import { beforeAll, expect, test } from "vitest";
import { folderWith } from "../../support/cli.ts";
import { accessibilityProblems, build, serve, visit } from "../../support/site.ts";

const course = folderWith({
  "content/course.yaml": "title: Blanks\nlanguages: [en, ar]\nprebuilt: 1\n",
  "exercises/typed.md": `---
title: Typed
answers:
  base: { type: number, value: 6 }
  volume: { type: number, value: 30, follow: 5 * base }
  set: { type: interval, value: "x <= sqrt(2)" }
  factors: { type: expression, value: "(x + -5)*(x + 0)", form: factored }
---
The base is [[base]], and so the volume is [[volume]].

Solve it. [[set]]

Factor it. [[factors]]`,
  "exercises/typed.ar.md":
    "---\ntitle: تمرين\n---\nالقاعدة [[base]] والحجم [[volume]]\n\nحل [[set]]\n\nحلل $f(x) =$ [[factors]] الآن",
  "exercises/drawn.md": `---
title: Drawn
answers:
  dots: { type: points, value: [[1, 2], [-3, 0]] }
  curve: { type: graph, shape: parabola, value: x^2 - 4 }
  area: { type: region, value: y < 2*x + 1 }
  set: { type: interval, value: x <= -1 or x > 3, numberLine: [-5, 5] }
---
Plot them. [[dots]]

Draw it. [[curve]]

Shade it. [[area]]

Mark it. [[set]]`,
  "exercises/placed.md": `---
title: Placed
answers:
  stages: { type: order, value: [egg, larva, pupa, moth] }
  metals: { type: match, value: { Fe: iron, Pb: lead }, options: [tin] }
  slopes: { type: match, value: { $x^2$: $2x$, $x^3$: $3x^2$ } }
---
Put them in order. [[stages]]

Name them. [[metals]]

Differentiate them. [[slopes]]`,
});
const PHONE = {
  viewport: { width: 360, height: 640 },
  hasTouch: true,
  isMobile: true,
  serviceWorkers: "block",
};
const STAGES = ["egg", "larva", "pupa", "moth"];

let site: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  site = await serve(await build(course));
}, 120_000);

const verdictOn = (page, name: string) =>
  expect.poll(() => page.getAttribute(`.verdict[data-name=${name}]`, "data-verdict"));
const check = (page) => page.getByRole("button", { name: "Check", exact: true }).click();
const stagesOn = (page) => page.locator(".ordered > .option > span[id]").allInnerTexts();

test("a slip is followed at once, with no runtime, until the earlier answer changes", async () => {
  const page = await visit(`${site.url}en/exercises/typed/`, { serviceWorkers: "block" });
  await page.fill("[name=base]", "7");
  await page.fill("[name=volume]", "35");
  await check(page);
  await verdictOn(page, "volume").toBe("correct");
  expect(await page.innerText(".verdict[data-name=volume]")).toContain("follows from a slip");
  await page.fill("[name=base]", "6");
  await verdictOn(page, "volume").toBe("");
  expect(await page.locator(".signs").count()).toBe(0);
  expect(await page.locator(".keys annotation").last().textContent()).toBe("x\\,\\left(x - 5\\right)");
  expect([site.requests.filter((path) => /wasm/.test(path)), page.errors]).toEqual([[], []]);
});

test("on a phone, large keys type the signs, below the echo", async () => {
  const page = await visit(`${site.url}en/exercises/typed/`, PHONE);
  const key = (name: string) => page.locator(".signs").getByRole("button", { name, exact: true });
  await page.waitForLoadState("networkidle");
  await page.tap("[name=set]");
  await page.keyboard.type("x");
  await key("≤").tap();
  await key("√").tap();
  await page.keyboard.type("2");
  await key(")").tap();
  expect(await page.inputValue("[name=set]")).toBe("x≤√(2)");
  const echo = page.locator("[data-name=set] .echo");
  await echo.locator(".katex").waitFor();
  const [above, below] = [await echo.boundingBox(), await key("≤").boundingBox()];
  expect(below.y).toBeGreaterThanOrEqual(above.y + above.height);
  expect(below.height).toBeGreaterThanOrEqual(44);
  expect(below.width).toBeGreaterThanOrEqual(32);
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  await page.keyboard.press("Enter");
  await verdictOn(page, "set").toBe("correct");
  await page.tap("[name=factors]");
  await key("^").waitFor();
  // The row never parts a sentence.
  expect(await page.locator(".p .signs").count()).toBe(0);
  expect([await key("≤").count(), page.errors]).toEqual([0, []]);
});

test("maths runs left to right on a right-to-left page", async () => {
  const page = await visit(`${site.url}ar/exercises/typed/`, { serviceWorkers: "block" });
  await page.fill("[name=base]", "-٣");
  await page.fill("[name=set]", "x < 1");
  await page.locator("[data-name=set] .echo .katex").waitFor();
  const direction = (selector: string) => page.$eval(selector, (found) => getComputedStyle(found).direction);
  expect(await Promise.all([".problem", "[name=base]", "[data-name=base] .echo bdi"].map(direction))).toEqual(
    ["rtl", "ltr", "ltr"],
  );
  expect(await page.innerText("[data-name=base] .echo bdi")).toBe("-3");
  const [formula, blank] = [page.locator(".p > .katex"), page.locator("[name=factors]")];
  expect((await formula.boundingBox()).x).toBeLessThan((await blank.boundingBox()).x);
});

test("items are ordered and paired by keyboard, and a reload keeps them", async () => {
  const page = await visit(`${site.url}en/exercises/placed/`, { serviceWorkers: "block" });
  await page.waitForSelector(".move");
  await check(page);
  await verdictOn(page, "stages").toBe("blank");
  for (const [place, stage] of STAGES.entries()) {
    await page.getByRole("button", { name: `Move up ${stage}` }).focus();
    while ((await stagesOn(page)).indexOf(stage) > place)
      await page.keyboard.press(place % 2 ? "Enter" : "ArrowUp");
  }
  expect(await page.textContent("[data-name=stages] [role=status]")).toMatch(/^Position \d of 4$/);
  await page.getByLabel("Fe").selectOption("iron");
  await page.getByLabel("Pb").selectOption("tin");
  await page.reload();
  await expect.poll(() => stagesOn(page)).toEqual(STAGES);
  await expect.poll(() => page.getByLabel("Pb").inputValue()).toBe("tin");
  await check(page);
  await verdictOn(page, "stages").toBe("correct");
  await verdictOn(page, "metals").toBe("partial");
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect.poll(() => page.getByLabel("Fe").inputValue()).toBe("");
  expect([await stagesOn(page), page.errors]).toEqual([STAGES, []]);
});

test("items are dragged by mouse, and by their grip with a finger", async () => {
  const page = await visit(`${site.url}en/exercises/placed/`, PHONE);
  await page.waitForSelector(".grip");
  const [first, ...others] = await stagesOn(page);
  const box = await page.locator(".grip").first().boundingBox();
  const [x, top, bottom] = [box.x + 10, box.y + 10, box.y + 4.4 * box.height];
  const touch = await page.context().newCDPSession(page);
  for (const [type, y] of [
    ["touchStart", top],
    ["touchMove", top + 60],
    ["touchMove", bottom],
    ["touchEnd"],
  ]) {
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x, y }] : [] });
  }
  await expect.poll(() => stagesOn(page)).toEqual([...others, first]);
  await page.mouse.move(x + 80, bottom - 30);
  await page.mouse.down();
  await page.mouse.move(x + 80, top, { steps: 4 });
  await page.mouse.up();
  expect(JSON.parse(await page.inputValue("[name=stages]"))).toEqual([first, ...others]);
});

test("answers are drawn by keyboard, mouse and finger, and outlast a reload", async () => {
  const page = await visit(`${site.url}en/exercises/drawn/`, PHONE);
  const part = (name: string) => page.locator(`.blank[data-name=${name}]`);
  const use = (name: string, tool: string) => part(name).getByRole("button", { name: tool }).tap();
  /** A little off, to be snapped. The frame is 300 wide. */
  const spot = (name: string, x: number, y = 5) =>
    part(name)
      .locator(".board svg")
      .evaluate(
        (svg, at) => {
          svg.scrollIntoView({ block: "center" });
          const { x, y } = new DOMPoint(...at).matrixTransform(svg.getScreenCTM());
          return [x, y];
        },
        [(x + 5) * 30 + 4, (5 - y) * 30 - 4],
      );
  const tap = async (name: string, ...at: number[]) => page.touchscreen.tap(...(await spot(name, ...at)));

  await part("dots").locator(".board").focus();
  const [left, right, up, down] = ["Left", "Right", "Up", "Down"].map((way) => `Arrow${way}`);
  for (const key of [
    left,
    left,
    left,
    "Enter",
    down,
    "Enter",
    "Enter",
    up,
    up,
    up,
    right,
    right,
    right,
    right,
    " ",
  ])
    await page.keyboard.press(key);
  expect(await part("dots").getByRole("status").innerText()).toBe("(−3, 0), (1, 2)");

  await tap("curve", 0, -4);
  await tap("curve", 1, 1);
  await page.mouse.move(...(await spot("curve", 1, 1)));
  await page.mouse.down();
  await page.mouse.move(...(await spot("curve", 2, 0)));
  await page.mouse.up();

  for (const at of [
    [0, 1],
    [1, 3],
    [3, -2],
  ])
    await tap("area", ...at);
  await use("area", "Dashed line");

  await tap("set", -1);
  await use("set", "Open");
  await tap("set", 3);
  await use("set", "Shade");
  for (const x of [-3, 4]) await tap("set", x);

  await check(page);
  for (const name of ["dots", "curve", "area", "set"]) await verdictOn(page, name).toBe("correct");
  if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT, fullPage: true });
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.reload();
  await expect.poll(() => part("set").getByRole("status").innerText()).toBe("(−∞; −1] ∪ (3; ∞)");
  await use("set", "Clear");
  expect([await page.inputValue("[name=set]"), page.errors]).toEqual(["", []]);
});
