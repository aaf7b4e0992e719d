const STRING_OR_COMMENT = /#<[^\n>]{0,80}>#|#.*|"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|`[^`\n]*`/g;
const NAME = "[A-Za-z][A-Za-z0-9.]{0,60}";
const ATTACHED = new RegExp(
  String.raw`(?<![\w.$])(?:library|require|loadNamespace)\s*\(\s*(?:package\s*=\s*)?(["']?)(${NAME})\1\s*(,[^()]*)?\)`,
  "g",
);
const QUALIFIED = new RegExp(String.raw`(?<![\w.])(${NAME}):::?[\w.\x60"]`, "g");
const DATA = new RegExp(String.raw`\bdata\s*\([^()]*\bpackage\s*=\s*["'](${NAME})["']`, "g");
const TESTED = new RegExp(String.raw`(?:\brequireNamespace|\bif\s*\(\s*require)\s*\(\s*["']?(${NAME})`, "g");

/** R's own, and webR's. */
export const BASE_PACKAGES = new Set(
  "R base compiler datasets grDevices graphics grid methods parallel splines stats stats4 tcltk tools utils webr".split(
    " ",
  ),
);

/** The glue has small versions of these. */
export const STAND_INS = new Set(["base64enc", "exams", "jsonlite", "knitr"]);

/** The packages that R code uses, except those that it first tests for. */
export function rImports(source: string): string[] {
  const isName = new RegExp(`^["']${NAME}["']$`);
  const code = source.replace(STRING_OR_COMMENT, (found) => (isName.test(found) ? found : " "));
  const namesBy = (pattern: RegExp) => [...code.matchAll(pattern)].map(([, name = ""]) => name);
  const attached = [...code.matchAll(ATTACHED)]
    .filter(([, quote, , rest = ""]) => quote || !/character\.only\s*=\s*T/.test(rest))
    .map(([, , name = ""]) => name);
  const tested = namesBy(TESTED);
  return [...attached, ...namesBy(QUALIFIED), ...namesBy(DATA)].filter((name) => !tested.includes(name));
}
