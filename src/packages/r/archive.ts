import { gunzipSync } from "node:zlib";
import { fieldValues, paragraphsOf } from "../fields.ts";
import { ARCHIVE_BYTES } from "../mirror.ts";
import type { ArchiveName } from "../own-folder.ts";
import { readRequirement } from "../requirement.ts";
import type { Contents } from "../source.ts";
import { BASE_PACKAGES } from "./imports.ts";

const BLOCK = 512;

export function readArchiveName(file: string): ArchiveName | undefined {
  const [, name, version = "", ending] =
    /^([A-Za-z][A-Za-z\d.]*)_([\d.-]+)\.(tgz|tar\.gz|zip)$/.exec(file) ?? [];
  return name ? { name, version, misfit: ending === "tgz" ? undefined : "is not built for webR" } : undefined;
}

function filesOfTar(tar: Buffer): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  const field = (start: number, length: number) => tar.toString("utf8", start, start + length).split("\0")[0];
  for (let header = 0; tar[header]; ) {
    const size = Number.parseInt(field(header + 124, 12) ?? "", 8) || 0;
    const start = header + BLOCK;
    files.set(field(header, 100)?.replace(/^\.\//, "") ?? "", tar.subarray(start, start + size));
    header = start + Math.ceil(Math.abs(size) / BLOCK) * BLOCK;
  }
  return files;
}

export function readArchive(name: string, bytes: Uint8Array): Contents {
  const files = filesOfTar(gunzipSync(bytes, { maxOutputLength: 4 * ARCHIVE_BYTES }));
  const description = files.get(`${name}/DESCRIPTION`);
  if (!description || !files.has(`${name}/Meta/package.rds`)) throw new Error("it is no binary R package");
  // A package for macOS has the same kind of name.
  const library = files.get(`${name}/libs/${name}.so`);
  if (library && library.toString("latin1", 0, 4) !== "\0asm") throw new Error("it is not built for webR");
  const requires = ["Depends", "Imports"]
    .flatMap((field) => fieldValues(paragraphsOf(description)[0] ?? "", field))
    .flatMap((list) => list.split(","))
    .map((text) => text.trim())
    .filter((text) => text && !/^R\b(?!\.)/.test(text) && !BASE_PACKAGES.has(readRequirement(text).name));
  return { modules: [name], requires };
}
