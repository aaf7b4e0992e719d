// Finds the files that an exercise asks for with include_supplement(), which need not be beside it.
import { posix } from "pathe";
import { mentionsIn } from "../../attachments.ts";
import { memoized } from "../../memoized.ts";
import { DOCUMENT } from "./exercise-files.ts";

const FETCHES = /\b(include_supplement|include_graphics)\b/;

/** An image may be named without its ending, or as a PDF that may have a sibling for the web. */
export function graphicsIn(text: string): string {
  const names = text.matchAll(/\\includegraphics\*?(?:\[[^\]\n]{0,200}\])?\{([^{}\n"\\]{1,200})\}/g);
  const documents = text.matchAll(/!\[[^[\]]*\]\(([^()\n"]{1,200}\.(?:pdf|eps))\)/gi);
  return [...names, ...documents]
    .flatMap(([, name = ""]) => {
      const stem = name.replace(/\.(pdf|eps)$/i, "");
      return /\.(png|svg|jpe?g|gif)$/i.test(name)
        ? name
        : ["svg", "png", "jpg", "jpeg"].map((ending) => `${stem}.${ending}`);
    })
    .map((name) => `"${name}"`)
    .join("\n");
}

/** The names in a text that could be files, with those that paste0() puts together. */
export function withPastedNames(text: string): string {
  const literals = [...text.matchAll(/"([^"\n]{1,80})"|'([^'\n]{1,80})'/g)].map(([, a, b]) => a ?? b ?? "");
  const endings = new Set(literals.flatMap((literal) => /^(?:%s)?(\.\w{1,4})$/.exec(literal)?.[1] ?? []));
  const stems =
    endings.size > 0
      ? [...new Set(literals)].filter((literal) => /^[\p{L}\d][\p{L}\d_ /-]*$/u.test(literal))
      : [];
  const starts = [...text.matchAll(/paste0?\(\s*["']([^"'\n]+)["']\s*,[^"'\n]{0,200}["'](\.\w{1,4})["']/g)];
  const names = [
    ...[...endings].slice(0, 5).flatMap((ending) => stems.map((stem) => stem + ending)),
    ...starts.map(([, start, ending]) => `${start}{}${ending}`),
  ];
  return `${text}\n${names.map((name) => `"${name}"`).join("\n")}\n${graphicsIn(text)}`;
}

const byBareName = memoized((paths: readonly string[]) => {
  const index = new Map<string, string[]>();
  for (const path of paths) {
    const name = posix.basename(path);
    if (!index.has(name)) index.set(name, []);
    index.get(name)?.push(path);
  }
  return index;
});

/**
 * The path of each supplement, by its bare name. `dir` is often a folder of the author's machine, so the file is
 * looked for in the whole bank: in a folder that the text names, below the exercise, or wherever it alone has the name.
 */
export function supplementsOf(file: string, text: string, paths: readonly string[]): Map<string, string> {
  const found = new Map<string, string>();
  if (!FETCHES.test(text)) return found;
  const folder = posix.dirname(file);
  const isNamed = (path: string) =>
    ['"', "'", "/"].some((end) =>
      ['"', "'", "/"].some((start) => text.includes(start + posix.basename(posix.dirname(path)) + end)),
    );
  for (const mention of mentionsIn(withPastedNames(text))) {
    const name = posix.basename(mention);
    const all = (byBareName(paths).get(name) ?? []).filter((path) => !DOCUMENT.test(path));
    const below = all.filter((path) => path.startsWith(`${folder}/`));
    const exact = all.filter((path) => path === posix.join(folder, mention));
    const [path] =
      [exact, below.filter(isNamed), all.filter(isNamed), below, all].find(({ length }) => length === 1) ??
      [];
    if (path) found.set(name, path);
  }
  return found;
}
