import { decodeFile } from "../../model/base64.ts";
import type { Exercise, Files } from "../../model/exercise.ts";
import { pythonImports } from "./python/imports.ts";
import { isStandardModule } from "./python/standard-library.ts";
import { BASE_PACKAGES, rImports, STAND_INS } from "./r/imports.ts";
import { readRequirement } from "./requirement.ts";

function textOf(files: Files, name: string): string {
  return decodeFile(files[name] ?? "");
}

/** Follows imports into the helpers. Other Python files, such as a model solution, are not the generator's. */
function pythonNeeds(code: string, files: Files): string[] {
  const scripts = Object.keys(files).filter((path) => path.endsWith(".py"));
  const sources = new Set([code]);
  const needed: string[] = [];
  for (const source of sources) {
    for (const { name, optional } of pythonImports(source)) {
      const local = scripts.filter((path) => path.slice(0, -".py".length).split("/").includes(name));
      for (const path of local) sources.add(textOf(files, path));
      const isAtHand = local.length > 0 || isStandardModule(name) || name === "psetgen";
      if (!isAtHand && !optional) needed.push(name);
    }
  }
  return needed;
}

function rNeeds(code: string, files: Files): string[] {
  const scripts = Object.keys(files).filter((path) => /\.r$/i.test(path));
  const sources = new Set([code]);
  for (const source of sources) {
    for (const path of scripts) if (source.includes(path)) sources.add(textOf(files, path));
  }
  return [...sources].flatMap(rImports).filter((name) => !BASE_PACKAGES.has(name) && !STAND_INS.has(name));
}

/** A list splits `sympy>=1.12,<2` at its comma. */
export function rejoined(listed: string[]): string[] {
  return listed
    .join("\n")
    .replace(/\n(?=[<>=!~])/g, ",")
    .split("\n")
    .filter(Boolean);
}

/**
 * What the exercise lists under `packages`, and then what its code imports. The order matters: a listed package
 * may bring a module of another name. `provided` has the modules that the exercise's format supplies.
 */
export function packagesOf(
  { language, code, files, packages }: Pick<Exercise, "language" | "code" | "files" | "packages">,
  provided: string[] = [],
): string[] {
  const listed = rejoined(packages);
  const known = [...provided, ...listed.map((text) => readRequirement(text).name)];
  const imported = language ? (language === "r" ? rNeeds : pythonNeeds)(code, files) : [];
  return [...new Set([...listed, ...imported.filter((name) => !known.includes(name)).sort()])];
}
