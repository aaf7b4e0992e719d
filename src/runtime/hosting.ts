import type { Exercise, Language } from "../model/exercise.ts";
import type { Archive, PackageNeed } from "./job.ts";

/** Where a site keeps its runtimes. Paths are relative to its root, and name the version. */
export interface Hosting {
  runtimes: Partial<Record<Language, HostedRuntime>>;
  pythonWorker: string;
  /** By `packagesKey`. */
  archives: Record<string, Archive[]>;
}

export type RuntimeNeed = Pick<Exercise, "language" | "packages" | "engine"> & Pick<PackageNeed, "listed">;

export interface Hosted<Kind> {
  hosting: Kind;
  /** Each path in the site, and the path from which the host's file system can copy it. */
  files: Map<string, string>;
}

export interface HostedRuntime {
  /** Ends in a slash. */
  folder: string;
  /** The sizes of the large files that every start needs, so that a page can show progress. */
  sizes: Record<string, number>;
}

export function packagesKey({
  language,
  packages,
}: {
  language: Language | null;
  packages: string[];
}): string {
  return [language, ...packages].join(" ");
}

/** Pages and their workers reach nothing but the site's own files. webR links its libraries with eval. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'unsafe-eval' blob:",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
].join("; ");
