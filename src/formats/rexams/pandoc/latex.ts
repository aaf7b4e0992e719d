// The LaTeX that authors write outside formulas, which pandoc passes on to its PDFs.
import { GROUP, withoutSiunitx } from "./siunitx.ts";
import { pipeTable } from "./tables.ts";

const TABULAR = new RegExp(
  String.raw`\\begin\{tabular\}(?:\[\w\])?\s*${GROUP}([\s\S]*?)\\end\{tabular\}`,
  "g",
);
const MULTICOLUMN = new RegExp(String.raw`\\multicolumn\{(\d\d?)\}${GROUP}${GROUP}`, "g");
const STYLED = new RegExp(
  String.raw`\\(text(?:bf|it|sl|tt|rm|sf|sc|superscript|subscript)?|emph|underline|mbox|caption)${GROUP}`,
  "g",
);
const RULES = /\\(?:hline|toprule|midrule|bottomrule|cline\{[^{}]*\}|cmidrule(?:\(\w*\))?\{[^{}]*\})/g;
const INNERMOST_LIST =
  /\\begin\{(itemize|enumerate)\}(?:\[[^\]]*\])?((?:(?!\\begin\{(?:itemize|enumerate))[\s\S])*?)\\end\{\1\}/g;
const LAYOUT =
  /\\(?:(?:begin|end)\{(?:center|flushleft|flushright|table|figure)\}(?:\[[!\w]*\])?|(?:[vh]space\*?|label|pagestyle)\{[^{}]*\}|(?:newpage|clearpage|pagebreak|noindent|centering|(?:small|med|big)skip|[hv]fill|small|footnotesize|normalsize|[lL]arge)\b)/g;

const TAGS: Record<string, string> = {
  textbf: "b",
  textit: "i",
  textsl: "i",
  emph: "i",
  texttt: "tt",
  underline: "u",
  textsuperscript: "sup",
  textsubscript: "sub",
};
const SYMBOLS: Record<string, string> = {
  ldots: "…",
  dots: "…",
  euro: "€",
  pounds: "£",
  textdegree: "°",
  quad: "\u2003",
  qquad: "\u2003\u2003",
  newline: "<br>",
  linebreak: "<br>",
  LaTeX: "LaTeX",
};

function tabular(columns: string, body: string): string {
  const rows = body
    .replace(RULES, "")
    .replace(MULTICOLUMN, (_, span, __, text) => text + " &".repeat(Math.max(0, Number(span) - 1)))
    .split(/\\\\(?:\[[^\]]*\])?/)
    .filter((row) => row.trim())
    .map((row) => row.split(/(?<!\\)&/).map((cell) => cell.replace(/[\s~]+/g, " ").trim()));
  const sides = columns.replace(/\{[^{}]*\}/g, "").match(/[lcrp]/g) ?? [];
  return `\n\n${pipeTable(rows, sides).join("\n")}\n\n`;
}

function list(kind: string, body: string): string {
  const items = body.split(/\\item\b\s*/).slice(1);
  const bullet = kind === "itemize" ? "-  " : "1. ";
  return `\n\n${items.map((item) => bullet + item.trim().replaceAll("\n", "\n   ")).join("\n")}\n\n`;
}

function styled(text: string): string {
  return text.replace(STYLED, (_, command: string, inside: string) => {
    const tag = TAGS[command];
    return tag ? `<${tag}>${styled(inside)}</${tag}>` : styled(inside);
  });
}

/** For prose whose code and formulas are taken out. */
export function fromLatex(prose: string): string {
  if (!prose.includes("\\")) return prose;
  let text = styled(prose.replace(TABULAR, (_, columns, body) => tabular(columns, body)));
  // LaTeX nests lists four deep.
  for (let depth = 0; depth < 4; depth++)
    text = text.replace(INNERMOST_LIST, (_, kind, body) => list(kind, body));
  return withoutSiunitx(text, (tex) => `$${tex}$`)
    .replace(LAYOUT, "")
    .replace(/\\includegraphics(?:\[([^\]]*)\])?\{([^{}]*)\}/g, "![]($2){$1}")
    .replace(/\\url\{([^{}]*)\}/g, "[$1]($1)")
    .replace(/\\href\{([^{}]*)\}\{([^{}]*)\}/g, "[$2]($1)")
    .replace(
      /(?<!\\)\\([a-zA-Z]+)(?:\{\})?/g,
      (whole, name) => (Object.hasOwn(SYMBOLS, name) ? SYMBOLS[name] : whole) ?? "",
    )
    .replace(/(?<!\\)\\\\[ \t]*$/gm, "\\");
}

/** What MathJax and LaTeX take in a formula, and KaTeX does not. */
export function inFormula(formula: string): string {
  return withoutSiunitx(formula, (tex) => `{${tex}}`)
    .replace(/\\(begin|end)\{tabular\}/g, "\\$1{array}")
    .replace(/\\(?:small|med|big)skip\b|\\vspace\*?\{[^{}]*\}/g, "");
}
