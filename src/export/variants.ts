// The instances of an exercise that go to a platform: distinct, proven, and the same on every run.

import { withVariant } from "../exam/variants.ts";
import { selfTest } from "../exercise/check/self-test.ts";
import { proofreader } from "../exercise/check/text/proofreader.ts";
import { checkRunner } from "../exercise/formats/author-check.ts";
import { passagesOf } from "../exercise/formats/body.ts";
import { requireReproducible, usableInstance } from "../exercise/formats/instance.ts";
import type { Exercise } from "../model/exercise.ts";
import { Faults, faultsIn } from "../model/fault.ts";
import type { Instance } from "../model/instance.ts";
import { mapSideBySide } from "../model/progress.ts";
import { firstName } from "../model/renaming.ts";
import { deriveSeed } from "../model/seeds/derived-seed.ts";
import type { ExportContext } from "./target.ts";

/** So many draws in a row without a new variant, for each that was found, end the search. */
const DRAWS_PER_VARIANT = 5;
const [FEWEST_DRAWS, MOST_DRAWS] = [40, 500];

/** Its own key is marked right. */
async function prove(exercise: Exercise, instance: Instance, { runtime: { runner } }: ExportContext) {
  const { seed, lang } = instance;
  await requireReproducible(exercise, instance, { seed, lang, runner });
  const findings = await selfTest(instance, { runCheck: checkRunner(exercise, { seed, lang, runner }) });
  const errors = findings.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Faults(errors.map(({ fault }) => fault.at({ file: exercise.file, seed })));
}

/**
 * As many as are wanted, or all that the exercise has. Asking for more keeps the earlier ones. The seeds are not the
 * first few, whose solutions a site has ready. `repeat` tells apart an exercise's places in one assessment.
 */
export async function variantsOf(exercise: Exercise, wanted: number, context: ExportContext, repeat = 1) {
  const { assessment, secret, lang, runtime } = context;
  const { runner, workers } = runtime;
  const draw = (index: number) => {
    const seed = deriveSeed(
      secret,
      "export",
      firstName(assessment.name, assessment),
      firstName(exercise.id, exercise),
      repeat,
      index,
    );
    return usableInstance(exercise, { seed, lang, runner });
  };
  const found = new Map<string, Instance>();
  const proofread = proofreader();
  let [drawn, inVain] = [0, 0];
  const patience = () => Math.min(MOST_DRAWS, Math.max(FEWEST_DRAWS, DRAWS_PER_VARIANT * found.size));
  const isDone = () => found.size === wanted || inVain >= patience();
  while (!isDone()) {
    // The first goes alone, so that an endless loop holds up only one interpreter.
    const size = drawn === 0 ? 1 : Math.min(wanted - found.size, 8 * workers);
    for (const outcome of await Promise.allSettled(Array.from({ length: size }, () => draw(drawn++)))) {
      if (isDone()) break;
      if (outcome.status === "rejected") throw outcome.reason;
      const { instance, variant } = withVariant(outcome.value);
      inVain = found.has(variant) ? inVain + 1 : 0;
      if (inVain > 0) continue;
      for (const text of [...passagesOf(instance).map(({ text }) => text), ...Object.values(instance.files)])
        context.weigh(text.length);
      proofread(instance);
      await prove(exercise, instance, context);
      found.set(variant, instance);
    }
  }
  return [...found.values()];
}

/** Works on a few exercises at once. One that fails does not stop the others, so one run reports them all. */
export async function forEachExercise<Place extends { exercise: Exercise }, Result>(
  places: Place[],
  { progress, runtime }: ExportContext,
  work: (place: Place) => Promise<Result>,
): Promise<Result[]> {
  let done = 0;
  const outcomes = await mapSideBySide(places, Math.max(3, runtime.workers), async (place) => {
    try {
      return { results: [await work(place)], faults: [] };
    } catch (error) {
      return { results: [], faults: faultsIn(error).map((fault) => fault.at({ file: place.exercise.file })) };
    } finally {
      progress?.("Exercises", ++done, places.length);
    }
  });
  const faults = outcomes.flatMap(({ faults }) => faults);
  if (faults.length > 0) throw new Faults(faults);
  return outcomes.flatMap(({ results }) => results);
}
