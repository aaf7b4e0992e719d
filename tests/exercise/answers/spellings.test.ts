import { expect, test } from "vitest";
import { answerFor, exact, expectVerdicts, formula, mark } from "./support.ts";

const infinite = (text: string) => ({ type: "nonfinite", text });

test.each([
  [
    "type: number",
    1.5,
    [
      "1.5.",
      "1,5.",
      "3/2.",
      "x = 1.5.",
      "P(X > 3) = 1.5",
      "P(X=2) = 1.5",
      "f(-1) = 1.5",
      "σ² = 1.5",
      "|v| = 1.5",
      "y = f(2) = 1.5",
      "lim x->0 f(x) = 1.5",
      "\\bar{x} = 1.5",
    ],
    [],
    ["1.5...", "2x = 1.5", "x + 1 = 1.5", "x <= 1.5", "x != 1.5"],
  ],
  ["type: number, figures: 4", 1200, ["1200.", "1.200e3."], [], []],
  ["type: quantity, unit: m/s", 1.5, ["1.5 m/s.", "v(2) = 1.5 m/s"], [], []],
  ["type: list", [1.5, 2], ["1.5; 2.", "(1.5, 2).", "x_1,2 = 1.5; 2"], [], []],
  [
    "type: matrix",
    [
      [1, 2],
      [3, 0.5],
    ],
    [
      "1 2; 3 0.5.",
      "A^-1 = [[1, 2], [3, 0.5]]",
      "[[1, 3], [2, 0.5]]^T",
      "1/2 [[2, 4], [6, 1]]",
      "-1/2*(-2 -4; -6 -1)",
    ],
    [],
    [],
  ],
  [
    "type: expression",
    "(x+3)/2",
    [
      "f^-1(x) = (x+3)/2",
      "f⁻¹(x) = (x+3)/2",
      "f^{-1}(x) = (x+3)/2",
      "d²y/dx² = (x+3)/2",
      "(f∘g)(x) = (x+3)/2",
      "∂f/∂x = (x+3)/2",
      "y = f(x) = (x+3)/2",
      "f(x) := (x+3)/2",
      "(x+3)/2.",
      "x/2 + 3/2 = (x+3)/2",
      "(х+3)/2",
    ],
    [],
    ["x + 1 = (x+3)/2"],
  ],
  ["type: expression, form: factored", "(x-1)*(x+1)", ["x^2 - 1 = (x-1)(x+1)"], [], []],
  ["type: expression", "(-cos(x))**n", ["(-1)^n*cos(x)^n"], ["cos(x)^n", "-cos(x)^n"], []],
  ["type: expression", "(a*b)^n", ["a^n b^n"], ["a^n b"], []],
  ["type: expression", "(-1)^n*x^n/n", ["(-x)^n/n"], ["x^n/n"], []],
  ["type: expression", "abs(x)^n", [], ["x^n"], []],
  ["type: expression", "3+4*I", ["3+4i", "3+4I", "(2+i)^2"], ["3-4i"], []],
  ["type: expression", "I^2*R", ["i^2 R"], ["-R"], []],
  ["type: expression", "E**(2*x)", ["e^(2x)"], [], []],
  ["type: expression", "cot(x) + cosh(x)", ["ctg x + ch x", "cotg(x) + cosh(x)"], [], []],
  ["type: expression", "c*h + s*h", ["ch + sh"], [], []],
  [
    "type: quantity, unit: MB",
    8,
    ["64 Mbit", "64 Mbits", "64000 kbit", "8 Mbyte", "8 MByte", "8 Mo", "64 Мбит"],
    ["8 Mbit"],
    [],
  ],
  ["type: quantity, unit: Mbit/s", 1, ["1 Mbps", "125 kB/s"], [], []],
  ["type: quantity, unit: W", 2000, ["2 kWatt", "2 кВт", "2 кДж/с"], [], []],
  [
    "type: number, infinite: true",
    infinite("inf"),
    ["∞", "+∞", "oo", "inf", "Infinity", "\\infty", "unendlich", "lim = ∞"],
    ["-∞", "1e300"],
    ["∞ + 1"],
  ],
  ["type: number, infinite: true", infinite("-Inf"), ["−∞", "- inf", "minus infinity"], ["infinity"], []],
  ["type: number, infinite: true", 2, ["2"], ["∞"], []],
  ["type: number", 2, [], [], ["∞"]],
  ["type: expression, infinite: true", "-oo", ["-inf"], ["oo", "x", "0"], []],
  ["type: expression, infinite: true", formula("oo"), ["∞"], ["-∞"], []],
  ["type: expression, infinite: true", "e^2", ["exp(2)"], ["∞"], []],
  ["type: number, exact: true", exact("3333/10000"), ["0.3333"], ["1/3"], []],
  ["type: number, exact: true", exact("1/3"), ["2/6"], ["0.333333333333"], []],
  ["type: number, exact: true", -7 / 3, ["-7/3", "-2 1/3"], ["-2.333333333333333"], []],
])("{%s} with the key %j", (settings, key, correct, incorrect, unreadable) =>
  expectVerdicts(settings, key, { correct, incorrect, unreadable }),
);

