const STRING_OR_COMMENT =
  /#.*|"""[\s\S]*?(?:(?<!\\)"""|$)|'''[\s\S]*?(?:(?<!\\)'''|$)|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\[\s\S])*'?/g;
const TEMPLATE_TAG = /#<[^\n>]{0,80}>#/g;
const IMPORT =
  /(?:^|[;:])\s*(?:from\s+([\p{L}_][\p{L}\p{N}_]*)[\p{L}\p{N}_.]*\s+import\b|import\s+([^;]+))/gu;
const CATCHES_IMPORT = /^except\s*(:|.*\b(ImportError|ModuleNotFoundError|(Base)?Exception)\b)/;

interface Line {
  indent: number;
  text: string;
}

/** Where the `try` statement at `start` ends, if it can do without an import that fails. */
function endOfGuard(lines: Line[], start: number): number | undefined {
  const { indent, text } = lines[start] as Line;
  const isForTypes = /^if\s+(typing\.)?TYPE_CHECKING\s*:/.test(text);
  if (!isForTypes && !/^try\s*:/.test(text)) return undefined;
  let guards = isForTypes;
  let end = start + 1;
  for (let line = lines[end]; line && line.indent >= indent; line = lines[++end]) {
    if (line.indent > indent) continue;
    if (isForTypes || !/^(except|else|finally)\b/.test(line.text)) break;
    guards ||= CATCHES_IMPORT.test(line.text);
  }
  return guards ? end : undefined;
}

/** The top-level modules that Python code imports. It is `optional` where the code copes without. */
export function pythonImports(code: string): { name: string; optional: boolean }[] {
  const lines = code
    .replace(TEMPLATE_TAG, "")
    .replace(STRING_OR_COMMENT, (found) => (found.startsWith("#") ? "" : '""'))
    .replaceAll("\\\n", " ")
    .split("\n")
    .map((line) => ({
      indent: line.length - line.trimStart().length,
      text: line.trim().replace(/\s+/g, " "),
    }))
    .filter(({ text }) => text !== "");
  let guardedUntil = 0;
  return lines.flatMap(({ text }, index) => {
    if (index >= guardedUntil) guardedUntil = endOfGuard(lines, index) ?? 0;
    return [...text.matchAll(IMPORT)]
      .flatMap(([, from, listed = ""]) => (from ?? listed).split(","))
      .flatMap((name) => /^[\p{L}_][\p{L}\p{N}_]*/u.exec(name.trim()) ?? [])
      .map((name) => ({ name, optional: index < guardedUntil }));
  });
}
