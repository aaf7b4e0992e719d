// What makes an instance wrong, and not only untidy. It runs for every instance, in the browser too, so it is quick.
import { type Exercise, withIncludes } from "../../../model/exercise.ts";
import { Fault } from "../../../model/fault.ts";
import type { Flaw } from "../../../model/flaws.ts";
import type { Instance } from "../../../model/instance.ts";
import { misprintsIn } from "./leftovers.ts";
import { nearZeroKeys } from "./near-zero.ts";
import { numbersRunTogether } from "./untidy.ts";

/** `told` are those that the maker has found. Each fault names its flaw. */
export function flawsIn(instance: Instance, exercise: Exercise, told: Fault[]): Fault[] {
  // A template sees such numbers better.
  const hasJoins = told.some(({ details }) => details.flaw === "run-together");
  return [
    ...told,
    ...nearZeroKeys(instance, exercise),
    ...(hasJoins ? [] : numbersRunTogether(instance, exercise)),
    ...misprintsIn(instance),
  ];
}

/** An included exercise brings its own list along. */
export function allows(exercise: Exercise, flaw: Flaw | undefined): boolean {
  return withIncludes(exercise).some(({ allow }) => allow?.some((name) => name === flaw));
}

/** Adds how to accept it. */
export function refusal({ message, details }: Fault, { format, file }: Exercise): Fault {
  const { flaw, hint } = details;
  const settings: Record<string, string> = {
    rexams: /nw$/i.test(file) ? `\\exextra[allow]{${flaw}}` : `exextra[allow]: ${flaw}`,
    testbank: `"allow": ["${flaw}"]`,
    chcko: `# psetgen allow: [${flaw}]`,
  };
  const setting = settings[format] ?? `allow: [${flaw}]`;
  return new Fault(message, {
    ...details,
    hint: `${hint}\n  If you really mean it, give the exercise the setting ${setting}`,
  });
}
