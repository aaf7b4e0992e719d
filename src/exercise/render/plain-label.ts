// A label's TeX as plain text, for a picture's description.
const SYMBOLS = `alpha=α beta=β gamma=γ delta=δ theta=θ lambda=λ mu=μ pi=π sigma=σ phi=φ varphi=φ omega=ω Delta=Δ Omega=Ω
  circ=° sqrt=√ times=× cdot=· le=≤ leq=≤ ge=≥ geq=≥ infty=∞ sin=sin cos=cos tan=tan ln=ln log=log`;
const CHARACTERS = new Map(SYMBOLS.split(/\s+/).map((pair) => pair.split("=") as [string, string]));

export function plainLabel(tex: string): string {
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
