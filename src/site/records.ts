// The data that a build leaves for the browser. Its files are named by their content, so versions never mix.
import type { Language } from "../model/exercise.ts";
import type { Instance } from "../model/instance.ts";
import type { RuntimeNeeds } from "./offline/manifest.ts";

/** What a page knows of an exercise without loading it. Paths start at the site's root. */
export interface Card {
  id: string;
  title: string;
  /** Changes whenever the exercise does. */
  version: string;
  /** What stored work may call this version too. */
  aliases?: string[];
  /** The languages of its generators. Empty when only the order of options can change. */
  generators: Language[];
  /** The exercise itself. Absent where a browser cannot run it. */
  exercise?: string;
  /** In its place where only its pictures stand in the way: a browser can still run its `check` functions. */
  forChecks?: string;
  /** The language of its text, where that is not the page's. */
  fallback?: string;
  hasSolution: boolean;
  prebuilt: number;
  /** Its answers have no keys, so the page marks nothing. */
  isSealed?: boolean;
  /** Working space on paper. */
  space?: string;
}

export function isCurrent(card: Card, version: string | undefined): boolean {
  return [card.version, ...(card.aliases ?? [])].some((name) => name === version);
}

/** An instance, ready to show. The files of a prebuilt one are on the site, and empty in the instance. */
export interface Drawn {
  instance: Instance;
  hosted?: Record<string, string>;
  given?: Record<string, string>;
}

export interface Bundle {
  card: Card;
  prebuilt: Drawn[];
  /** For the service worker, where the exercise has a page of its own. */
  needs?: RuntimeNeeds;
}

export interface CatalogRow {
  id: string;
  title: string;
  tags: string[];
  path?: string;
  level?: string;
  kind: string;
  author?: string;
  /** The start of its text, for searching. */
  words: string;
}

/** What `formerly` tells of. Each list has today's name, and then the earlier ones from the first on. */
export type Renames = Record<"sets" | "exercises", string[][]>;

/** In every page's head. */
export interface PageSettings {
  /** The site's root, from this page. */
  root: string;
  lang: string;
  course: string;
  paper: "a4" | "letter";
  /** The path of the `Hosting` record. */
  hosting: string;
  /** The path of a record with each exercise's bundle by its id. Only pages of several problems have it. */
  bundles?: string;
  offline: boolean;
  renames?: Renames;
}

export function exercisePath(lang: string, id: string): string {
  return `${lang}/exercises/${encodeURIComponent(id)}/`;
}

/** The address that shows these very numbers. */
export function instancePath(
  { id, seed, lang }: Pick<Instance, "id" | "seed" | "lang">,
  given: Drawn["given"] = {},
): string {
  const givens = Object.entries(given).map(([name, value]) => [`${id}.${name}`, value]);
  return `${exercisePath(lang, id)}?${new URLSearchParams([["seed", String(seed)], ...givens])}`;
}
