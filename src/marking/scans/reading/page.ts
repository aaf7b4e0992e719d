// From one scanned image to what is on it.

import { type Bullseye, findBullseyes } from "../image/bullseyes.ts";
import type { Grey } from "../image/grey.ts";
import type { Projection } from "../image/projection.ts";
import { wipeStreaks } from "../image/streaks.ts";
import { type PageReading, PIXELS_PER_MILLIMETRE, type ScannedPage } from "../page-record.ts";
import { isPale } from "../pressure.ts";
import type { PrintedPaper } from "../printed/boxes.ts";
import { MARK, type PageSize, type Point } from "../printed/landmarks.ts";
import type { PageCode } from "../printed/page-code.ts";
import type { Imaging } from "../scanner.ts";
import { isBlankPage } from "./blank-page.ts";
import { halvesOf, type ImageLoader } from "./halves.ts";
import { inkedPage } from "./ink.ts";
import {
  findPageCode,
  hasOtherCode,
  projectionOf,
  projectionsFromCode,
  readCodeAt,
  type Sighting,
  sightingsOf,
} from "./locating.ts";
import { readMarks } from "./marks.ts";
import { hasOtherPrint } from "./other-print.ts";
import { printedPage } from "./printed-page.ts";
import { straighten } from "./straightening.ts";

export interface Finding extends Pick<ScannedPage, "found" | "reason" | "reading"> {
  jpeg: Uint8Array;
}

/** The paper that a code names, or why this exam has none. */
export type PaperFinder = (code: PageCode) => Promise<PrintedPaper | string>;

/** Of the print, at least this share must be found in its place. */
const AGREEMENT = 0.6;
const JOINED = "shows parts of two different pages, as when a feeder pulls in two sheets. Scan both again";
/** An image's long side, in pixels. The first is half that of A4 at 300 dpi. */
export const SIDES = { first: 1754, second: 3200, kept: 2400 };

function pixelsOf({ width, height }: PageSize): PageSize {
  return {
    width: Math.round(width * PIXELS_PER_MILLIMETRE),
    height: Math.round(height * PIXELS_PER_MILLIMETRE),
  };
}

/** `project` tells which way is up. */
function stretched(imaging: Imaging, image: Grey, size: PageSize, project?: Projection): Promise<Grey> {
  const [left, right] = [0, size.width].map((x) => project?.({ x, y: size.height })) as Point[];
  const quarters =
    left && right ? Math.round(Math.atan2(right.y - left.y, right.x - left.x) / (Math.PI / 2)) : 0;
  return imaging.stretched(image, pixelsOf(size), quarters || 0);
}

export interface PageRead {
  reading: PageReading;
  jpeg: Uint8Array;
}

async function unaligned(
  imaging: Imaging,
  source: Grey,
  { layout }: PrintedPaper,
  page: number,
  project?: Projection,
): Promise<PageRead> {
  const reading = {
    printing: layout.printing,
    id: layout.id,
    page,
    isAligned: false,
    marks: [],
    written: [],
  };
  return { reading, jpeg: await imaging.jpegOf(await stretched(imaging, source, layout, project)) };
}

/** Undefined where the page lies straight, but some of it is another page. */
async function readWith(
  imaging: Imaging,
  source: Grey,
  paper: PrintedPaper,
  page: number,
  projections: Projection[],
): Promise<PageRead | undefined> {
  const { layout } = paper;
  const which = { printing: layout.printing, id: layout.id, page };
  const printed = await printedPage(imaging, paper, page, pixelsOf(layout));
  for (const project of projections) {
    const { image, darkness, agreement } = straighten(source, project, layout, printed);
    if (!(agreement >= AGREEMENT)) continue;
    const inked = inkedPage(darkness, printed);
    if (hasOtherPrint(inked, layout, page)) return undefined;
    const marks = readMarks(inked, layout, page);
    return { reading: { ...which, isAligned: true, ...marks }, jpeg: await imaging.jpegOf(image) };
  }
  return unaligned(imaging, source, paper, page, projections[0]);
}

/** For a page whose code is lost, and that a person has recognised. */
export async function readAs(
  imaging: Imaging,
  image: Grey,
  paper: PrintedPaper,
  page: number,
): Promise<PageRead> {
  const projections = sightingsOf(findBullseyes(image)).map((sighting) =>
    projectionOf(sighting, paper.layout),
  );
  return (
    (await readWith(imaging, image, paper, page, projections)) ??
    unaligned(imaging, image, paper, page, projections[0])
  );
}

interface Identity {
  code: PageCode;
  /** The ways in which a page of this size may lie, the likeliest first. */
  projections(size: PageSize): Projection[];
}

