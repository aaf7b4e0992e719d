// A student's work, as the browser keeps it whole and the platform keeps what fits.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { fromBase64, toBase64 } from "../../../model/base64.ts";
import { hashOf } from "../../../model/versions/hash.ts";

export interface BlankWork {
  /** Empty for a blank that is as it started. */
  text: string;
  /** The short hash of a text that was too long to carry, and is on another device. */
  away?: string;
  /** From 0 to 1, as of the last check that gave a verdict. */
  credit?: number;
  /** The credit is that of this very text. */
  isChecked: boolean;
}

export interface ProblemWork {
  /** A short hash of the instance. */
  looks: string;
  /** Of the last change, in seconds. */
  time: number;
  blanks: BlankWork[];
}

/** By a short hash of each problem's exercise and repeat. */
export type Work = Record<string, ProblemWork>;

/** All that SCORM 1.2 promises to keep. */
export const SUSPEND_LIMIT = 4096;
const FORMAT = "1:";

type Carried = [key: string, looks: string, age: number, ...blanks: [string | [string], number, number?][]];

export function shortHash(data: unknown, length = 4): string {
  return BigInt(`0x${hashOf(data)}`)
    .toString(36)
    .slice(-length);
}

const awayHash = ({ text }: BlankWork) => shortHash(text, 2);

/** Base64, since platforms differ in what they do to quotes and other scripts, and some count bytes. */
function encoded(work: Work, isLeft: (blank: BlankWork) => boolean): string {
  const latest = Math.max(0, ...Object.values(work).map(({ time }) => time));
  const problems = Object.entries(work).map(([key, { looks, time, blanks }]): Carried => {
    const carried = blanks.map((blank): Carried[3] => {
      const away = isLeft(blank) ? awayHash(blank) : blank.away;
      const start = [away ? [away] : blank.text, Number(blank.isChecked)] as [string | [string], number];
      return blank.credit === undefined ? start : [...start, blank.credit];
    });
    return [key, looks, latest - time, ...carried];
  });
  return FORMAT + toBase64(deflateSync(strToU8(JSON.stringify([latest, ...problems])), { level: 9 }));
}

/** Leaves out the longest texts until the rest fits. Their credit is always carried. */
export function suspended(work: Work): { data: string; left: Set<BlankWork> } {
  const longest = Object.values(work)
    .flatMap(({ blanks }) => blanks)
    .filter(({ text }) => text.length > 2)
    .sort((a, b) => b.text.length - a.text.length);
  const without = (count: number) => {
    const left = new Set(longest.slice(0, count));
    return { data: encoded(work, (blank) => left.has(blank)), left };
  };
  let [fewest, most] = [0, longest.length];
  let best = without(0);
  if (best.data.length <= SUSPEND_LIMIT) return best;
  best = without(most);
  while (most - fewest > 1) {
    const middle = (fewest + most) >> 1;
    const tried = without(middle);
    if (tried.data.length <= SUSPEND_LIMIT) [most, best] = [middle, tried];
    else fewest = middle;
  }
  return best;
}

/** Undefined where the platform has nothing that psetgen wrote. */
export function resumed(data: string): Work | undefined {
  if (!data.startsWith(FORMAT)) return undefined;
  try {
    // A platform that forgets to encode a form turns + into a space.
    const json = strFromU8(inflateSync(fromBase64(data.slice(FORMAT.length).replaceAll(" ", "+"))));
    const [latest, ...problems] = JSON.parse(json) as [number, ...Carried[]];
    const entries = problems.map(([key, looks, age, ...carried]) => {
      const blanks = carried.map(([text, isChecked, credit]) => ({
        ...(typeof text === "string" ? { text } : { text: "", away: text[0] }),
        isChecked: Boolean(isChecked),
        credit,
      }));
      return [key, { looks, time: latest - age, blanks }];
    });
    return Object.fromEntries(entries);
  } catch {
    return undefined;
  }
}

function mergedProblem(newer: ProblemWork, older: ProblemWork): ProblemWork {
  const blanks = newer.blanks.map((blank, index) => {
    const other = older.blanks[index];
    if (!other) return blank;
    if (blank.away)
      return awayHash(other) === blank.away ? { ...blank, text: other.text, away: undefined } : blank;
    return blank.text === "" && blank.credit === undefined && newer.looks === older.looks ? other : blank;
  });
  return { ...newer, blanks };
}

/** For each problem the later work counts, and the earlier fills in what it lacks. */
export function merged(here: Work, there: Work): Work {
  const work = { ...there, ...here };
  for (const [key, theirs] of Object.entries(there)) {
    const ours = here[key];
    if (ours) work[key] = theirs.time > ours.time ? mergedProblem(theirs, ours) : mergedProblem(ours, theirs);
  }
  return work;
}
