// The words and numbers in a picture, which stand in for a description where its author gave none.
import { Cursor } from "../../render/latex/groups.ts";

const MOST_LABELS = 40;
const NODE = /(?<![a-zA-Z])node(?:\s*(?:\[[^\]]{0,300}\]|at\b|\([^{};]{0,100}?\))){0,4}\s*(?=\{)/;
/** circuitikz's `l=`, `v=` and `R=`, pgfplots' `xlabel=` and a label in quotes. */
const OPTION =
  /(?<=[[,]\s?)(?:[lvia][_^<>]{0,2}|[RCLVI]|[xy]?label|title)\s?=\s?(\$[^$]{0,100}\$|(?:[^,\]{}]|\{(?:[^{}]|\{[^{}]{0,50}\}){0,50}\}){1,100})|"([^"\n]{1,100})"/;
const LABEL = new RegExp(`${NODE.source}|${OPTION.source}`, "g");
const SYMBOLS = `alpha=α beta=β gamma=γ delta=δ theta=θ lambda=λ mu=μ pi=π sigma=σ phi=φ varphi=φ omega=ω Delta=Δ Omega=Ω
  circ=° sqrt=√ times=× cdot=· le=≤ leq=≤ ge=≥ geq=≥ infty=∞ sin=sin cos=cos tan=tan ln=ln log=log`;
const CHARACTERS = new Map(SYMBOLS.split(/\s+/).map((pair) => pair.split("=") as [string, string]));

function plain(tex: string): string {
  return tex
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, "$1/$2")
    .replace(
      /\\(?:(?:text)?color|includegraphics|(?:rotate|scale)box|begin|end)(?:\[[^\]]*\])?\{[^{}]*\}|\^(?=\{?\\circ)/g,
      "",
    )
    .replace(/\\([a-zA-Z]+)/g, (_, name) => CHARACTERS.get(name) ?? "")
    .replace(/\\[,;: \\]|[~&]/g, " ")
    .replace(/[${}\\_]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function labelsOf(tex: string): string[] {
  const labels: string[] = [];
  for (const { 0: whole, 1: option, 2: quoted, index } of tex.matchAll(LABEL)) {
    const label = quoted || option || new Cursor(tex, index + whole.length).group();
    // What a loop or a macro puts there is known only to TeX.
    const words = plain(label?.slice(0, 300) ?? "");
    if (words && labels.push(words) === MOST_LABELS) break;
  }
  return labels;
}