async function identifyByMarks(
  imaging: Imaging,
  image: Grey,
  sightings: Sighting[],
): Promise<Identity | undefined> {
  for (const sighting of sightings) {
    const code = await readCodeAt(imaging, image, sighting);
    const likeliest = [sighting, ...sightings.filter((other) => other !== sighting).slice(0, 2)];
    if (code) return { code, projections: (size) => likeliest.map((each) => projectionOf(each, size)) };
  }
  return undefined;
}

async function identifyByCode(
  imaging: Imaging,
  image: Grey,
  bullseyes: Bullseye[],
): Promise<Identity | undefined> {
  const found = await findPageCode(imaging, image);
  return found && { ...found, projections: (size) => projectionsFromCode(found.corners, bullseyes, size) };
}

async function unplaced(
  imaging: Imaging,
  image: Grey,
  found: Finding["found"],
  reason?: string,
): Promise<Finding> {
  return { found, reason, jpeg: await imaging.jpegOf(await imaging.shrunk(image, SIDES.kept)) };
}

interface Look {
  image: Grey;
  bullseyes: Bullseye[];
}

async function lookAt(load: ImageLoader, side: number): Promise<Look> {
  const image = await load(side);
  wipeStreaks(image);
  return { image, bullseyes: findBullseyes(image) };
}

/** `isDetailed` tells whether the image has about as many pixels of the page as are used. */
async function findingIn(
  imaging: Imaging,
  { image, bullseyes }: Look,
  findPaper: PaperFinder,
): Promise<{ finding: Finding; isDetailed?: boolean }> {
  const sightings = sightingsOf(bullseyes);
  const marked = await identifyByMarks(imaging, image, sightings);
  if (!marked && isBlankPage(image))
    return { finding: await unplaced(imaging, image, "blank"), isDetailed: true };
  const identity = marked ?? (await identifyByCode(imaging, image, bullseyes));
  if (!identity) {
    const reason = sightings.length > 0 ? "its code cannot be read" : "no code was found on it";
    return { finding: await unplaced(imaging, image, "unreadable", reason) };
  }
  const paper = await findPaper(identity.code);
  if (typeof paper === "string") return { finding: await unplaced(imaging, image, "foreign", paper) };
  const projections = identity.projections(paper.layout);
  const isJoined = await hasOtherCode(
    imaging,
    image,
    projections[0] as Projection,
    paper.layout,
    identity.code,
  );
  if (isJoined) return { finding: await unplaced(imaging, image, "unreadable", JOINED), isDetailed: true };
  const read = await readWith(imaging, image, paper, identity.code.page, projections);
  if (!read) return { finding: await unplaced(imaging, image, "unreadable", JOINED) };
  const scale = (bullseyes[0]?.diameter ?? 0) / (2 * MARK.ring);
  return { finding: { found: "page", ...read }, isDetailed: scale > 0.8 * PIXELS_PER_MILLIMETRE };
}

/** Most pages need only a small image. A photo from afar, a poor code or a thin pencil gets a second look. */
async function readPage(
  imaging: Imaging,
  first: Look,
  load: ImageLoader,
  findPaper: PaperFinder,
): Promise<Finding> {
  const { finding, isDetailed } = await findingIn(imaging, first, findPaper);
  const { isAligned = true, marks = [] } = finding.reading ?? {};
  const isLight = marks.filter(isPale).length > marks.length / 3;
  const isSure = isDetailed && isAligned && !isLight;
  if (isSure || Math.max(first.image.width, first.image.height) < SIDES.first) return finding;
  const second = (await findingIn(imaging, await lookAt(load, SIDES.second), findPaper)).finding;
  const worth = ({ found, reading }: Finding) =>
    Number(found !== "unreadable") + Number(reading?.isAligned ?? 0);
  // Where the first look saw two sheets, a poorer second one must not pass them as one.
  const isBetter = finding.reason === JOINED ? second.reading?.isAligned : worth(second) >= worth(finding);
  return second.found !== "blank" && isBetter ? second : finding;
}

/** One finding, or one for each page where pages lie side by side. */
export async function readScan(
  imaging: Imaging,
  load: ImageLoader,
  findPaper: PaperFinder,
): Promise<Finding[]> {
  const first = await lookAt(load, SIDES.first);
  const halves = halvesOf(load, first.image, first.bullseyes);
  if (!halves) return [await readPage(imaging, first, load, findPaper)];
  const findings: Finding[] = [];
  for (const half of halves) findings.push(...(await readScan(imaging, half, findPaper)));
  return findings;
}
