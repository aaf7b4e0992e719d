import fc from "fast-check";
import { expect, test } from "vitest";
import { renderTex } from "../../../../src/exercise/render/tex.ts";
import { tidy, withTidied } from "../../../../src/exercise/render/tidy/tidy.ts";
import { worked } from "./value.ts";

const rows = (table) =>
  table
    .trim()
    .split("\n")
    .map((row) => row.split("⟶").map((cell) => cell.trim()));

test.each(
  rows(String.raw`
  1x^2 + -1x + 0                        ⟶ x^2 - x
  x^2 + 0x + -36                        ⟶ x^2 - 36
  -1x^2 - -1x - 20                      ⟶ -x^2 + x - 20
  0x^2 + 1x + 1                         ⟶ x + 1
  0x^2 + -1x + -1                       ⟶ -x - 1
  0x + 0                                ⟶ 0
  7 - -5                                ⟶ 7 + 5
  +3x +-2                               ⟶ 3x - 2
  (x + (-5))(x + 0)                     ⟶ (x - 5)x
  (x + 0)(x + -5)                       ⟶ x(x - 5)
  (1x + 0)^2 + (2x + 0)^2               ⟶ x^2 + (2x)^2
  (0x + 3)(1x + 1)                      ⟶ 3(x + 1)
  2(0x + 3)                             ⟶ 2(3)
  (0x + 0)(x + 1) + 2                   ⟶ 2
  1(x + 2)                              ⟶ x + 2
  -1(x + 2) + 1(x - 1)^{1}              ⟶ -(x + 2) + (x - 1)
  3 + (-2)x - (-1)y                     ⟶ 3 - 2x + y
  3 \cdot -5                            ⟶ 3 \cdot (-5)
  1 \cdot x \cdot 1 + 2 \times 1y       ⟶ x + 2 \times y
  3x^1 + x^{1} + x^{12} + e^{1x + 0}    ⟶ 3x + x + x^{12} + e^{x}
  e^{-1t} + e^{0t}                      ⟶ e^{-t} + e^{0}
  \frac{1x + 0}{2x + -1}                ⟶ \frac{x}{2x - 1}
  x + \frac{-3}{4} + \frac{0}{5}        ⟶ x - \frac{3}{4}
  2 - \frac{x + 1}{1} + \frac{y}{1}     ⟶ 2 - (x + 1) + y
  x + -\frac{1}{2}y + 1\frac{x}{2}      ⟶ x - \frac{1}{2}y + \frac{x}{2}
  1\sin(1x + 0) + 0\cos x + -1\ln 1x    ⟶ \sin(x) - \ln x
  \sin 0x + \cos -1x                    ⟶ \sin 0 + \cos(-x)
  1\sqrt{1x + 0} + \sqrt[3]{x^1}        ⟶ \sqrt{x} + \sqrt[3]{x}
  1\pi x + 1\,\alpha                    ⟶ \pi x + \alpha
  |1x + -2| \le 0x + 1                  ⟶ |x - 2| \le 1
  \left(1x + -1\right)^{1}              ⟶ \left(x - 1\right)
  f(x) = 0x + 0, \quad g(0) = -0        ⟶ f(x) = 0, \quad g(0) = 0
  x = 0 \pm -1\sqrt{2}                  ⟶ x = \mp \sqrt{2}
  \int_0^1 1x^2 + 0\,dx                 ⟶ \int_0^1 x^2\,dx
  \frac{d}{dx}(1x + 0)                  ⟶ \frac{d}{dx}(x)
  \lim_{x \to 0} \frac{1x}{x + 0}       ⟶ \lim_{x \to 0} \frac{x}{x}
  1\vec{a} + 0\vec{b} + -1\mathbf{c}    ⟶ \vec{a} - \mathbf{c}
  1.0x + 0.00y + 0.5z + 10t + 0{,}5     ⟶ x + 0.5z + 10t + 0{,}5
  \begin{aligned} 1x + -1y &= 0 \\ 0x + 1y &= -0 \end{aligned}      ⟶ \begin{aligned} x - y &= 0 \\ y &= 0 \end{aligned}
  \begin{aligned} y &= 1x \\ &\quad + 1z \end{aligned}              ⟶ \begin{aligned} y &= x \\ &\quad + z \end{aligned}
  \begin{cases} 1x + 0 & \text{if } x < 0 \\ -0x & x > 1 \end{cases} ⟶ \begin{cases} x & \text{if } x < 0 \\ 0 & x > 1 \end{cases}
  \begin{array}{rrl} 1x & + 0y & = 3 \end{array}                    ⟶ \begin{array}{rrl} x & & = 3 \end{array}`),
)("%s is tidied to %s", (tex, tidied) => expect(tidy(tex)).toBe(tidied));

