// The commands of LaTeX's siunitx that physics banks use, as plain TeX.

/** An argument in braces, which may have two more levels inside. */
export const GROUP = String.raw`\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}`;
const SETTINGS = String.raw`(?:\[[^\]]*\])?`;
const COMMAND = new RegExp(
  String.raw`\\(?:SI|qty)${SETTINGS}${GROUP}${GROUP}|\\(si|unit|num|ang)${SETTINGS}${GROUP}`,
  "g",
);
const NAMES = String.raw`meter=m metre=m second=s gram=g kilogram=kg newton=N joule=J watt=W volt=V ampere=A
  coulomb=C kelvin=K pascal=Pa hertz=Hz mole=mol liter=L litre=L hour=h minute=min tesla=T farad=F ohm=Ω
  nano=n micro=μ milli=m centi=c kilo=k mega=M giga=G per=/ squared=^2 cubed=^3 percent=\% celsius=°C
  degreeCelsius=°C degree=°`;
const SYMBOLS = new Map(NAMES.split(/\s+/).map((pair) => pair.split("=") as [string, string]));

function numberTex(text: string): string {
  return text.trim().replace(/(?<=[\d.])e\+?(-?)0*(\d+)$/i, " \\times 10^{$1$2}");
}

/** `\kg` and `\N` stand for their own letters. Other commands are left to TeX. */
function unitTex(text: string): string {
  const symbols = text.replace(
    /\\([a-zA-Z]+)/g,
    (whole, name: string) => SYMBOLS.get(name) ?? (/^(?!mu$).{1,2}$/.test(name) ? name : whole),
  );
  return `\\mathrm{${symbols.replace(/(?<!\d)\.|\.(?!\d)|~/g, "\\,")}}`;
}

export function withoutSiunitx(text: string, enclosed: (tex: string) => string): string {
  return text.replace(
    COMMAND,
    (_, number: string, unit: string, command: string | undefined, only: string) => {
      if (!command) return enclosed(`${numberTex(number)}\\,${unitTex(unit)}`);
      if (command === "ang") return enclosed(`${numberTex(only)}^\\circ`);
      return enclosed(command === "num" ? numberTex(only) : unitTex(only));
    },
  );
}
