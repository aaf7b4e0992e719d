import { likelySpelling } from "../../../model/suggestion.ts";
import { fieldValues, paragraphsOf } from "../fields.ts";
import type { PackageHost } from "../host.ts";
import { Mirror } from "../mirror.ts";
import { OWN_FOLDERS, ownFolder } from "../own-folder.ts";
import { type Ecosystem, NOT_THERE, type Source, Unavailable } from "../source.ts";
import { satisfies } from "../versions.ts";
import { readArchive, readArchiveName } from "./archive.ts";
import { BASE_PACKAGES, STAND_INS } from "./imports.ts";

const WEBR_SITE = "https://repo.r-wasm.org/";

/** The R in webR. Packages are built anew for each series. */
export const R_SERIES = "4.6";

function repository(mirror: Mirror): Source {
  const folder = `bin/emscripten/contrib/${R_SERIES}/`;
  let index: Promise<string[]> | undefined;
  const newest = async (name: string) => {
    index ??= mirror.read(`${folder}PACKAGES`).then(paragraphsOf);
    const entry = (await index).find((paragraph) => fieldValues(paragraph, "Package")[0] === name);
    return fieldValues(entry ?? "", "Version")[0];
  };
  return {
    name: "webr",
    label: "webR's repository",
    async get(name, range, locked) {
      const version = locked?.version ?? (await newest(name));
      const file = `${name}_${version}.tgz`;
      if (!version || !readArchiveName(file)) {
        const names = ((await index) ?? []).flatMap((paragraph) => fieldValues(paragraph, "Package"));
        const likely = likelySpelling(name, [...BASE_PACKAGES, ...STAND_INS, ...names]);
        throw new Unavailable(likely ? `${NOT_THERE} (did you mean "${likely}"?)` : NOT_THERE);
      }
      if (!satisfies(version, range)) throw new Unavailable(`has only version ${version}`);
      return { file, version, bytes: await mirror.read(folder + file) };
    },
  };
}

export function rEcosystem(host: PackageHost, root: string, mirrors: { webr?: string }): Ecosystem {
  const own = ownFolder(host.fs, root, OWN_FOLDERS.r, readArchiveName);
  return {
    language: "r",
    own: own.source,
    remote: [repository(new Mirror(host, mirrors.webr ?? WEBR_SITE, root))],
    abi: R_SERIES,
    ownAdvice: "put its .tgz for webR into the course's r-packages/ folder",
    // A version asks for the real package in place of a stand-in.
    packageFor: (name, range) =>
      BASE_PACKAGES.has(name) || (STAND_INS.has(name) && range.length === 0) ? undefined : name,
    suits: (_, locked) => locked.abi === R_SERIES,
    contentsOf: (name, _, bytes) => readArchive(name, bytes),
    lockedContents: (name, { requires }) => ({ modules: [name], requires }),
  };
}
