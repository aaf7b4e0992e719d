// The packages that are built for each release of Pyodide. Its npm package has their list, but not the files.

import { dependencyBytes } from "#bundled";
import { Fault } from "../../../model/fault.ts";
import { hashOfBytes } from "../../../model/versions/hash.ts";
import { RUNTIME_VERSIONS } from "../../versions.ts";
import type { WheelTarget } from "../host.ts";
import type { Mirror } from "../mirror.ts";
import { canonicalName } from "../requirement.ts";
import { type Build, NOT_THERE, type Source, Unavailable } from "../source.ts";
import { satisfies } from "../versions.ts";

export const PYODIDE_SITE = `https://cdn.jsdelivr.net/pyodide/v${RUNTIME_VERSIONS.python}/full/`;

export interface Catalogue {
  info: WheelTarget;
  packages: Record<
    string,
    { version: string; file_name: string; sha256: string; depends: string[]; imports: string[] }
  >;
}

export function readCatalogue(): Catalogue {
  return JSON.parse(new TextDecoder().decode(dependencyBytes("pyodide", "pyodide-lock.json")));
}

export function listed({ packages }: Catalogue, name: string): Catalogue["packages"][string] | undefined {
  return Object.hasOwn(packages, name) ? packages[name] : undefined;
}

/** `pyyaml` for `yaml`. */
export function packageWithModule(catalogue: Catalogue, module: string): string | undefined {
  if (listed(catalogue, canonicalName("python", module))) return undefined;
  return Object.entries(catalogue.packages).find(([, { imports }]) => imports.includes(module))?.[0];
}

/** Pyodide compiles its packages against each other, and promises nothing for other versions. */
export function builtAgainst(
  catalogue: Catalogue,
  { name, sha256 }: Build,
  other: string,
): string | undefined {
  const [own, needed] = [listed(catalogue, name), listed(catalogue, other)];
  if (own?.sha256 !== sha256 || !own.depends.some((each) => canonicalName("python", each) === other))
    return undefined;
  return [own, needed].every((entry) => !entry?.file_name.endsWith("-none-any.whl"))
    ? needed?.version
    : undefined;
}

export function distribution(catalogue: Catalogue, mirror: Mirror): Source {
  return {
    name: "pyodide",
    label: "Pyodide's distribution",
    async get(name, range) {
      const entry = listed(catalogue, name);
      if (!entry) throw new Unavailable(NOT_THERE);
      const { version, file_name: file } = entry;
      if (!satisfies(version, range)) throw new Unavailable(`has only version ${version}`);
      const bytes = await mirror.read(file);
      if (hashOfBytes(bytes) === entry.sha256) return { file, version, bytes };
      throw new Fault(`the download of the package "${name}" is not the file that Pyodide published`, {
        hint: `Try again. A mirror must have the files of Pyodide ${RUNTIME_VERSIONS.python}.`,
      });
    },
  };
}
