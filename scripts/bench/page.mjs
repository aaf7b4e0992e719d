import { spawn } from "node:child_process";
import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { launchBrowser } from "../../lib/node/launch.js";
import { BIN, exampleCourse, median, scratch, timeNode } from "./measure.mjs";

async function withSite(course, work) {
  await timeNode([BIN, "build"], course);
  const server = spawn(process.execPath, [BIN, "serve", "--port", "0"], { cwd: course });
  const browser = await launchBrowser();
  try {
    const [line] = await once(server.stdout, "data");
    return await work(/http:\S+/.exec(line)[0], await browser.newPage({ serviceWorkers: "block" }));
  } finally {
    await browser.close();
    server.kill();
  }
}

/** Milliseconds from acting on `target` until `watched` has changed and the next frame is drawn. */
async function responseTime(page, target, watched, texts = []) {
  const times = [];
  for (let run = 0; run < 11; run++) {
    await page.waitForTimeout(300);
    const measure = ([control, result, text]) =>
      new Promise((resolve) => {
        const started = performance.now();
        const drawn = () =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
        new MutationObserver(drawn).observe(document.querySelector(result), { childList: true });
        const element = document.querySelector(control);
        if (text === undefined) element.click();
        else Object.assign(element, { value: text }).dispatchEvent(new Event("input", { bubbles: true }));
      });
    times.push(await page.evaluate(measure, [target, watched, texts[run % texts.length]]));
  }
  return `${Math.round(median(times))} ms`;
}

async function practise(url, page) {
  const bodies = [];
  const weigh = (response) => response.url().endsWith(".woff2") || bodies.push(response.body());
  page.on("response", weigh);
  await page.goto(`${url}en/exercises/screening-test/`, { waitUntil: "networkidle" });
  page.off("response", weigh);
  const weight = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  const rows = [["first view of an exercise, gzipped, without fonts", `${(weight / 1000).toFixed(1)} kB`]];
  for (const [language, id] of [
    ["Python", "screening-test"],
    ["R", "linear-system"],
  ]) {
    await page.goto(`${url}en/exercises/${id}/?seed=999`);
    await page.waitForSelector('[data-seed="999"]');
    rows.push([
      `"New numbers" in ${language}, warm`,
      await responseTime(page, "[data-action=fresh]", ".problem"),
    ]);
  }
  await page.locator(".blank input").first().fill("12");
  return [...rows, ['"Check"', await responseTime(page, "[data-action=check]", ".verdict")]];
}

export async function benchPage() {
  const text = (n) =>
    `---\ntitle: Problem ${n}\ntags: [tag${n % 7}, tag${n % 11}]\n---\nSome words about topic ${n}.`;
  const bank = scratch(
    Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`exercises/e${n}.md`, text(n)])),
  );
  const search = async (url, page) => {
    await page.goto(`${url}en/`);
    return [
      "a search among 5,000 exercises",
      await responseTime(page, "[name=q]", ".rows", ["problem 4", "tag1 OR tag3"]),
    ];
  };
  return [...(await withSite(exampleCourse(), practise)), await withSite(bank, search)];
}
