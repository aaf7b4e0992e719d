import { withoutSiunitx } from "../../../render/latex/siunitx.ts";

/** What MathJax and LaTeX take in a formula, and KaTeX does not. */
export function inFormula(formula: string): string {
  return withoutSiunitx(formula, (tex) => `{${tex}}`)
    .replace(/\\(begin|end)\{tabular\}/g, "\\$1{array}")
    .replace(/\\(?:small|med|big)skip\b|\\vspace\*?\{[^{}]*\}/g, "");
}

/** Authors centre a table by putting it in a formula. One whose cells hold formulas can only be set as text. */
export function isTextTable(tex: string): boolean {
  return (
    /^\s*\\begin\{tabular\}/.test(tex) && tex.trimEnd().endsWith("\\end{tabular}") && /(?<!\\)\$/.test(tex)
  );
}
