import type { Exercise } from "../exercise/exercise.ts";
import type { Value } from "../exercise/value.ts";
import type { Draw } from "../runtime/generator.ts";
import { includedSeed } from "./includes.ts";
import { makerOf } from "./makers.ts";

function ownerOf(id: string, exercise: Exercise, draw: Draw): [Exercise, Draw] | undefined {
  if (exercise.id === id) return [exercise, draw];
  return exercise.includes
    .map((other) => ownerOf(id, other, { ...draw, given: {}, seed: includedSeed(draw.seed, other.id) }))
    .find(Boolean);
}

/** The means to run the `check` functions of the instance that `draw` gave, as marking wants it. */
export function checkRunner(exercise: Exercise, draw: Draw) {
  return async (check: { name: string; of: string }, texts: string[]): Promise<Value> => {
    const [owner, ownDraw] = ownerOf(check.of, exercise, draw) ?? [exercise, draw];
    const maker = await makerOf(owner);
    if (!maker.runCheck) throw new Error(`${owner.id} has no check functions`);
    return maker.runCheck(owner, check.name, texts, ownDraw);
  };
}