test.each(
  rows(String.raw`
  2 + 3x + 4x - 1
  2 \cdot 3 + x^0 + (-5)^2 - 5^2
  f(0) + g(1) + f(-3) + (f + g)(0) + P(1)
  \cos 0 + \ln 1 + 0! + 0^0 + \log_2 1
  1\frac{1}{2} + 1/x + a/1x + 0/0 + 0 \cdot \infty
  1 \times 10^{-3} + 1{,}000 + 0,5 + 0.\overline{3} + 1\,000
  1\,\mathrm{m} + 0\,\mathrm{cm} + 1\% + 0^\circ
  v_{0x} + a_{1j} + C_n^1 + [x^2]_0^1 + x^12
  a \oplus 0 + 1 \bmod 3
  a \unknown + 0
  x \to +\infty
  x \to 0^+
  6 : 0x + 3
  x - & 0y + 3z
  (1x + 0
  ]0, 1x[`),
)("%s stays as it is", (tex) => expect(tidy(tex)).toBe(tex));

test("\\tidy holds for its argument, and fits in where it stands", () => {
  expect(withTidied(String.raw`1x + \tidy{1y + 0}`)).toBe("1x + y");
  expect(withTidied(String.raw`x^2 \tidy{+ 1x + 0}`)).toBe("x^2 + x");
  expect(withTidied(String.raw`e^\tidy{2x + 0} \le\tidy{1x}`)).toBe(String.raw`e^{2x} \le x`);
  expect(withTidied(String.raw`\tidy{\tidy{0x} + 1}`)).toBe("1");
});

const number = fc.constantFrom("0", "1", "-1", "0", "1", "2", "-3", "10", "0.5", "1.0");
const { equation } = fc.letrec((tie) => {
  const sum = fc.oneof({ maxDepth: 3, depthIdentifier: "sum" }, number, tie("sum"), tie("sum"));
  const text = (pieces, ...parts) =>
    fc.tuple(...parts).map((values) => String.raw({ raw: pieces.raw }, ...values));
  const letter = fc.constantFrom("x", "y", "\\pi ");
  const base = fc.oneof(letter, letter, text`(${sum})`, text`\left(${sum}\right)`, text`(${number})`);
  const factor = fc.oneof(
    base,
    base,
    text`${base}^{${fc.constantFrom("1", "2", "0", "-1", "1 + 0")}}`,
    text`\frac{${sum}}{${sum}}`,
    text`${fc.constantFrom("\\sin", "\\cos", "f")}(${sum})`,
    text`\sqrt{${sum}}`,
    text`\lvert ${sum} \rvert `,
  );
  const simple = fc.oneof(number, factor, text`${number}${factor}`, text`${number}${factor}${factor}`);
  const operator = fc.constantFrom(" \\cdot ", " \\times ", " / ", " \\div ");
  const term = fc.oneof(
    simple,
    simple,
    text`${simple}${operator}${fc.oneof(number, factor)}`,
    text`${number}\cos ${number}x`,
  );
  const sign = fc.constantFrom(" + ", " - ");
  return {
    sum: fc.oneof(term, text`${term}${sign}${term}`, text`${term}${sign}${term}${sign}${term}`),
    equation: text`${tie("sum")} = ${sum}`,
  };
});

test("tidying never changes the value, and its result renders", () => {
  let compared = 0;
  fc.assert(
    fc.property(equation, (tex) => {
      const tidied = tidy(tex);
      if (compared % 20 === 0) renderTex(tidied, false, "paper");
      const after = tidied.split("=").map(worked);
      for (const [side, value] of tex.split("=").map(worked).entries()) {
        if (Number.isNaN(value)) continue;
        compared++;
        expect(Math.abs(after[side] - value), tidied).toBeLessThan(1e-9 * (1 + Math.abs(value)));
      }
    }),
    { seed: 17, numRuns: Number(process.env.RUNS ?? 1500) },
  );
  expect(compared).toBeGreaterThan(1000);
});
