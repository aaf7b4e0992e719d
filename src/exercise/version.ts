import type { Exercise } from "./exercise.ts";
import { hashOf } from "./hash.ts";

function substance({ format, language, source, code, files, includes }: Exercise): unknown {
  return [format, language, source, code, files, includes.map(substance)];
}

/** Changes with what decides an exercise's instances, and not with its title or tags. */
export function versionOf(exercise: Exercise): string {
  return hashOf(substance(exercise)).slice(0, 12);
}
