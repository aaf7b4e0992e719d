// `scan`: beside R/exams' nops_scan, at ten times the usual size, and its errors on some 4,000 boxes.
// The comparison needs R's exams, png and magick packages, and for PDFs its qpdf package.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import sharp from "sharp";
import { ROOT } from "../compile.mjs";
import { BIN, megabytes, scratch, seconds, timeNode } from "./measure.mjs";

/** The makers of scans are TypeScript, and must lie where they find the packages. */
async function loadStacks() {
  const outfile = join(ROOT, "lib", "bench", "stacks.js");
  const entryPoints = [join(ROOT, "scripts", "bench", "scan", "stacks.ts")];
  await build({ entryPoints, outfile, bundle: true, platform: "node", format: "esm", packages: "external" });
  return import(pathToFileURL(outfile));
}

const { pdfOf, scanClass, tallyOf } = await loadStacks();

async function scannedCourse(exam, copies, settings) {
  const course = scratch();
  fs.cpSync(join(ROOT, "tests", "fixtures", "scan-course"), course, { recursive: true });
  await timeNode([BIN, "exam", exam, "--copies", String(copies), "--seed", "bench"], course);
  const inbox = join(course, "inbox");
  const sittings = await scanClass(join(course, "out", exam), inbox, settings);
  const files = fs.readdirSync(inbox).map((name) => join(inbox, name));
  return { course, sittings, files, scans: join(course, "out", `${exam}-scans`) };
}

async function written(files) {
  const folder = scratch();
  for (const [name, bytes] of files) fs.writeFileSync(join(folder, name), await bytes);
  return folder;
}

/** A folder with `count` pages in this form, from these images over and over. */
async function stackOf(images, count, form) {
  const grey = images.map((image) => sharp(image).toColourspace("b-w"));
  const once = await Promise.all(
    grey.map((image) => (form === "PDF" ? image.jpeg() : image.threshold().png()).toBuffer()),
  );
  // Bytes after an image's end make each file a new one.
  const pages = Array.from({ length: count }, (_, page) =>
    Buffer.concat([once[page % once.length], Buffer.from(`${page}`)]),
  );
  return written(
    form === "PDF" ? [["stack.pdf", pdfOf(pages)]] : pages.map((png, page) => [`${page}.png`, png]),
  );
}

function runR(code, cwd) {
  const started = performance.now();
  return {
    ...spawnSync("Rscript", ["-e", code], { cwd, encoding: "utf8" }),
    seconds: (performance.now() - started) / 1000,
  };
}

/** Rows of `{ work, ours, theirs }`, in seconds. Each reads its own sheets at 300 dpi, on all cores. */
export async function benchScanBesideNops({ pages = 200 } = {}) {
  const samples = runR(
    "library(png); library(magick); cat(system.file('nops', package = 'exams'))",
  ).stdout?.trim();
  if (!samples)
    console.error("Skipping nops_scan: R's exams, png and magick packages are not all installed.");
  const { course, files, scans } = await scannedCourse("boxes", 4, { dpi: 300 });
  const rows = [];
  for (const form of ["PDF", "PNG"]) {
    fs.rmSync(scans, { recursive: true, force: true });
    const ours = await timeNode([BIN, "scan", "boxes", await stackOf(files, pages, form)], course);
    const row = { work: `scan: ${pages} pages as ${form}, beside nops_scan`, ours: ours.seconds };
    rows.push(row);
    if (!samples) continue;
    const sheets = [1, 2].map((number) => join(samples, `nops_scan${number}.png`));
    const call = `exams::nops_scan(file = FALSE, verbose = FALSE, cores = ${availableParallelism()})`;
    const theirs = runR(
      `read <- ${call}; stopifnot(length(read) == ${pages}, !grepl('ERROR', read))`,
      await stackOf(sheets, pages, form),
    );
    // Many systems forbid ImageMagick to read PDFs.
    if (theirs.status === 0) row.theirs = theirs.seconds;
    else console.error(`Skipping nops_scan on ${form}, which failed:\n${theirs.stderr.slice(-400)}`);
  }
  return rows;
}

/** One PDF at 200 dpi. A class of 50 has some 200 pages. */
export async function benchScanLarge({ pages = 2000, copies = 25 } = {}) {
  const { course, files } = await scannedCourse("boxes", copies, { dpi: 200 });
  const folder = await stackOf(files, pages, "PDF");
  const run = await timeNode([BIN, "scan", "boxes", folder], course, { withMemory: true });
  const { size } = fs.statSync(join(folder, "stack.pdf"));
  return [
    [
      `scan: ${pages} pages in a PDF of ${megabytes(size)}`,
      `${seconds(run.seconds)}, ${megabytes(run.bytes)}`,
    ],
  ];
}

export async function benchScanErrors({ copies = 20, seed = 77 } = {}) {
  const { course, sittings, files, scans } = await scannedCourse("boxes", copies, { seed });
  await timeNode([BIN, "scan", "boxes", "inbox"], course);
  const { boxes, marked, doubtedBoxes, answers, doubtedAnswers, spoilt, misread } = tallyOf(scans, sittings);
  return [
    [
      `scan: ${boxes} boxes, ${marked} of them marked, and ${spoilt} spoilt answers, on ${files.length} degraded pages`,
      `${misread.length} misread; ${doubtedBoxes} boxes in doubt, in ${doubtedAnswers} of ${answers} answers. ${misread.join("; ")}`,
    ],
  ];
}
