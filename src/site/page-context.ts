import type { PageSettings } from "./records.ts";

export interface SiteContext
  extends Pick<PageSettings, "course" | "paper" | "hosting" | "offline" | "renames"> {
  description?: string;
  /** The course's own first. */
  languages: string[];
  base: string;
  /** Whether pages of several problems offer to print versions, where a set does not say. */
  printVersions: boolean;
  /** Its path, for printed versions. */
  logo?: string;
  /** The paths of the course's own style sheets. */
  styles: { site?: string; paper?: string };
  /** The path of R's licence, where the site ships R. */
  licence?: string;
}

/** What every page gets. */
export interface PageContext extends Pick<PageSettings, "root" | "lang" | "bundles"> {
  site: SiteContext;
  /** Below the language's folder. */
  path: string;
  /** The path of its words, where its script has something to say. */
  words?: string;
}

export function languageName(lang: string): string {
  try {
    const name = new Intl.DisplayNames(lang, { type: "language" }).of(lang) ?? lang;
    return name.charAt(0).toUpperCase() + name.slice(1);
  } catch {
    return lang;
  }
}
