import type { Exercise } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import type { Archive } from "../job.ts";
import { misfitOf } from "./fit.ts";
import { canonicalName, type Requirement, readRequirement } from "./requirement.ts";
import { type Demand, type Supplied, type Supplies, supply } from "./supplier.ts";
import { unlistedFault } from "./unlisted.ts";
import { satisfies } from "./versions.ts";

/**
 * Turns lists of packages into archives, for one language. Exercises share interpreters, so a course has one
 * version of each package, which must suit every exercise and every locked package that asks for it.
 */
export class Resolver {
  readonly #supplies: Supplies;
  readonly #exercises: Pick<Exercise, "file" | "packages">[];
  readonly #lists = new Map<string, Promise<Archive[]>>();
  /** Failures are kept too: a hundred exercises may need what cannot be had. */
  readonly #supplied = new Map<string, Promise<Supplied>>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(supplies: Supplies, exercises: Pick<Exercise, "file" | "packages">[]) {
    this.#supplies = supplies;
    this.#exercises = exercises;
  }

  /** Each archive comes after those that it needs. `listed` has what authors named, and did not only import. */
  resolve(packages: string[], listed: string[]): Promise<Archive[]> {
    const key = JSON.stringify([packages, listed]);
    const archives = this.#lists.get(key) ?? this.#queue.then(() => this.#resolve(packages, listed));
    if (!this.#lists.has(key)) this.#queue = archives.catch(() => {});
    this.#lists.set(key, archives);
    return archives;
  }

  async #resolve(packages: string[], listed: string[]): Promise<Archive[]> {
    const { ecosystem } = this.#supplies;
    const chosen = new Map<string, Supplied>();
    const visited = new Set<string>();
    const visit = async (name: string, { range, extras }: Requirement, by: string): Promise<void> => {
      const known = chosen.get(name);
      if (visited.has(`${name} ${extras}`) && (!known || satisfies(known.version, range))) return;
      visited.add(`${name} ${extras}`);
      const supplied = await this.#supply(name, { range, by }, extras);
      for (const needed of supplied.requires.map(readRequirement)) {
        await visit(canonicalName(ecosystem.language, needed.name), needed, name);
      }
      chosen.set(name, supplied);
    };
    for (const wanted of packages.map(readRequirement)) {
      const isBare = wanted.range.length + wanted.extras.length === 0;
      if (isBare && [...chosen.values()].some(({ modules }) => modules.includes(wanted.name))) continue;
      const name = ecosystem.packageFor(wanted.name, wanted.range);
      if (!name) continue;
      const unlisted = unlistedFault(this.#supplies, { name, module: wanted.name }, listed);
      if (unlisted) throw unlisted;
      await visit(name, wanted, "this exercise");
    }
    // The lock file and the course's own archives can hold what was never chosen together.
    const all = [...chosen.values()];
    const misfit = all.map((build) => misfitOf(ecosystem, build, all)).find(Boolean);
    if (misfit) throw new Fault(`the package ${misfit.why}`, { hint: `Way out: ${misfit.wayOut}.` });
    return all.map(({ name, location, modules }) => ({ name, location, modules }));
  }

  #supply(name: string, demand: Demand, extras: string[]): Promise<Supplied> {
    const others = this.#demandsFor(name);
    const isNew = !others.some(({ range }) => `${range}` === `${demand.range}`);
    const demands = isNew ? [demand, ...others] : others;
    const key = [name, extras, ...new Set(demands.flatMap(({ range }) => range).sort())].join(" ");
    const supplied = this.#supplied.get(key) ?? supply(this.#supplies, name, demands, extras);
    this.#supplied.set(key, supplied);
    return supplied;
  }

  #demandsFor(name: string): Demand[] {
    const { ecosystem, lock } = this.#supplies;
    const askers = [
      ...this.#exercises.map(({ file, packages }) => [file, packages] as const),
      ...[...lock.entries(ecosystem.language)].map(([by, { requires }]) => [by, requires] as const),
    ];
    return askers.flatMap(([by, texts]) =>
      texts
        .map(readRequirement)
        .filter((asked) => asked.range.length > 0 && canonicalName(ecosystem.language, asked.name) === name)
        .map(({ range }) => ({ range, by })),
    );
  }
}
