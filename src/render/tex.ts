import katex from "katex";
import { Fault, messageOf } from "../exercise/fault.ts";

/** Paper needs no MathML, and prints twice as fast without. */
export type MathsOutput = "html" | "htmlAndMathml";

const MACROS = {
  "\\mbox": "\\text{#1}",
  "\\textsl": "\\textit{#1}",
  "\\textsc": "\\text{#1}",
  "\\ensuremath": "#1",
  "\\label": "\\hphantom{}\\@firstoftwo{}{#1}",
  "\\euro": "\\text{€}",
  "\\hfill": "\\quad",
};
const rendered = new Map<string, string>();

/** LaTeX that KaTeX lacks, in the nearest form that it has. Equation numbers would count on across exercises. */
function translated(tex: string): string {
  return tex
    .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
    .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}")
    .replace(/\\(begin|end)\{(?:equation|displaymath)\*?\}/g, "")
    .replace(/\\(begin|end)\{(?:multline|gather)\*?\}/g, "\\$1{gathered}")
    .replace(/\\(begin|end)\{align(at)?\*?\}/g, "\\$1{aligned$2}")
    .replace(/\\texttt\{[^{}]*\}/g, (code) => code.replace(/(?<!\\)[_#&]/g, "\\$&"))
    .replace(/(?<=\d\s?)%/g, "\\%");
}

export function renderTex(tex: string, isDisplay: boolean, output: MathsOutput = "htmlAndMathml"): string {
  const key = `${output} ${isDisplay} ${tex}`;
  let html = rendered.get(key);
  try {
    html ??= katex.renderToString(translated(tex), {
      displayMode: isDisplay,
      output,
      strict: false,
      macros: { ...MACROS },
      maxSize: 100,
      // Left to itself, KaTeX prints a command that it does not trust in red.
      trust: ({ command }) => {
        throw new Error(`${command} is not allowed in a formula`);
      },
    });
  } catch (error) {
    const cause = messageOf(error)
      .replace("KaTeX parse error: ", "")
      .replace(/ at (position|end of).*/s, "");
    throw new Fault(`TeX that cannot be rendered: ${cause}, in "${tex.trim().slice(0, 80)}"`, {
      hint: "Use the commands that KaTeX supports, and write \\$ for a dollar sign.",
    });
  }
  if (rendered.size > 5000) rendered.clear();
  rendered.set(key, html);
  return html;
}
