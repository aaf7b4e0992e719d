// One exercise's share of a package.

import { numberQuestion } from "../../exam/paper/numbering.ts";
import { programsIn } from "../../exercise/answers/code/submission.ts";
import { describeAnswer } from "../../exercise/answers/describe.ts";
import { takesOneTick } from "../../exercise/answers/traits.ts";
import { published } from "../../exercise/formats/readers.ts";
import { versionOf } from "../../exercise/formats/version.ts";
import {
  type Exercise,
  hasGenerator,
  hasVaryingPictures,
  needsNative,
  withIncludes,
} from "../../model/exercise.ts";
import type { Submission } from "../../runtime/programs/submission.ts";
import { bundleOf } from "../../site/build/bundle.ts";
import type { Store } from "../../site/build/store.ts";
import { DEFAULT_VARIANTS } from "../limits.ts";
import type { ExportContext } from "../target.ts";
import { variantsOf } from "../variants.ts";
import type { PackedExercise } from "./record.ts";

/** They prove an exercise, and stand in where Python or R does not start. */
const SPARE_VARIANTS = 10;

export interface Contents {
  id: string;
  packed: PackedExercise;
  /** What runs in the student's browser, to draw numbers or to mark. */
  running: Exercise[];
  programs: Submission[];
  /** How many variants it has, where students share fewer than were asked for. */
  fewer?: number;
}

function isMadeThere(exercise: Exercise, { variants, engine }: ExportContext): boolean {
  if (needsNative(exercise, engine) || hasVaryingPictures(exercise)) return false;
  // Options are shuffled without Python or R.
  return hasGenerator(exercise) ? !variants : withIncludes(exercise).every(({ language }) => !language);
}

export function wantedOf(exercise: Exercise, context: ExportContext): number {
  return isMadeThere(exercise, context) ? SPARE_VARIANTS : (context.variants ?? DEFAULT_VARIANTS);
}

export async function contentsOf(source: Exercise, context: ExportContext, store: Store): Promise<Contents> {
  const { course, assessment, lang, engine } = context;
  const exercise = published(source);
  const own = assessment.sections
    .flatMap(({ entries }) => entries)
    .filter(({ ids }) => ids.includes(exercise.id));
  const wanted = Math.max(
    wantedOf(exercise, context),
    own.reduce((sum, { count }) => sum + count, 0),
  );
  const instances = await variantsOf(exercise, wanted, context);
  const answers = instances.flatMap((instance) => instance.answers);
  const isNative = needsNative(exercise, engine);
  const madeThere = isMadeThere(exercise, context);
  const runs = madeThere || (!isNative && answers.some(({ check }) => check));
  const unscored = new Set<string>();
  for (const answer of answers) {
    if (answer.check ? isNative : (await describeAnswer(answer)).kind === "essay") unscored.add(answer.name);
  }
  const bundle = bundleOf(exercise, instances, {
    lang,
    original: course.settings.language,
    version: versionOf(source),
    aliases: [],
    isNative: !runs,
    hasSolution: exercise.visibility === "public",
    store,
  });
  const groups = instances.slice(0, 1).flatMap((instance) => numberQuestion({ instance }).groups);
  const items = groups.map((group) =>
    group.map(({ answer, points }) => ({
      name: answer?.name,
      points,
      ...(answer && takesOneTick(answer) && { isChoice: true }),
    })),
  );
  return {
    id: exercise.id,
    packed: { bundle: store.addJson(bundle), isMadeThere: madeThere, unscored: [...unscored], items },
    running: runs ? withIncludes(exercise).filter(({ language }) => language) : [],
    programs: instances.flatMap(programsIn),
    fewer: !madeThere && hasGenerator(exercise) && instances.length < wanted ? instances.length : undefined,
  };
}
