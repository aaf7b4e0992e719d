import { needsNative, withIncludes } from "../../model/exercise.ts";
import type { Build, BuiltExercise, Share } from "./exercise.ts";
import type { Store } from "./store.ts";

/** The interpreters and packages that the generators and the checks of programs need in a browser. */
export async function runtimesFor(
  built: BuiltExercise[],
  sealed: Share[],
  { runtime, engine }: Build,
  store: Store,
) {
  const runnable = built.flatMap(({ exercise }) =>
    needsNative(exercise, engine) ? [] : withIncludes(exercise),
  );
  const { hosting, files } = await runtime.hostRuntimes(runnable);
  const programs = [...built, ...sealed].flatMap(({ programs }) => programs);
  const checks = programs.length > 0 ? await runtime.hostChecks(programs) : undefined;
  const rFolder = (hosting.runtimes.r ?? checks?.hosting.runtimes.r)?.folder;
  return {
    files: new Map([...files, ...(checks?.files ?? [])]),
    hosting: store.addJson({ ...hosting, checks: checks?.hosting }),
    hostings: [hosting, ...(checks ? [checks.hosting] : [])],
    licence: rFolder && `${rFolder}LICENSE.md`,
  };
}
