import type { PackageHost } from "../host.ts";
import { Mirror } from "../mirror.ts";
import { OWN_FOLDERS, ownFolder } from "../own-folder.ts";
import { canonicalName, readRequirement } from "../requirement.ts";
import type { Ecosystem } from "../source.ts";
import { satisfies } from "../versions.ts";
import {
  builtAgainst,
  distribution,
  listed,
  PYODIDE_SITE,
  packageWithModule,
  readCatalogue,
} from "./distribution.ts";
import { isStandardModule, STANDARD_MODULES } from "./standard-library.ts";
import { readWheel, readWheelName } from "./wheel.ts";

export function pythonEcosystem(
  host: PackageHost,
  root: string,
  mirrors: { pyodide?: string; pip?: string },
  catalogue = readCatalogue(),
): Ecosystem {
  const target = catalogue.info;
  const wheels = ownFolder(host.fs, root, OWN_FOLDERS.python, (file) => readWheelName(file, target));
  const ownWheelWith = (module: string) =>
    wheels.archives.find(({ name }) => name === canonicalName("python", module)) ??
    wheels.archives.find(({ file }) => {
      try {
        return readWheel(wheels.bytesOf(file), target).modules.includes(module);
      } catch {
        // A damaged wheel is reported to the exercises that ask for it.
        return false;
      }
    });
  return {
    language: "python",
    own: wheels.source,
    remote: [
      distribution(catalogue, new Mirror(host, mirrors.pyodide ?? PYODIDE_SITE, root)),
      ...(host.pip ? [host.pip(target, mirrors.pip)] : []),
    ],
    abi: target.abi_version,
    ownAdvice: "put its wheel into the course's wheels/ folder",
    trusted: {
      has: (name) => Boolean(listed(catalogue, name)) || wheels.archives.some((own) => own.name === name),
      modules: () => [
        ...Object.values(catalogue.packages).flatMap(({ imports }) => imports),
        ...wheels.archives.map(({ name }) => name),
        ...STANDARD_MODULES,
      ],
    },
    packageFor(name) {
      if (isStandardModule(name)) return undefined;
      return ownWheelWith(name)?.name ?? packageWithModule(catalogue, name) ?? canonicalName("python", name);
    },
    suits: (name, { source, sha256, file }) =>
      source === "pyodide"
        ? listed(catalogue, name)?.sha256 === sha256
        : !readWheelName(file, target)?.misfit,
    builtAgainst: (build, other) => builtAgainst(catalogue, build, other),
    contentsOf(name, { sha256 }, bytes, extras) {
      const own = readWheel(bytes, target, extras);
      const entry = listed(catalogue, name);
      if (entry?.sha256 !== sha256) return own;
      // Pyodide's list knows about shared libraries, and its versions are made to go together.
      const usual = readWheel(bytes, target).requires;
      // A dependency may have to come from elsewhere, so the wheel's range stays where Pyodide keeps to it.
      const withRange = (needed: string) =>
        usual.find((text) => {
          const { name, range } = readRequirement(text);
          const version = listed(catalogue, needed)?.version;
          return (
            canonicalName("python", name) === needed &&
            version &&
            range.length > 0 &&
            satisfies(version, range)
          );
        }) ?? needed;
      return {
        ...own,
        requires: [...entry.depends.map(withRange), ...own.requires.filter((text) => !usual.includes(text))],
      };
    },
  };
}
