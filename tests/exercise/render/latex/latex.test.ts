import { expect, test } from "vitest";
import { withoutSiunitx } from "../../../../src/exercise/render/latex/siunitx.ts";
import { renderMarkdown } from "../../../../src/exercise/render/markdown.ts";
import { renderTex } from "../../../../src/exercise/render/tex.ts";

const html = (text) => renderMarkdown({ text }, { formula: (tex) => `[${tex}]` });

test.each(
  String.raw`\SI{9.81}{\metre\per\second\squared} ⟶ 9.81\,\mathrm{m/s^2}
  \qty[mode=text]{1.5e-3}{\kilo\gram\metre\tothe{-2}} ⟶ 1.5 \times 10^{-3}\,\mathrm{kg\,m^{-2}}
  \si{\metre\second} \si{\milli\second} \unit{kg.m/s^2} ⟶ \mathrm{m\,s} \mathrm{ms} \mathrm{kg\,m/s^2}
  \unit{\square\centi\metre\per\cubic\um} ⟶ \mathrm{cm^2/μm^3}
  \num{1,5} \num{e6} \num{2 +- 0.1} \num{-3E+08} ⟶ 1{,}5 10^{6} 2 \pm 0.1 -3 \times 10^{8}
  \qty{2 +- 0.1}{\ohm} \qty{20}{\degreeCelsius} \qty{30}{\degree} ⟶ (2 \pm 0.1)\,\mathrm{Ω} 20\,\mathrm{°C} 30\mathrm{°}
  \ang{12;30;} ⟶ 12^\circ{}30'{}
  \SIrange{1}{5}{\mL} \numlist{1;2} ⟶ 1\,\mathrm{mL}\text{–}5\,\mathrm{mL} 1,\ 2
  \SI{10}[\$]{\per\kg}\sisetup{a=b} ⟶ \$10\,\mathrm{/kg}`
    .split("\n")
    .map((row) => row.trim().split(" ⟶ ")),
)("%s is %s", (text, tex) => {
  expect(withoutSiunitx(text, (own) => own)).toBe(tex);
  expect(renderTex(text, false, "paper")).toContain("katex");
});

test("units and chemistry are formulas in prose too, but not in code", () => {
  expect(html("\\SI{3}{\\kg} of \\ce{Na+ <=> $x$ *Cl*} `\\ce{a}`")).toBe(
    "<p>[3\\,\\mathrm{kg}] of [\\ce{Na+ <=> $x$ *Cl*}] <code>\\ce{a}</code></p>",
  );
  expect(renderTex("\\ce{H2O} \\pu{3 kJ}", false)).toContain("<mn>2</mn>");
});

test("commands that only steer the layout print nothing", () => {
  const text = String.raw`\setkeys{Gin}{width=0.5\textwidth}\newpage
\begin{center}\noindent{\small a $x$}\hspace{1cm}b\vskip 2mm\end{center} C:\small \smaller`;
  expect(html(text)).toBe("<p>a [x] b C:\\small \\smaller</p>");
});

test("a formula's own definitions hold in it, whether or not KaTeX knows the name", () => {
  const tex = String.raw`\newcommand{\R}[1][n]{r_#1}\DeclareMathOperator{\tr}{tr} \tr\R`;
  expect(renderTex(tex, false)).toMatch(/<mi mathvariant="normal">tr<\/mi>.*<msub><mi>r<\/mi><mi>n<\/mi>/);
  expect(() => renderTex("\\tr", false)).toThrow("Undefined control sequence");
});
