// Follows an item's imports and includes, to find all that must travel with it.
import { posix } from "pathe";
import { LIMITS } from "../../../model/limits.ts";
import { matchesOf } from "../../render/closings.ts";
import type { BankFiles } from "../bank-files.ts";
import type { ChckoItem } from "./layout.ts";
import { folderOf, MODULE } from "./source.ts";

const INCLUDE = /\b(?:include|chinc)\(\s*["']([\w./]+)["']|:inl(?:ine)?:`([\w.]+)`/g;
const LINK = /chutil\.a\(\s*["']([\w.]+)|:lnk:`([\w.]+)|href=["'][^"':]*\?([\w.]+)/g;
const IMPORT = /^[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?import[ \t]+(\([^()]*\)|[\w., \t*]+)/gm;
const BESIDE = /<script[^<>]*\ssrc=["']([^"':]+)["']|\.\. include:: *(\S+)/g;

function mentions(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map((match) => match.slice(1).find(Boolean) ?? "");
}

/** Both `r.a` and `r/a` name the item r.a. */
export function includesIn(text: string): string[] {
  return mentions(text, INCLUDE).map((name) => name.replaceAll("/", "."));
}

export function linksIn(text: string): string[] {
  return mentions(text, LINK);
}

/** A module, or the lines and blocks of code in a template. */
export function codeIn(path: string, text: string): string {
  if (path.endsWith(".py")) return text;
  const pieces = matchesOf(text, [[String.raw`^[ \t]*<%([\s\S]*?)%>`, "%>"], String.raw`^[ \t]*%(.*)`], "gm");
  return [...pieces].map(([, block, line]) => block ?? line).join("\n");
}

/** Each import statement on a line of its own. */
export function importsIn(code: string): string[] {
  return [...code.matchAll(IMPORT)].map(([statement]) =>
    statement.trim().replace(/#.*/g, "").replace(/\s+/g, " "),
  );
}

/** Where the package's own modules that a file imports would be, with the packages above them. */
function modulesImportedBy(path: string, code: string): string[] {
  return [...code.matchAll(IMPORT)].flatMap(([, from, names = ""]) =>
    names.split(",").flatMap((entry) => {
      const name = [from, /[\w.]+/.exec(entry)?.[0]].filter(Boolean).join(from?.endsWith(".") ? "" : ".");
      const [, dots, rest = ""] = /^(?:(\.+)|chcko\.)(.*)/.exec(name) ?? [];
      const steps = posix
        .join(dots ? posix.join(path, "../".repeat(dots.length)) : "", folderOf(rest))
        .split("/");
      const starts = steps.slice(0, LIMITS.nesting).map((_, index) => steps.slice(0, index + 1).join("/"));
      return starts.flatMap((start) => [`${start}.py`, `${start}/${MODULE}`]);
    }),
  );
}

/** The texts of an item and of all that they use, by path from the root. */
export function textsOf(item: ChckoItem, bank: BankFiles): Record<string, string> {
  const folder = folderOf(item.id);
  const own = Object.values(item.templates).map((name) => `${folder}/${name}`);
  const paths = new Set([...modulesImportedBy("", `import chcko.${item.id}`), ...own]);
  const texts: Record<string, string> = {};
  for (const path of paths) {
    if (path.startsWith("..") || !bank.has(`${item.root}/${path}`)) continue;
    const text = bank.text(`${item.root}/${path}`);
    texts[path] = text;
    const partials = includesIn(text).map((name) => `${folderOf(name)}.html`);
    const beside = mentions(text, BESIDE).map((name) => posix.join(folder, name));
    for (const next of [...modulesImportedBy(path, codeIn(path, text)), ...partials, ...beside])
      paths.add(next);
  }
  return texts;
}
