// A hand-in's questions. Each student's instances follow from their id; nothing in a file is taken on trust.

import type { Course } from "../../course/course.ts";
import { numberQuestion } from "../../exam/paper/numbering.ts";
import { ownValue } from "../../exercise/answers/context.ts";
import { withOwnValues } from "../../exercise/answers/sealing.ts";
import { usableInstance } from "../../exercise/formats/instance.ts";
import { heldBack } from "../../exercise/formats/readers.ts";
import { type Exercise, hasGenerator } from "../../model/exercise.ts";
import { firstName } from "../../model/renaming.ts";
import { scoringOf } from "../../model/scoring.ts";
import {
  type BlankResponse,
  type Origin,
  type QuestionResponses,
  type Reader,
  refOf,
} from "../responses/record.ts";
import { type OwnSlot, prebuiltCount, prebuiltIndex } from "./assignment.ts";
import type { HandedQuestion } from "./hand-in.ts";
import { programAmong, type StudentFiles, type WantedFile } from "./program-files.ts";
import { SEALED_VARIANTS } from "./sealed.ts";

export interface Task {
  /** As the site has it. */
  exercise: Exercise;
  /** All that a hand-in may call it. */
  versions: string[];
  student: { key: string };
  slot: OwnSlot;
  number: number;
  owner: string;
  handed?: HandedQuestion;
  /** The student's source files, and those that the whole set asks for. */
  programs?: StudentFiles;
  wanted: WantedFile[];
  /** Nothing shows that the student had the numbers that follow from `owner`. */
  isGuessed?: boolean;
  /** Where the student had a sealed page: the seed of each variant. */
  sealedSeed?(variant: number): number;
}

const variantOf = ({ slot, owner }: Task) => prebuiltIndex(slot, owner, SEALED_VARIANTS) + 1;

/** What the student's page drew. Where a browser cannot run the generator, that was a prebuilt instance. */
function drawOf(task: Task, { settings }: Course, reader: Reader) {
  const { exercise, slot, owner, handed, sealedSeed } = task;
  const lang = handed?.lang ?? settings.language;
  if (sealedSeed) return { seed: sealedSeed(variantOf(task)), lang };
  if (!reader.isPrebuilt(exercise)) return { seed: slot.seed, lang, given: slot.given };
  return { seed: prebuiltIndex(slot, owner, prebuiltCount(exercise, settings.prebuilt)) + 1, lang };
}

async function originOf(
  { exercise, handed, sealedSeed }: Task,
  draw: Origin["draw"],
  { runner }: Reader,
): Promise<Origin> {
  const issued = sealedSeed ? undefined : (handed?.seed ?? draw.seed);
  const from = async (form: Exercise): Promise<Origin> => {
    const instance = await usableInstance(form, { ...draw, runner }, issued);
    return { exercise: form, draw: { ...draw, seed: instance.seed }, instance };
  };
  const origin = await from(exercise);
  if (sealedSeed || (handed?.seed ?? origin.draw.seed) === origin.draw.seed) return origin;
  // Until the set was due, the page had no solution, and so could use a seed that the solution fails for.
  const held = await from(heldBack(exercise));
  return held.draw.seed === issued ? held : origin;
}

function withRefs({ exercise, student, slot, number, handed }: Task, blanks: Omit<BlankResponse, "ref">[]) {
  const question = { number, exercise: slot.id, storedAs: firstName(slot.id, exercise), repeat: slot.repeat };
  return {
    ...question,
    ...scoringOf(slot),
    checks: handed?.checks,
    blanks: blanks.map((blank) => ({ ...blank, ref: refOf(student, question, blank, blank.typed) })),
  };
}

export async function handedQuestion(task: Task, course: Course, reader: Reader): Promise<QuestionResponses> {
  const { slot, handed, number } = task;
  const draw = drawOf(task, course, reader);
  const origin = await originOf(task, draw, reader);
  const { instance } = origin;
  const isOlder = handed && !task.versions.includes(handed.version);
  const shown = task.sealedSeed ? variantOf(task) : instance.seed;
  const differs = (handed?.seed ?? shown) !== shown || (task.isGuessed && hasGenerator(task.exercise));
  const doubt = isOlder ? "older" : differs ? "differs" : undefined;
  const items = numberQuestion({ instance, points: slot.points }, number).groups.flat();
  // An older version may have had other names for its blanks.
  const orphans = Object.entries(isOlder ? handed.typed : {})
    .filter(([name, text]) => text.trim() && !instance.answers.some((answer) => answer.name === name))
    .map(([name, text]) => `${name}: ${text}`);
  const blanks: Omit<BlankResponse, "ref">[] = [];
  for (const { name, points: most, answer } of items) {
    if (!answer) {
      const why = "It has no blank, so the hand-in holds no answer. Give its points yourself.";
      blanks.push({ name, most, given: { as: "unread", why }, typed: "" });
      continue;
    }
    const entered = ownValue(handed?.typed, answer.name);
    // What was written on the page goes before a file.
    const program =
      task.programs && "file" in answer && ["", answer.starter.trim()].includes(entered?.trim() ?? "")
        ? programAmong(task.programs, { exercise: slot.id, file: answer.file }, task.wanted)
        : undefined;
    if (program && "why" in program) {
      blanks.push({ name, most, answer, given: { as: "unread", why: program.why }, typed: "" });
      continue;
    }
    const text = program?.text || (entered && task.sealedSeed ? withOwnValues(answer, entered) : entered);
    const lang = ownValue(handed?.langs, answer.name);
    const own = lang ? await originOf(task, { ...draw, lang }, reader) : undefined;
    blanks.push({
      name,
      most,
      answer,
      given: { as: "text", text: text ?? "", origin: own },
      typed: text ?? orphans.join("\n"),
    });
  }
  return { ...withRefs(task, blanks), lang: draw.lang, doubt, origin: async () => origin };
}

/** For a question whose generator failed with this student's seed. */
export function unmadeQuestion(task: Task, { settings }: Course): QuestionResponses {
  const { slot, number, handed } = task;
  const why = "This student's numbers could not be made. Mend the exercise, and grade again.";
  const typed = Object.entries(handed?.typed ?? {}).map((pair) => pair.join(": "));
  return {
    ...withRefs(task, [
      { name: String(number), most: slot.points ?? 0, given: { as: "unread", why }, typed: typed.join("\n") },
    ]),
    lang: handed?.lang ?? settings.language,
    origin: async () => undefined,
  };
}
