// A hand-in's questions. Each student's instances follow from their id; nothing in a file is taken on trust.
import { ownValue } from "../../answers/context.ts";
import type { Course } from "../../bank/course.ts";
import type { Exercise } from "../../exercise/exercise.ts";
import { usableInstance } from "../../formats/instance.ts";
import { numberQuestion } from "../../paper/numbering.ts";
import { type BlankResponse, type Origin, type QuestionResponses, type Reader, refOf } from "../record.ts";
import { type OwnSlot, prebuiltCount, prebuiltIndex } from "./assignment.ts";
import type { HandedQuestion } from "./hand-in.ts";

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
}

/** What the student's page drew. Where a browser cannot run the generator, that was a prebuilt instance. */
function drawOf({ exercise, slot, owner, handed }: Task, { settings }: Course, reader: Reader) {
  const lang = handed?.lang ?? settings.language;
  if (!reader.isPrebuilt(exercise)) return { seed: slot.seed, lang, given: slot.given };
  return { seed: prebuiltIndex(slot, owner, prebuiltCount(exercise, settings.prebuilt)) + 1, lang };
}

async function originOf(
  { exercise, handed }: Task,
  draw: Origin["draw"],
  { runner }: Reader,
): Promise<Origin> {
  const instance = await usableInstance(exercise, { ...draw, runner }, handed?.seed ?? draw.seed);
  return { exercise, draw: { ...draw, seed: instance.seed }, instance };
}

function withRefs({ student, slot, number, handed }: Task, blanks: Omit<BlankResponse, "ref">[]) {
  const question = { number, exercise: slot.id, repeat: slot.repeat };
  return {
    ...question,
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
  const doubt = isOlder ? "older" : (handed?.seed ?? instance.seed) !== instance.seed ? "differs" : undefined;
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
    const text = ownValue(handed?.typed, answer.name);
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
