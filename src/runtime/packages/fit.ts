// Compiled packages that were not built for each other may load, and then give wrong numbers.
import { LOCK_FILE } from "./lock.ts";
import type { Build, Ecosystem } from "./source.ts";
import { compareVersions } from "./versions.ts";

export interface Misfit {
  why: string;
  wayOut: string;
}

export function misfitOf(ecosystem: Ecosystem, build: Build, others: Build[]): Misfit | undefined {
  const pairs = others.flatMap((other) => [
    [build, other],
    [other, build],
  ]) as [Build, Build][];
  for (const [user, { name, version, source }] of pairs) {
    const needed = ecosystem.builtAgainst?.(user, name);
    if (!needed || compareVersions(needed, version) === 0) continue;
    const place = source === "course" ? ecosystem.own.label : LOCK_FILE;
    return {
      why: `${user.name} ${user.version} is built for ${name} ${needed}, and does not fit ${name} ${version} (${source})`,
      wayOut: `take ${name} out of ${place} and get ${needed} from the same source as ${user.name}, which may change the numbers of the exercises that use it`,
    };
  }
  return undefined;
}
