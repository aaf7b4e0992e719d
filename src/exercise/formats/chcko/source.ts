/** Paths start at the folder that holds the packages, as in `r/a/en.html`. */
export interface ChckoSource {
  /** That folder, from the course's. */
  root: string;
  /** The template of each language. The first serves the languages that have none. */
  templates: Record<string, string>;
  /** The templates, and the modules, partial templates and scripts that they use. */
  texts: Record<string, string>;
  /** Import statements that are run ahead, so that they draw nothing from the seed and cost the item no time. */
  imports: string[];
  /** The other items that its templates include. */
  included: string[];
}

export const MODULE = "__init__.py";

export function folderOf(id: string): string {
  return id.replaceAll(".", "/");
}
