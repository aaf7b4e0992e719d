// What a build tells the service worker, and what a page does.

/** Paths start at the site's root. */
export interface OfflineManifest {
  version: string;
  /** The course's own first. */
  languages: string[];
  /** What every visitor keeps: the pages of the menu, and all scripts, styles and fonts. */
  shell: string[];
  /** The files of each runtime and each list of packages, by `packagesKey`. */
  runtimes: Record<string, string[]>;
  /** How the paths of all runtimes and packages of this site start. Those stay from one deployment to the next. */
  lasting: string[];
}

/** Keys of `OfflineManifest.runtimes`, for one exercise. */
export interface RuntimeNeeds {
  marking: string[];
  drawing: string[];
}

export interface PageReport {
  /** The page's own address, and those of the files that it has loaded. */
  urls: string[];
  /** Its exercises must be able to draw a student's own numbers. */
  draws?: boolean;
}
