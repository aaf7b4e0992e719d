// `review` and `grade` on a scanned class of ten times the usual size. Ten papers are printed and scanned. The other
// copies repeat their pages, with seeds of their own, and every blank that is not ticked counts as handwritten.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "../../lib/node/launch.js";
import { ROOT } from "../compile.mjs";
import { BIN, median, megabytes, memoryOf, scratch, seconds, timeNode } from "./measure.mjs";

const PRINTED = 10;
const PRESSES = 100;
/** Milliseconds that a quick marker looks at an answer. */
const GLANCE = 300;
const EXAM = `---
title: Large
scan: true
exercises: [{ id: prism, count: 4 }, { id: faces, count: 4 }, { id: scaling, count: 2 }]
---
`;

const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
const writeJson = (file, data) => fs.writeFileSync(file, JSON.stringify(data));

function multiply(course, times) {
  const [exam, pages] = [join(course, "out", "large"), join(course, "out", "large-scans", "pages")];
  const [manifest, boxes] = ["manifest.json", "boxes.json"].map((name) => readJson(join(exam, name)));
  const repeated = (items, change = () => ({})) =>
    Array.from({ length: times }, (_, turn) =>
      items.map((item) => ({ ...item, id: String(turn * PRINTED + Number(item.id)), ...change(item, turn) })),
    ).flat();
  const reprinted = ({ printing }, turn) => ({ printing: `${printing}X${turn}` });
  const reseeded = ({ questions }, turn) => ({
    questions: questions.map((question) => ({ ...question, seed: 1 + ((question.seed + turn) % 1e9) })),
  });
  writeJson(join(exam, "manifest.json"), { ...manifest, copies: repeated(manifest.copies, reseeded) });
  const lists = {
    papers: repeated(boxes.papers, reprinted),
    boxes: repeated(boxes.boxes),
    areas: repeated(boxes.areas),
  };
  writeJson(join(exam, "boxes.json"), { version: 1, ...lists });
  let count = 0;
  for (const name of fs.readdirSync(pages).filter((each) => each.endsWith(".json"))) {
    const page = readJson(join(pages, name));
    fs.rmSync(join(pages, name));
    if (!page.reading) continue;
    const own = boxes.boxes.filter((box) => box.id === page.reading.id && box.page === page.reading.page);
    const written = own.filter(({ kind }) => kind === "blank").map(({ blank }) => blank);
    const picture = fs.readFileSync(join(pages, `${page.key}.jpg`));
    for (const reading of repeated([{ ...page.reading, written }], reprinted)) {
      const key = `0-${++count}`;
      writeJson(join(pages, `${key}.json`), { ...page, key, reading });
      // Bytes after its end make it another picture, which no cache has yet.
      fs.writeFileSync(join(pages, `${key}.jpg`), Buffer.concat([picture, Buffer.from(key)]));
    }
  }
  return count;
}

async function startReview(course) {
  const started = performance.now();
  const child = spawn(process.execPath, [BIN, "review", "large", "--no-open", "--port", "0"], {
    cwd: course,
    stdio: ["ignore", "pipe", "ignore"],
  });
  process.once("exit", () => child.kill());
  const [line] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  const [url] = /http:\S+/.exec(String(line)) ?? [];
  if (!url) throw new Error("psetgen review did not start");
  return { child, url, seconds: (performance.now() - started) / 1000 };
}

/** Runs in the page: from a key press until the frame that shows the next student. */
async function timePress() {
  const [before, started] = [document.querySelector(".mark-work").dataset.id, performance.now()];
  document.dispatchEvent(new KeyboardEvent("keydown", { key: "f" }));
  while (document.querySelector(".mark-work").dataset.id === before) {
    if (performance.now() - started > 60_000) throw new Error("the press did not move on");
    await new Promise(requestAnimationFrame);
  }
  return performance.now() - started;
}

async function timePresses(url, count) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await page.waitForSelector(".mark-work img", { timeout: 0 });
    const times = [];
    while (times.length < count) {
      await page.waitForTimeout(GLANCE);
      times.push(await page.evaluate(timePress));
    }
    return times.sort((a, b) => a - b);
  } finally {
    await browser.close();
  }
}

/** Gives a point to all that waits, as one more marker's file. */
async function markTheRest(course, url) {
  const overview = async (queue) => {
    const body = JSON.stringify({ folder: "mark", name: "overview", args: ["exam/large", queue] });
    return (await (await fetch(`${url}call`, { method: "POST", body })).json()).result;
  };
  const lines = [{ psetgen: "marks", version: 1, marker: "bench" }];
  for (const { id: queue, number } of (await overview("")).queues) {
    for (const { id, state } of number ? (await overview(queue)).entries : []) {
      const value = { points: 1, comments: [], key: "" };
      if (state === "open")
        lines.push({ id: `b${lines.length}`, kind: "mark", about: id, value, replaces: [] });
    }
  }
  const text = lines.map((line) => `${JSON.stringify(line)}\n`).join("");
  fs.writeFileSync(join(course, "records", "large", "marks", "bench.jsonl"), text);
}

export async function benchReview({ copies = 1000, returns = true } = {}) {
  const course = scratch({ "content/exams/large.md": EXAM });
  fs.cpSync(join(ROOT, "tests", "fixtures", "marking-course"), course, { recursive: true });
  await timeNode([BIN, "exam", "large", "--copies", String(PRINTED), "--seed", "bench"], course);
  await timeNode([BIN, "scan", "large", join("out", "large", "exams.pdf")], course);
  const pages = multiply(course, copies / PRINTED);
  const first = await startReview(course);
  const times = await timePresses(first.url, Math.min(PRESSES, copies - 1));
  const bytes = memoryOf(first.child.pid);
  await markTheRest(course, first.url);
  first.child.kill();
  const again = await startReview(course);
  again.child.kill();
  const [usual, slow] = [median(times), times[Math.floor(0.95 * times.length)]].map(Math.round);
  const rows = [
    [
      `review: start, with ${copies} copies, ${pages} pages and ${14 * copies} answers`,
      seconds(first.seconds),
    ],
    ["review: start again, with all of them marked", seconds(again.seconds)],
    [
      "review: from a key press to the next answer",
      `${usual} ms, and 95% within ${slow} ms; ${megabytes(bytes)}`,
    ],
  ];
  for (const flags of returns ? [[], ["--return"]] : [[]]) {
    const run = await timeNode([BIN, "grade", "large", join("out", "large-scans"), ...flags], course, {
      withMemory: true,
    });
    rows.push([
      `${["grade", ...flags].join(" ")}: those copies`,
      `${seconds(run.seconds)}, ${megabytes(run.bytes)}`,
    ]);
  }
  return rows;
}
