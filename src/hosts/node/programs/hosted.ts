import { join } from "node:path";
import { ASSET_FOLDER, asset } from "../../../files/assets.ts";
import type { Language } from "../../../model/exercise.ts";
import { faultsIn } from "../../../model/fault.ts";
import type { PackageNeed } from "../../../runtime/job.ts";
import { isStandardModule } from "../../../runtime/packages/python/standard-library.ts";
import { BASE_PACKAGES } from "../../../runtime/packages/r/imports.ts";
import { type CheckHosting, packageOf } from "../../../runtime/programs/hosting.ts";
import { importsIn, importsOfChecks, listedByChecks, mentions } from "../../../runtime/programs/imports.ts";
import { languageAmong, type Submission } from "../../../runtime/programs/submission.ts";
import { hostRuntimes } from "../runtime/hosted.ts";
import type { RunnerOptions } from "../runtime/runner.ts";

export type ArchivesFor = RunnerOptions["archivesFor"];
export type Needy = Pick<Submission, "suite" | "files" | "packages" | "listed">;

function isBuiltIn(language: Language, name: string): boolean {
  if (language === "r") return BASE_PACKAGES.has(name);
  return isStandardModule(name) || ["check50", "pexpect", "cs50"].includes(name);
}

/** A student's own imports are never among them: only the author decides what is downloaded. */
export function needsOf({ suite, files, packages = [], listed: byAnswer = [] }: Needy): PackageNeed[] {
  const listed = [...byAnswer, ...listedByChecks(suite)];
  const languages: Language[] = mentions(suite, /\bRscript\b/) ? ["python", "r"] : ["python"];
  const own = languageAmong(files) ?? "python";
  const local = [suite.files, files]
    .flatMap(Object.keys)
    .flatMap((path) => path.replace(/\.py$/, "").split("/"));
  return [...new Set([...languages, own])].flatMap((language) => {
    const imported = importsOfChecks(suite, language, files).map((module) => packageOf(language, module));
    const names = [...new Set([...imported, ...(language === own ? packages : [])])].filter(
      (name) => !isBuiltIn(language, name) && !local.includes(name),
    );
    return [[], ...names.map((name) => [name])].map((list) => ({ language, packages: list, listed }));
  });
}

/** A site cannot know whether a student will import one of the checks' idle files. So it has their packages, if it can. */
async function withIdleNeeds(needy: Needy[], archivesFor?: ArchivesFor): Promise<Needy[]> {
  const canBeHad = (need: PackageNeed) => archivesFor?.(need).then(Boolean, (error) => !faultsIn(error));
  return Promise.all(
    needy.map(async (each) => {
      if (languageAmong(each.files) === "r") return each;
      const wanted = needsOf({
        ...each,
        packages: importsIn(each.suite.files, "python").map((module) => packageOf("python", module)),
      });
      const needs = wanted.filter(({ language }) => language === "python");
      const found = await Promise.all(needs.map(canBeHad));
      const names = needs.flatMap(({ packages }, index) => (found[index] ? packages : []));
      return { ...each, packages: [...(each.packages ?? []), ...names] };
    }),
  );
}

/** The files that a site needs for these checks, whatever its students write. */
export async function hostChecks(needy: Needy[], archivesFor?: ArchivesFor) {
  return hostSubmissions(await withIdleNeeds(needy, archivesFor), archivesFor);
}

/** The files for checking just these programs: each path in the site, and where it is here. */
export async function hostSubmissions(needy: Needy[], archivesFor?: ArchivesFor) {
  const { hosting, files } = await hostRuntimes(needy.flatMap(needsOf), archivesFor);
  const worker = asset("machine.ts");
  for (const name of worker.all) files.set(`assets/${name}`, join(ASSET_FOLDER, name));
  const { runtimes } = hosting;
  const archives = Object.fromEntries(Object.entries(hosting.archives).filter(([, list]) => list.length > 0));
  return { hosting: { runtimes, archives, worker: `assets/${worker.file}` } satisfies CheckHosting, files };
}
