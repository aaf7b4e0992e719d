// The responses in a class's hand-ins.

import { type Course, findExercise } from "../../course/course.ts";
import { published } from "../../exercise/formats/readers.ts";
import { versionOf } from "../../exercise/formats/version.ts";
import { versions1Among } from "../../migrations/versions.ts";
import { exerciseIdsOf } from "../../model/assessment.ts";
import { listed } from "../../model/counted.ts";
import { hasGenerator } from "../../model/exercise.ts";
import { Fault, Faults, faultsIn } from "../../model/fault.ts";
import { mapSideBySide } from "../../model/progress.ts";
import type { QuestionResponses, Source, StudentResponses } from "../responses/record.ts";
import { tidyName } from "../responses/role.ts";
import { type Assignment, type OwnSlot, ownSlots, seedOwner } from "./assignment.ts";
import { type Attendee, attendance, type Rules, withPrograms } from "./attendance.ts";
import type { Collection } from "./collect.ts";
import type { HandedQuestion, HandIn } from "./hand-in.ts";
import { mayBeProgram, type ProgramFile, wantedBy } from "./program-files.ts";
import { filesByStudent } from "./program-owners.ts";
import { handedQuestion, type Task, unmadeQuestion } from "./questions.ts";
import { checkRenames, withTodaysNames } from "./renames.ts";
import { isSealedVersion, sealedSeed, sealedVersion, secretBehind } from "./sealed.ts";

type Published = Pick<Task, "exercise" | "versions" | "wanted">;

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
  { handIn, programs, ...student }: Attendee,
  assignment: Assignment,
  secret: string | undefined,
  ask: (task: Omit<Task, keyof Published>) => Promise<QuestionResponses>,
): Promise<StudentResponses> {
  if (!handIn && !programs) return { ...student, questions: [] };
  const [id, answered] = [handIn?.role.id ?? student.id, handIn?.questions ?? []];
  const owner = seedOwner(assignment, id);
  const slots = ownSlots(assignment, id);
  const isFor = (slot: OwnSlot, each: HandedQuestion) =>
    each.exercise === slot.id && each.repeat === slot.repeat;
  const questions = await mapSideBySide(slots, 4, (slot, index) => {
    const handed = answered.find((each) => isFor(slot, each));
    const isSealed = (handed ? [handed] : answered).some(({ version }) => isSealedVersion(version));
    const seedOf = (variant: number) => sealedSeed(secret ?? "", assignment.assessment, slot.id, variant);
    return ask({
      student,
      slot,
      owner,
      number: index + 1,
      handed,
      programs,
      isGuessed: !handIn && (programs?.isGuessed || assignment.assessment.sealed),
      sealedSeed: isSealed ? seedOf : undefined,
    });
  });
  const dropped = answered.filter((each) => !slots.some((slot) => isFor(slot, each)));
  return { ...student, questions, dropped: dropped.map(({ exercise }) => tidyName(exercise)) };
}

/** Whether the pages ran the generators, as those of a site that was built for the native engine do not. */
export function wasDrawnInBrowsers(course: Course, assignment: Assignment, collected: Collection): boolean {
  const { received } = withTodaysNames(course, assignment, collected);
  const isOwnDraw = ({ role, questions }: HandIn) =>
    ownSlots(assignment, role.id).some(
      ({ id, seed }) =>
        hasGenerator(findExercise(course, id)) &&
        questions.some((each) => each.exercise === id && each.seed === seed),
    );
  return received.length === 0 || received.some(({ handIn }) => isOwnDraw(handIn));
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
  const wanted = wantedBy(course, assessment);
  const isWanted = ({ source }: ProgramFile) => mayBeProgram(wanted, source);
  const files = filesByStudent(collection.programs.filter(isWanted), wanted, rules.roster);
  const unwanted = collection.programs.flatMap((each) => (isWanted(each) ? [] : tidyName(each.source)));
  const [strays, unusable] = [
    [...collection.strays, ...unwanted],
    [...collection.faults, ...files.faults],
  ];
  if (strays.length > 0) notes.push(`No hand-in was found in: ${listed(strays)}`);
  const received = collection.received.filter(({ handIn }) => handIn.set === name);
  if (received.length + files.students.length === 0) {
    const hint = notes.join("\n  ") || "Name the files, their folder, or the zip.";
    const none = new Fault(`there is no hand-in for "${assessment.title}" to grade`, { hint });
    throw new Faults([...unusable, none]);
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
      return [id, { exercise: published(whole), versions, wanted }];
    }),
  );
  return {
    name,
    title: assessment.title,
    exercises: [...exercises.values()].map(({ exercise }) => exercise),
    async read(reader) {
      const faults = [...unusable];
      // A generator that fails for one student's seed costs the others nothing.
      const ask = (question: Omit<Task, keyof Published>) => {
        const task = { ...question, ...(exercises.get(question.slot.id) as Published) };
        return handedQuestion(task, course, reader).catch((error) => {
          faults.push(...faultsIn(error));
          return unmadeQuestion(task, course);
        });
      };
      const attendees = withPrograms(
        attendance(received, { ...rules, due: assessment.due }),
        files.students,
        rules,
      );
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
