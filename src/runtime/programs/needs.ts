import type { Language } from "../../model/exercise.ts";
import { faultsIn } from "../../model/fault.ts";
import type { ArchivesFor, PackageNeed } from "../job.ts";
import { isStandardModule } from "../packages/python/standard-library.ts";
import { BASE_PACKAGES } from "../packages/r/imports.ts";
import { packageOf } from "./hosting.ts";
import { importsIn, importsOfChecks, listedByChecks, mentions } from "./imports.ts";
import { languageAmong, type Submission } from "./submission.ts";

/** What decides the packages that checking a submission needs. */
export type Program = Pick<Submission, "suite" | "files" | "packages" | "listed">;

function isBuiltIn(language: Language, name: string): boolean {
  if (language === "r") return BASE_PACKAGES.has(name);
  return isStandardModule(name) || ["check50", "pexpect", "cs50"].includes(name);
}

/** A student's own imports are never among them: only the author decides what is downloaded. */
export function needsOf({ suite, files, packages = [], listed: byAnswer = [] }: Program): PackageNeed[] {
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
export async function withIdleNeeds(programs: Program[], archivesFor?: ArchivesFor): Promise<Program[]> {
  const canBeHad = (need: PackageNeed) => archivesFor?.(need).then(Boolean, (error) => !faultsIn(error));
  return Promise.all(
    programs.map(async (each) => {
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