test.each([
  ["pt", "type: number", 1234.5, ["1.234,5", "1234,5", "1 234,5"]],
  ["pt", "type: number", 1234, ["1.234"]],
  ["it", "type: number", 1234567, ["1.234.567", "1'234'567"]],
  ["it", "type: number", 1.234, ["1,234", "1.234"]],
  ["nl", "type: number", 1250, ["1.250,-", "1.250,00"]],
  ["ru", "type: number", 12500, ["12 500", "12\u00a0500,0", "1,25·10⁴", "1,25х10^4", "1,25е4"]],
  ["ru", "type: quantity, unit: m/s^2", 9.8, ["9,8 м/с²", "980 см/с^2", "9,8 Н/кг"]],
  ["ru", "type: quantity, unit: кОм", 4.7, ["4700 Ом", "4,7 kΩ"]],
  ["ru", "type: quantity, unit: degC", 20, ["20 °С", "293,15 К"]],
  ["ru", "type: quantity, unit: J", 3.6e6, ["1 кВт·ч", "3,6 МДж"]],
  ["ru", "type: quantity, unit: mmHg", 760, ["760 мм рт. ст."]],
  ["nl", "type: quantity, unit: m/s", 10, ["36 km/u", "36 km per uur"]],
  ["pt", "type: quantity, unit: m", 1500, ["1,5 quilometros", "1.500 metros"]],
  ["it", "type: quantity, unit: min", 120, ["2 ore", "7200 secondi"]],
  ["nl", "type: list, ordered: false", [2, -3], ["x = 2 of x = -3", "x = 2 v x = -3", "2 en -3"]],
  ["it", "type: list, ordered: false", [2, -3], ["2 e -3", "x = 2 oppure x = -3", "x = 2 ∨ x = -3"]],
  ["ru", "type: list, ordered: false", [2.5, -3], ["х = 2,5 или х = -3", "-3 и 2,5"]],
  ["pt", "type: list", [], ["sem solução", "nessuna soluzione", "geen oplossing", "корней нет"]],
])("in %s, {%s} with the key %j", (lang, settings, key, correct) =>
  expectVerdicts(settings, key, { correct }, lang),
);

test("a point groups thousands only where the language does so", async () => {
  expect(await mark("type: number", 1234, "1.234", "de")).toMatchObject({
    verdict: "correct",
    message: expect.stringContaining("Tausender"),
  });
  expect((await mark("type: number", 1234, "1.234", "en")).verdict).toBe("incorrect");
});

test.each([
  ["type: number", infinite("inf"), true],
  ["type: expression", "oo", true],
  ["type: number, infinite: true", infinite("nan"), true],
  ["type: number, exact: true", Math.SQRT2, true],
  ["type: number, grid: true", 1.6e-19, true],
  ["type: number, grid: true, exact: true", exact("1/3"), true],
  ["type: number, exact: true, decimals: 2", 1, undefined],
  ["type: number, grid: true, infinite: true", 1, undefined],
])("{%s} cannot use the key %j", async (settings, key, badDraw) => {
  expect((await answerFor(settings, key).catch((error) => error)).details.badDraw).toBe(badDraw);
});

test("check asks what the I of a text key means, unless it is listed", async () => {
  const doubts = async (settings: string, key) => {
    const found = [];
    await answerFor(settings, key, { warn: (fault) => found.push(fault.message) });
    return found;
  };
  expect(await doubts("type: expression", "3+4*I")).toEqual([
    'answer "a": is the I in its key a variable, or the imaginary unit?',
  ]);
  expect(await doubts("type: list, of: expression", ["I", "-I"])).toHaveLength(1);
  expect(await doubts("type: expression, variables: [I, R]", "I*R")).toEqual([]);
  expect(await doubts("type: expression", formula("I*R"))).toEqual([]);
});
