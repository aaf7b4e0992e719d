import type { Exercise } from "../../model/exercise.ts";
import { allNames } from "../../model/renaming.ts";
import type { Value } from "../../model/value.ts";
import type { Draw } from "../../runtime/generator.ts";
import { includedDraw } from "./finish/includes.ts";
import { makerOf } from "./makers.ts";

type Drawn = [Exercise, Draw];

/** The nearest exercise with this id, at any depth, and the draw that it got. */
function nearest(start: Drawn, id: string): Drawn {
  const queue = [start];
  for (const [exercise, draw] of queue) {
    if (allNames(exercise.id, exercise).includes(id)) return [exercise, draw];
    for (const other of exercise.includes) queue.push([other, includedDraw(draw, other)]);
  }
  return start;
}

/** The means to run the `check` functions of the instance that `draw` gave, as marking wants it. */
export function checkRunner(exercise: Exercise, draw: Draw) {
  return async (check: { name: string; of: string }, texts: string[]): Promise<Value> => {
    const [owner, ownDraw] = check.of.split("/").reduce(nearest, [exercise, draw]);
    const maker = await makerOf(owner);
    if (!maker.runCheck) throw new Error(`${owner.id} has no check functions`);
    return maker.runCheck(owner, check.name, texts, ownDraw);
  };
}
