import type { Files } from "../../model/exercise.ts";
import { Fault } from "../../model/fault.ts";

export interface FileRule {
  action: "include" | "exclude" | "require";
  pattern: string;
}

const VISIBLE = "(?!\\.)";

function partPattern(part: string): string {
  if (part === "**") return `(?:${VISIBLE}[^/]+/)*`;
  const body = part.replace(/\[!?[^\]\\]+\]|[^\w]/g, (token) => {
    if (token.length > 1) return token.replace("[!", "[^");
    return token === "*" ? "[^/]*" : token === "?" ? "[^/]" : `\\${token}`;
  });
  return `${part.startsWith(".") ? "" : VISIBLE}${body}/`;
}

/** As in check50: a bare `*.py` reaches into folders, a folder means all in it, and stars skip hidden files. */
function matcher(pattern: string): (path: string) => boolean {
  const whole = pattern.startsWith("*") && !pattern.includes("/") ? `**/${pattern}` : pattern;
  const parts = whole.split("/").filter((part) => part !== "" && part !== ".");
  try {
    const expression = new RegExp(`^${[...parts, "**"].map(partPattern).join("")}$`);
    return (path) => expression.test(`${path}/`);
  } catch {
    throw new Fault(`the pattern "${pattern}" under "files" cannot be read`, {
      hint: "Write a range from low to high, as in [a-z].",
    });
  }
}

/** The paths that the checks get. Later rules win. */
export function selectPaths(paths: string[], rules: FileRule[]): string[] {
  const chosen = new Set(paths.filter(matcher("*")));
  for (const { action, pattern } of rules) {
    const matches = paths.filter(matcher(pattern));
    if (action === "require" && matches.length === 0) {
      throw new Fault(`the checks need the file ${pattern}, which is not among the submitted files`, {
        hint: "Check its name, and the folder.",
      });
    }
    for (const path of matches) chosen[action === "exclude" ? "delete" : "add"](path);
  }
  return [...chosen];
}

export function selectFiles(files: Files, rules: FileRule[]): Files {
  return Object.fromEntries(selectPaths(Object.keys(files), rules).map((path) => [path, files[path] ?? ""]));
}
