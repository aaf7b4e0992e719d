import { hostChecks, hostRuntimes } from "../../hosts/node/runtime/hosted.ts";
import { needsNative, withIncludes } from "../../model/exercise.ts";
import type { Build, BuiltExercise, Share } from "./exercise.ts";
import type { Store } from "./store.ts";

/** The interpreters and packages that the generators and the checks of programs need in a browser. */
export async function runtimesFor(
  built: BuiltExercise[],
  sealed: Share[],
  { archivesFor, engine }: Build,
  store: Store,
) {
  const runnable = built.flatMap(({ exercise }) =>
    needsNative(exercise, engine) ? [] : withIncludes(exercise),
  );
  const { hosting, files } = await hostRuntimes(runnable, archivesFor);
  const programs = [...built, ...sealed].flatMap(({ programs }) => programs);
  const checks = programs.length > 0 ? await hostChecks(programs, archivesFor) : undefined;
  const rFolder = (hosting.runtimes.r ?? checks?.hosting.runtimes.r)?.folder;
  return {
    files: new Map([...files, ...(checks?.files ?? [])]),
    hosting: store.addJson({ ...hosting, checks: checks?.hosting }),
    hostings: [hosting, ...(checks ? [checks.hosting] : [])],
    licence: rFolder && `${rFolder}LICENSE.md`,
  };
}
