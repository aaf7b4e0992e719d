// What one run is asked to print, settled against what was printed before.

import { join } from "pathe";
import { readLogo } from "../course/assessments/images.ts";
import type { Course } from "../course/course.ts";
import type { Student } from "../course/roster/roster.ts";
import { dataUrl } from "../exercise/render/addresses.ts";
import type { Assessment } from "../model/assessment.ts";
import { toBase64 } from "../model/base64.ts";
import type { Engine } from "../model/exercise.ts";
import { Fault } from "../model/fault.ts";
import { type Shard, shareOf } from "../model/seeds/shard.ts";
import type { Exam } from "./assembly.ts";
import { FORCE_HINT } from "./changes.ts";
import { chosen, needsIn, withNeeds } from "./choices.ts";
import { type Destination, secretFor } from "./destination.ts";
import { type Choices, type CopyRecord, MANIFEST_FILE } from "./manifest.ts";
import { listed } from "./notes.ts";
import { newSecret } from "./record/secret.ts";
import { copiesBefore, spareCopies, studentCalled } from "./sitting.ts";

export interface Request extends Choices {
  course: Course;
  assessment: Assessment;
  destination: Destination;
  /** Default: the students of the manifest. */
  roster?: Student[];
  /** Numbered ones, in place of a roster. */
  copies?: number;
  seed?: string;
  /** The ids of the only ones to print. */
  only?: string[];
  shard?: Shard;
  force?: boolean;
  engine?: Engine;
}

export interface Order {
  exam: Exam;
  /** To remember. */
  choices: Choices;
  /** The whole class, in the order of the combined files. */
  students: Student[];
  /** Nobody's instances can be chosen without knowing the others', so more may be drawn than printed. */
  toDraw: Student[];
  toPrint: Set<string>;
  earlier: CopyRecord[];
  /** For a make-up, the copies of the other sittings. */
  sat: CopyRecord[];
}

/** The copies in the folder, unless they belong to another exam or secret, which takes `force`. */
function earlierCopies({ destination, force, only }: Request, secret: string): CopyRecord[] {
  const { previous, folder, record } = destination;
  if (!previous) return [];
  const file = join(folder, MANIFEST_FILE);
  const isOwn = record.names.includes(previous.exam);
  if (isOwn && secret === previous.secret) return previous.copies;
  const cause = isOwn ? "was printed with another --seed" : `belongs to "${previous.exam}"`;
  const renamed = isOwn ? "" : `If you renamed that exam, add "formerly: ${previous.exam}" to its file.\n  `;
  if (only) {
    throw new Fault(cause, {
      file,
      hint: `${renamed}One copy cannot differ from the rest in this. Choose another --out.`,
    });
  }
  if (force) return [];
  const ids = listed(previous.copies.map(({ id }) => id));
  throw new Fault(`${cause}, so every copy would differ: ${ids}`, { file, hint: renamed + FORCE_HINT });
}

/** A new make-up is set like the sitting before it. */
function choicesBefore({ previous, sitting, otherPrintings }: Destination): Choices {
  return (previous ?? (sitting === undefined ? undefined : otherPrintings().at(-1)?.manifest))?.choices ?? {};
}

export function settle(request: Request): Order {
  const { course, assessment, destination, copies, only, shard } = request;
  const { previous, sitting } = destination;
  const secret = secretFor(request.seed, sitting) ?? previous?.secret ?? newSecret();
  const earlier = earlierCopies(request, secret);
  const sat = copiesBefore(destination);
  const before = choicesBefore(destination);
  const choices = chosen(request, before);
  const logo = readLogo(course);
  const exam = {
    course,
    assessment,
    secret,
    sitting,
    columns: choices.columns ?? assessment.columns ?? 1,
    needs: needsIn(choices),
    logo: logo && dataUrl(logo.name, toBase64(logo.bytes)),
  };
  const enrolled: Student[] = (previous?.copies ?? []).filter(({ withdrawn }) => !withdrawn);
  const listedNow = copies ? spareCopies(copies, sat) : request.roster;
  if (!only) {
    const students = listedNow ?? enrolled;
    const toPrint = new Set(shareOf(students, shard).map(({ id }) => id));
    return { exam, choices, students, toDraw: students, toPrint, earlier, sat };
  }
  const chosenOnes = [...new Set(only.map((id) => studentCalled(id, listedNow ?? [...sat, ...enrolled])))];
  const toPrint = new Set(chosenOnes.map(({ id }) => id));
  const asked = sitting === undefined ? (listedNow ?? enrolled) : chosenOnes;
  // Printing some copies withdraws nobody.
  const students = [...new Map([...enrolled, ...asked].map((other) => [other.id, other])).values()];
  const known = new Set(enrolled.map((other) => other.id));
  const toDraw = asked
    .filter((other) => toPrint.has(other.id) || !known.has(other.id))
    .map((other) => (toPrint.has(other.id) ? withNeeds(other, request) : other));
  // What is asked for some students is not for the class.
  const kept = { ...choices, large: before.large, tagged: before.tagged };
  return { exam, choices: kept, students, toDraw, toPrint, earlier, sat };
}
