import { gunzipSync, strFromU8 } from "fflate";
import { entriesOfTar } from "../../r/image.ts";
import { fieldValues, paragraphsOf } from "../fields.ts";
import type { ArchiveName } from "../own-folder.ts";
import { readRequirement } from "../requirement.ts";
import { ARCHIVE_BYTES, type Contents } from "../source.ts";
import { BASE_PACKAGES } from "./imports.ts";

export function readArchiveName(file: string): ArchiveName | undefined {
  const [, name, version = "", ending] =
    /^([A-Za-z][A-Za-z\d.]*)_([\d.-]+)\.(tgz|tar\.gz|zip)$/.exec(file) ?? [];
  return name ? { name, version, misfit: ending === "tgz" ? undefined : "is not built for webR" } : undefined;
}

export function readArchive(name: string, bytes: Uint8Array): Contents {
  // A gzip file ends with its unpacked size, for which room is made at once.
  const size = bytes.subarray(-4).reduceRight((sum, byte) => 256 * sum + byte, 0);
  if (size > 4 * ARCHIVE_BYTES) throw new Error("it is damaged, or too large");
  const tar = gunzipSync(bytes);
  const files = new Map(
    entriesOfTar(tar).map(({ filename, start, end }) => [filename.slice(1), tar.subarray(start, end)]),
  );
  const description = files.get(`${name}/DESCRIPTION`);
  if (!description || !files.has(`${name}/Meta/package.rds`)) throw new Error("it is no binary R package");
  // A package for macOS has the same kind of name.
  const library = files.get(`${name}/libs/${name}.so`);
  if (library && strFromU8(library.subarray(0, 4), true) !== "\0asm")
    throw new Error("it is not built for webR");
  const requires = ["Depends", "Imports"]
    .flatMap((field) => fieldValues(paragraphsOf(description)[0] ?? "", field))
    .flatMap((list) => list.split(","))
    .map((text) => text.trim())
    .filter((text) => text && !/^R\b(?!\.)/.test(text) && !BASE_PACKAGES.has(readRequirement(text).name));
  return { modules: [name], requires };
}
