// Finds items among paths: a folder `PACKAGE/ITEM` with a template for each language.
import { posix } from "pathe";
import { LANGUAGE_PATTERN } from "../../../model/exercise.ts";
import { isSetAside } from "../bank-files.ts";
import { MODULE } from "./source.ts";

export interface ChckoItem {
  id: string;
  /** The folder that holds the packages and their `_images`. */
  root: string;
  folder: string;
  /** The file that stands for the item. */
  file: string;
  /** File names by language, English first. */
  templates: Record<string, string>;
}

const LANGUAGE_NAMES = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
const NAME = /^[\p{L}][\p{L}\p{N}_]*$/u;

/** `_en.html` is made from `en.rst`, and may be stale. `x_.html` has no words, and serves any language. */
function templatesAmong(names: string[]): Record<string, string> {
  const stems = names.map((name) => name.replace(/^_|\.\w+$/g, ""));
  const languages = stems.filter((stem) => LANGUAGE_PATTERN.test(stem) && LANGUAGE_NAMES.of(stem));
  const templateOf = (stem: string) =>
    [`${stem}.html`, `${stem}.rst`, `_${stem}.html`].find((name) => names.includes(name));
  const found = ["en", ...languages].flatMap((lang) =>
    [templateOf(lang) ?? []].flat().map((name) => [lang, name]),
  );
  const wordless = templateOf("x_");
  return found.length === 0 && wordless ? { en: wordless } : Object.fromEntries(found);
}

export function itemsAmong(paths: readonly string[]): ChckoItem[] {
  const folders = new Map<string, string[]>();
  for (const path of paths) {
    const { dir, base } = posix.parse(path);
    folders.set(dir, [...(folders.get(dir) ?? []), base]);
  }
  return [...folders].flatMap(([folder, names]) => {
    if (isSetAside(folder)) return [];
    const steps = folder.split("/");
    const below = steps.lastIndexOf("chcko") + 1;
    // Archives and some editors drop a module that is empty.
    const isInPackage = below > 0 && steps.length - below >= 2;
    const idSteps = steps.splice(isInPackage ? below : -2);
    const templates = templatesAmong(names);
    const [first] = Object.values(templates);
    const isItem = isInPackage || (names.includes(MODULE) && steps.length > 0 && idSteps[0] !== "chcko");
    if (!first || !isItem || !idSteps.every((step) => NAME.test(step))) return [];
    const file = `${folder}/${names.includes(MODULE) ? MODULE : first}`;
    return [{ id: idSteps.join("."), root: steps.join("/"), folder, file, templates }];
  });
}
