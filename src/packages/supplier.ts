import { Fault, messageOf } from "../exercise/fault.ts";
import { LOCK_FILE, type Lock, type Locked } from "./lock.ts";
import { type Contents, type Download, type Ecosystem, type Source, Unavailable } from "./source.ts";
import { type Store, sha256Of } from "./store.ts";
import { satisfies } from "./versions.ts";

/** A range of versions, and the exercise or package that asks for it. */
export interface Demand {
  range: string[];
  by: string;
}

export interface Supplied extends Contents {
  version: string;
  location: string;
}

export interface Supplies {
  ecosystem: Ecosystem;
  lock: Lock;
  store: Store;
  /** Tells the user what is new in the lock file. */
  announce(line: string): void;
}

interface Found extends Download {
  source: Locked["source"];
}

function notFound(ecosystem: Ecosystem, name: string, demands: Demand[], reasons: string[], locked?: Locked) {
  const asked = demands
    .filter(({ range }) => range.length > 0)
    .map(({ range, by }) => `${by} needs ${range}`);
  const waysOut = [
    locked
      ? `take it out of ${LOCK_FILE} to allow another version`
      : asked.length > 0
        ? `change the version, of which a course has one (${asked.join("; ")})`
        : 'check its spelling, or name the package that has it under "packages"',
    ecosystem.ownAdvice,
    'name a mirror under "mirrors" in content/course.yaml',
    'or install it on this machine and use "--engine native", or "engine: native" in the exercise',
  ];
  const wanted = `"${name}"${locked ? ` ${locked.version}` : ""}`;
  return new Fault(`the package ${wanted} cannot be had: ${reasons.join("; ")}`, {
    hint: `Ways out: ${waysOut.join("; ")}.`,
  });
}

/** The course's own archive, else the one that is locked, else the newest from the first source that has one. */
async function find({ ecosystem, store }: Supplies, name: string, demands: Demand[], locked?: Locked) {
  const range = demands.flatMap((demand) => demand.range);
  const reasons: string[] = [];
  const ask = async (source: Source, ...wish: [string[], Locked?]): Promise<Found | undefined> => {
    try {
      return { ...(await source.get(name, ...wish)), source: source.name };
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      reasons.push(`${source.label} ${error.message}`);
      return undefined;
    }
  };
  const own = await ask(ecosystem.own, range);
  if (own) return own;
  const kept = locked && store.read(locked);
  if (kept) return { ...locked, bytes: kept };
  for (const source of ecosystem.remote) {
    if (locked && locked.source !== source.name && locked.source !== "course") continue;
    const found = await (locked ? ask(source, [`==${locked.version}`], locked) : ask(source, range));
    if (!found) continue;
    if (!locked || sha256Of(found.bytes) === locked.sha256) return found;
    reasons.push(`${source.label} gave a file whose hash is not the locked one`);
  }
  throw notFound(ecosystem, name, demands, reasons, locked);
}

/** Puts one package into the store and into the lock file. */
export async function supply(
  supplies: Supplies,
  name: string,
  demands: Demand[],
  extras: string[],
): Promise<Supplied> {
  const { ecosystem, lock, store } = supplies;
  const before = lock.entries(ecosystem.language).get(name);
  const stands =
    before && ecosystem.suits(name, before) && demands.every(({ range }) => satisfies(before.version, range));
  const { version, file, source, bytes } = await find(supplies, name, demands, stands ? before : undefined);
  const entry = { version, file, sha256: sha256Of(bytes), source, abi: ecosystem.abi };
  const contentsWith = (wanted: string[]) => {
    try {
      return ecosystem.contentsOf(name, entry, bytes, wanted);
    } catch (error) {
      throw new Fault(`the package file ${file} cannot be used: ${messageOf(error)}`, {
        hint: `Get it again, and ${ecosystem.ownAdvice}.`,
      });
    }
  };
  const contents = contentsWith([]);
  store.keep(entry, bytes);
  if (!stands || before.sha256 !== entry.sha256) {
    lock.record(ecosystem.language, name, { ...entry, requires: contents.requires });
    supplies.announce(`Locked the package ${name} ${version} (${source}) in ${LOCK_FILE}`);
  }
  return { ...(extras.length > 0 ? contentsWith(extras) : contents), version, location: store.pathOf(entry) };
}
