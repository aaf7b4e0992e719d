// Makes the benchmark's scans with the tests' pens and scanners.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "../../../src/exam/manifest.ts";
import { disk } from "../../../src/hosts/node/disk.ts";
import { openStack, readScans } from "../../../src/marking/scans/scans.ts";
import { oneOf, seeded } from "../../../tests/support/scans/pens.ts";
import { anyScanner, FLATBED, type Scanner, scanned } from "../../../tests/support/scans/scanners.ts";
import { filledIn, papersIn } from "../../../tests/support/scans/sitting.ts";
import { anySitting, type Sitting, tally } from "../../../tests/support/scans/trial.ts";

export { pdfOf } from "../../../tests/support/scans/scanners.ts";

const SPOILT_SHARE = 0.1;

/** Fills in each paper, and scans it into `folder`: at `dpi` on a flatbed, or else each on a scanner of its own. */
export async function scanClass(examFolder: string, folder: string, { seed = 1, dpi = 0 }) {
  const sittings = new Map<string, Sitting>();
  const copies = new Map(readManifest(disk, examFolder)?.copies.map((copy) => [copy.id, copy]));
  mkdirSync(folder, { recursive: true });
  for (const [index, paper] of papersIn(examFolder).entries()) {
    const { id } = paper.layout;
    const random = seeded(1000 * seed + index);
    const scanner: Scanner = dpi ? { ...FLATBED, dpi } : anyScanner(random);
    const sitting = anySitting(copies.get(id), random, SPOILT_SHARE, !scanner.isBilevel);
    const style = oneOf(random, ["cross", "tick", "fill"] as const);
    const pen = oneOf(random, ["black", "blue", "blue", "pencil", "pencil", "felt"] as const);
    const assessments = await filledIn(paper, sitting.entries, { style, pen, seed: 1000 * seed + index });
    for (const [page, assessment] of assessments.entries()) {
      const name = `${id}-${page + 1}.${scanner.isBilevel ? "png" : "jpg"}`;
      writeFileSync(join(folder, name), await scanned(assessment, scanner, random));
    }
    sittings.set(id, sitting);
  }
  return sittings;
}

export function tallyOf(scansFolder: string, sittings: Map<string, Sitting>) {
  return tally(readScans(openStack(disk, scansFolder)).scripts, sittings);
}
