// The responses in a class's hand-ins.

import { type Course, findExercise } from "../../course/course.ts";
import { published } from "../../exercise/formats/readers.ts";
import { versionOf } from "../../exercise/formats/version.ts";
import { versions1Among } from "../../migrations/versions.ts";
import { exerciseIdsOf } from "../../model/assessment.ts";
import { listed } from "../../model/counted.ts";
import { Fault, Faults, faultsIn } from "../../model/fault.ts";
import { mapSideBySide } from "../../model/progress.ts";
import type { QuestionResponses, Source, StudentResponses } from "../responses/record.ts";
import { tidyName } from "../responses/role.ts";
import { type Assignment, type OwnSlot, ownSlots, seedOwner } from "./assignment.ts";
import { type Attendee, attendance, type Rules } from "./attendance.ts";
import type { Collection } from "./collect.ts";
import type { HandedQuestion, HandIn } from "./hand-in.ts";
import { handedQuestion, type Task, unmadeQuestion } from "./questions.ts";
import { checkRenames, withTodaysNames } from "./renames.ts";
import { isSealedVersion, sealedSeed, sealedVersion, secretBehind } from "./sealed.ts";

type Published = Pick<Task, "exercise" | "versions">;

function otherSets({ received }: Collection, name: string): string[] {
  const about = ({ set, link }: HandIn) =>
    link ? `the link "?${tidyName(link)}"` : `the set "${tidyName(set)}"`;
  const others = received.filter(({ handIn }) => handIn.set !== name);
  return [...new Set(others.map(({ handIn }) => about(handIn)))].map((set) => {
    const sources = others.filter(({ handIn }) => about(handIn) === set).map(({ source }) => source);
    return `Left out, as they are for ${set}: ${listed(sources)}`;
  });
}

async function responsesOf(
  { handIn, ...student }: Attendee,
  assignment: Assignment,
  secret: string | undefined,
  ask: (task: Omit<Task, keyof Published>) => Promise<QuestionResponses>,
): Promise<StudentResponses> {
  if (!handIn) return { ...student, questions: [] };
  const owner = seedOwner(assignment, handIn.role.id);
  const slots = ownSlots(assignment, handIn.role.id);
  const isFor = (slot: OwnSlot, each: HandedQuestion) =>
    each.exercise === slot.id && each.repeat === slot.repeat;
  const questions = await mapSideBySide(slots, 4, (slot, index) => {
    const handed = handIn.questions.find((each) => isFor(slot, each));
    const isSealed = (handed ? [handed] : handIn.questions).some(({ version }) => isSealedVersion(version));
    const seedOf = (variant: number) => sealedSeed(secret ?? "", assignment.assessment, slot.id, variant);
    return ask({
      student,
      slot,
      owner,
      number: index + 1,
      handed,
      sealedSeed: isSealed ? seedOf : undefined,
    });
  });
  const dropped = handIn.questions.filter((each) => !slots.some((slot) => isFor(slot, each)));
  return { ...student, questions, dropped: dropped.map(({ exercise }) => tidyName(exercise)) };
}

export function handInSource(
  course: Course,
  assignment: Assignment,
  collected: Collection,
  rules: Omit<Rules, "due"> & { void?: string[] },
): Source {
  const collection = withTodaysNames(course, assignment, collected);
  checkRenames(course, assignment, collection, rules.void ?? []);
  const { name, assessment } = assignment;
  const notes = otherSets(collection, name);
  if (collection.strays.length > 0) notes.push(`No hand-in was found in: ${listed(collection.strays)}`);
  const received = collection.received.filter(({ handIn }) => handIn.set === name);
  if (received.length === 0) {
    const hint = notes.join("\n  ") || "Name the files, their folder, or the zip.";
    const none = new Fault(`there is no hand-in for "${assessment.title}" to grade`, { hint });
    throw new Faults([...collection.faults, none]);
  }
  const questions = received.flatMap(({ handIn }) => handIn.questions);
  const secret = secretBehind(
    course,
    assessment,
    questions.map(({ version }) => version),
  );
  const exercises = new Map(
    exerciseIdsOf(assessment).map((id): [string, Published] => {
      const whole = findExercise(course, id);
      const handed = questions.flatMap(({ exercise, version }) => (exercise === id ? version : []));
      const sealed = secret ? [sealedVersion(secret, versionOf(whole))] : [];
      const versions = [versionOf(whole), ...versions1Among(handed, whole), ...sealed];
      return [id, { exercise: published(whole), versions }];
    }),
  );
  return {
    name,
    title: assessment.title,
    exercises: [...exercises.values()].map(({ exercise }) => exercise),
    async read(reader) {
      const faults = [...collection.faults];
      // A generator that fails for one student's seed costs the others nothing.
      const ask = (question: Omit<Task, keyof Published>) => {
        const task = { ...question, ...(exercises.get(question.slot.id) as Published) };
        return handedQuestion(task, course, reader).catch((error) => {
          faults.push(...faultsIn(error));
          return unmadeQuestion(task, course);
        });
      };
      const attendees = attendance(received, { ...rules, due: assessment.due });
      let done = 0;
      const students = await mapSideBySide(attendees, 2 * reader.workers, (attendee) =>
        responsesOf(attendee, assignment, secret, ask).finally(() =>
          reader.progress?.("Hand-ins", ++done, attendees.length),
        ),
      );
      return { students, faults, notes: [...notes] };
    },
  };
}
