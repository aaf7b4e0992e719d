// The ids of exercises, from the names of their files.
import { posix } from "pathe";
import { ID_PATTERN } from "../../../../model/exercise.ts";
import { stemOf } from "../../header.ts";

function usable(name: string): string {
  if (ID_PATTERN.test(name)) return name;
  const slug = name.replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-").replace(/^[-\p{M}]+/u, "");
  return [...slug].slice(0, 100).join("").replace(/-$/, "") || "exercise";
}

/**
 * Each file's stem, made usable. Banks have `week1/ex1.Rmd` beside `week2/ex1.Rmd`,
 * so all files that share a stem get as many of their folders before it as tell them apart.
 */
function distinctIds(files: string[], taken: string[] = []): Map<string, string> {
  const ids = new Map<string, string>();
  let open = files;
  for (let depth = 0; open.length > 0; depth++) {
    const foldersOf = (file: string) => posix.dirname(file).split("/").slice(1);
    for (const file of open) {
      const folders = depth === 0 ? [] : foldersOf(file).slice(-depth);
      ids.set(file, usable([...folders, stemOf(file)].join("-")));
    }
    const counts = new Map<string | undefined, number>();
    for (const id of [...taken, ...ids.values()])
      counts.set(id.toLowerCase(), (counts.get(id.toLowerCase()) ?? 0) + 1);
    open = open.filter(
      (file) => counts.get(ids.get(file)?.toLowerCase()) !== 1 && foldersOf(file).length > depth,
    );
  }
  return ids;
}

/** `.Rnw` files choose last, so that adding one changes no id among the `others` of the course. */
export function idsOf(files: string[], others: readonly string[] = []): Map<string, string> {
  const isLatex = (file: string) => /\.rnw$/i.test(file);
  const first = distinctIds(files.filter((file) => !isLatex(file)));
  const taken = [...first.values(), ...others.filter((file) => file.endsWith(".md")).map(stemOf)];
  const last = distinctIds(files.filter(isLatex), taken);
  const known = new Set(taken.map((id) => id.toLowerCase()));
  for (const [file, id] of last) first.set(file, known.has(id.toLowerCase()) ? usable(`${id}-Rnw`) : id);
  return first;
}
