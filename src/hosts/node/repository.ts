// What `init` needs for a course that is kept in git.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import glob from "fast-glob";
import { createTar } from "nanotar";
import { join } from "pathe";
import { PACKAGE_ROOT } from "./package-root.ts";

/** This very psetgen as an npm tarball, so that a course's workflow builds with the version that its author uses. */
export function ownPackage(): Uint8Array {
  const {
    scripts: _,
    devDependencies: __,
    ...manifest
  } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"));
  const patterns = ["LICENSE", ...manifest.files.map((folder: string) => `${folder}/**`)];
  const names = glob.sync(patterns, { cwd: PACKAGE_ROOT, ignore: ["lib/stamp", "lib/types/**"] }).sort();
  const files = [
    { name: "package.json", data: JSON.stringify(manifest, null, 2) },
    ...names.map((name) => ({ name, data: readFileSync(join(PACKAGE_ROOT, name)) })),
  ];
  // A fixed time gives the same bytes for the same version, which git then sees as no change.
  const attrs = { mtime: 0, mode: "755" };
  return gzipSync(
    createTar(
      files.map(({ name, data }) => ({ name: `package/${name}`, data })),
      { attrs },
    ),
  );
}

export function committedThoughIgnored(folder: string): string[] {
  const listing = ["ls-files", "-z", "--cached", "--ignored", "--exclude-per-directory=.gitignore"];
  const { stdout } = spawnSync("git", listing, { cwd: folder, encoding: "utf8" });
  return (stdout ?? "").split("\0").filter(Boolean);
}
