import type { Exercise } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";
import type { Archive } from "../job.ts";
import { misfitOf } from "./fit.ts";
import { type Demand, type Obtained, obtain, type PackageContext } from "./obtain.ts";
import { canonicalName, type Requirement, readRequirement } from "./requirement.ts";
import { unlistedFault } from "./unlisted.ts";
import { satisfies } from "./versions.ts";

/**
 * Turns lists of packages into archives, for one language. Exercises share interpreters, so a course has one
 * version of each package, which must suit every exercise and every locked package that asks for it.
 */
export class Resolver {
  readonly #context: PackageContext;
  readonly #exercises: Pick<Exercise, "file" | "packages">[];
  readonly #lists = new Map<string, Promise<Archive[]>>();
  /** Failures are kept too: a hundred exercises may need what cannot be had. */
  readonly #obtained = new Map<string, Promise<Obtained>>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(context: PackageContext, exercises: Pick<Exercise, "file" | "packages">[]) {
    this.#context = context;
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
    const { ecosystem } = this.#context;
    const chosen = new Map<string, Obtained>();
    const visited = new Set<string>();
    const visit = async (name: string, { range, extras }: Requirement, by: string): Promise<void> => {
      const known = chosen.get(name);
      if (visited.has(`${name} ${extras}`) && (!known || satisfies(known.version, range))) return;
      visited.add(`${name} ${extras}`);
      const obtained = await this.#obtain(name, { range, by }, extras);
      for (const needed of obtained.requires.map(readRequirement)) {
        await visit(canonicalName(ecosystem.language, needed.name), needed, name);
      }
      chosen.set(name, obtained);
    };
    for (const wanted of packages.map(readRequirement)) {
      const isBare = wanted.range.length + wanted.extras.length === 0;
      if (isBare && [...chosen.values()].some(({ modules }) => modules.includes(wanted.name))) continue;
      const name = ecosystem.packageFor(wanted.name, wanted.range);
      if (!name) continue;
      const unlisted = unlistedFault(this.#context, { name, module: wanted.name }, listed);
      if (unlisted) throw unlisted;
      await visit(name, wanted, "this exercise");
    }
    // The lock file and the course's own archives can hold what was never chosen together.
    const all = [...chosen.values()];
    const misfit = all.map((build) => misfitOf(ecosystem, build, all)).find(Boolean);
    if (misfit) throw new Fault(`the package ${misfit.why}`, { hint: `Way out: ${misfit.wayOut}.` });
    return all.map(({ name, location, modules }) => ({ name, location, modules }));
  }

  #obtain(name: string, demand: Demand, extras: string[]): Promise<Obtained> {
    const others = this.#demandsFor(name);
    const isNew = !others.some(({ range }) => `${range}` === `${demand.range}`);
    const demands = isNew ? [demand, ...others] : others;
    const key = [name, extras, ...new Set(demands.flatMap(({ range }) => range).sort())].join(" ");
    const obtained = this.#obtained.get(key) ?? obtain(this.#context, name, demands, extras);
    this.#obtained.set(key, obtained);
    return obtained;
  }

  #demandsFor(name: string): Demand[] {
    const { ecosystem, lock } = this.#context;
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
