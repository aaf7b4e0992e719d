// A sealed set's own bundles: prebuilt questions alone, and their keys once the solutions are released.

import { type Course, findExercise } from "../../course/course.ts";
import { secretOf } from "../../exam/record/secret.ts";
import { programsIn } from "../../exercise/answers/code/submission.ts";
import { withNumberedOptions, withoutKey } from "../../exercise/answers/sealing.ts";
import { published } from "../../exercise/formats/readers.ts";
import { versionOf } from "../../exercise/formats/version.ts";
import type { Output } from "../../files/output-folder.ts";
import { SEALED_VARIANTS, sealedSeed, sealedVersion } from "../../marking/hand-ins/sealed.ts";
import { type Assessment, exerciseIdsOf, planAssessment } from "../../model/assessment.ts";
import type { Exercise } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import type { Instance } from "../../model/instance.ts";
import { hashOf } from "../../model/versions/hash.ts";
import { showsSolution } from "../disclosure/disclosure.ts";
import { bundleOf, catalogRow } from "./bundle.ts";
import { archivesOf, type Build, type Share } from "./exercise.ts";
import { prebuild } from "./prebuilt.ts";
import { Store } from "./store.ts";

export interface SealedQuestion {
  set: Assessment;
  exercise: Exercise;
  secret: string;
}

export function sealedQuestions(course: Course, set: Assessment, isWorkflow = false): SealedQuestion[] {
  const { file } = set;
  if (isWorkflow) {
    const hint = "Publish it from your own computer, which keeps the secret that you grade with.";
    const inTerminal =
      'Publish with "psetgen publish". It keeps the secret on your own computer, where you grade.';
    throw new Fault("a sealed set cannot be built on GitHub or another build service", {
      file,
      hint,
      inTerminal,
    });
  }
  const repeated = planAssessment(set, "", "").find(({ repeat }) => repeat > SEALED_VARIANTS);
  if (repeated) {
    const hint = "Ask it less often, or do not seal the set.";
    throw new Fault(`a sealed set can ask "${repeated.id}" at most ${SEALED_VARIANTS} times`, { file, hint });
  }
  const secret = secretOf(course, set);
  return exerciseIdsOf(set).map((id) => ({ set, secret, exercise: findExercise(course, id) }));
}

function forPage(instance: Instance, variant: number, isHeld: boolean): Instance {
  const answers = instance.answers.map(withNumberedOptions);
  return {
    ...instance,
    seed: variant,
    answers: isHeld ? answers.map((answer) => withoutKey(answer, instance.lang)) : answers,
  };
}

async function writeShare(question: SealedQuestion, build: Build, output: Output): Promise<Share> {
  const { set, secret } = question;
  const { settings, languages, runtime, disclosure } = build;
  const exercise = published(question.exercise);
  const isHeld = disclosure.isHeld(exercise);
  const store = new Store(output);
  const seeds = Array.from({ length: SEALED_VARIANTS }, (_, at) =>
    sealedSeed(secret, set, exercise.id, at + 1),
  );
  const share: Share = { pages: [], programs: [] };
  for (const lang of languages) {
    const instances = await prebuild(exercise, lang, { seeds, runner: runtime.runner });
    const shown = instances.map((instance, at) => forPage(instance, at + 1, isHeld));
    const bundle = bundleOf(exercise, shown, {
      lang,
      original: settings.language,
      version: sealedVersion(secret, versionOf(question.exercise)),
      aliases: [],
      // The generator stays out, as where a browser cannot run it.
      isNative: true,
      hasSolution: showsSolution(exercise, disclosure),
      store,
    });
    bundle.card.isSealed = isHeld || undefined;
    share.pages.push({ row: catalogRow(exercise, bundle), path: store.addJson(bundle) });
    share.programs = instances.flatMap(programsIn);
  }
  return share;
}

export async function buildSealed(question: SealedQuestion, build: Build): Promise<Share> {
  const { set, exercise, secret } = question;
  const { settings, languages, engine, disclosure, incremental } = build;
  const archives = await archivesOf(exercise, build);
  const inputs = [
    exercise,
    secret,
    set.firstIds,
    archives,
    settings,
    languages,
    engine,
    disclosure.isHeld(exercise),
  ];
  return incremental.step(`sealed ${set.name} ${exercise.id}`, archives && hashOf(inputs), (output) =>
    writeShare(question, build, output),
  );
}
