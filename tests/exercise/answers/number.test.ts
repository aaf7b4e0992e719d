import { describe, expect, test } from "vitest";
import { readAnswer } from "../../../src/exercise/answers/mark.ts";
import { wants } from "../../../src/exercise/answers/wants.ts";
import { answerFor, exact, mark, verdictOf } from "./support.ts";

describe("spellings", () => {
  test.each([
    [3.5, ["3,5", "3.50", "+3.5", " 3.5\n", "7/2", "3 1/2", "3½", "３．５", "٣٫٥", "३.५", "x = 3.5", "≈3,5"]],
    [
      3.5,
      ["3.5\u202c", "\ufeff3.\u200b5", "$3.5$", "\\frac{7}{2}", "3{,}5", "35e-1", "350%", "⁷⁄₂", "7 ÷ 2"],
    ],
    [-4, ["−4", "–4", "- 4", "(-4)", "-4.", "8/-2", "-(8/2)", "(-8)/2", "－4", "-8/(2)"]],
    [-1.5, ["-1 1/2", "-1½", "-\\frac{3}{2}"]],
    [0.125, [".125", ",125", "0,125", "00.125", "⅛"]],
    [12000, ["12,000", "12 000", "12\u202f000", "12'000", "12’000", "12_000", "12,000.00"]],
    [1234567, ["1,234,567", "1.234.567", "12,34,567", "1 234 567", "1.234.567,0"]],
    [1234.567, ["1234,567", "1 234,567", "1,234.567", "1.234,567"]],
    [1200, ["1.2×10^3", "1.2 x 10^3", "1,2·10³", "1.2*10**3", "1.2E+03", "1.2 \\times 10^{3}", "1.2 e3"]],
    [1.6e-19, ["1.6E-19", "1.6×10⁻¹⁹", "1.6*10^(-19)", "1,6e−19", "1.6 X 10 ^ -19"]],
    [0.001, ["10^-3", "10⁻³", "1/1,000", "1/10^3", "0.1 %"]],
    [0, ["0", "-0", "0.0", "0e5", "0/3"]],
  ])("of %s", async (key, texts) => {
    for (const text of texts) {
      expect(await verdictOf("type: number, tolerance: 0", key, text), text).toBe("correct");
    }
  });

  test.each([
    ...[
      "5 apples",
      "2+3",
      "1/0",
      "5 5",
      "5,",
      "1.2.3",
      "5e",
      "--5",
      "0x5",
      "5²",
      "NaN",
      "Infinity",
      "-",
      ".",
    ],
    ...["1,23,4", "10/2/1", "5 = 5", "$5", "5°", "1e99999", "1/2*10^1", "4 5/2", "5; 6", "5\n6", "±5", "(5"],
  ])("%j is unreadable, with advice", async (text) => {
    expect(await mark("type: number", 5, text)).toMatchObject({
      verdict: "unreadable",
      message: expect.stringMatching(/\w/),
    });
  });

  test("the language decides only the shape 12,000", async () => {
    const answer = await answerFor("type: number", 1);
    const read = async (text, lang) => (await readAnswer(answer, text, lang)).read;
    expect(await read("12,000", "en")).toBe("12000");
    expect(await read("12,000", "es-MX")).toBe("12000");
    for (const lang of ["de", "de-CH", "fr", "es"]) expect(await read("12,000", lang)).toBe("12.000");
    expect(await readAnswer(answer, "1.234", "de")).toEqual({ read: "1.234", tex: "1{,}234" });
    expect(await readAnswer(answer, " \u200b", "en")).toBeNull();
  });
});

test.each([
  ["tolerance: 0.001", 1, ["0.999", "1.001"], ["1.0011", "0.99899999999999999"]],
  ["tolerance: 1%", -200, ["-198", "-202"], ["-202.0001", "200"]],
  ["tolerance: 0", 0.1 + 0.2, ["0.3"], ["0.3000001"]],
  ["tolerance: 0", 1 / 3, ["1/3"], ["0.333333"]],
  ["", 1.6e-19, ["1.601e-19"], ["0", "1.61e-19"]],
  ["", 6.022e23, ["6.02e23"], ["6e23"]],
  ["", 3628800, ["3628800.0"], ["3628801"]],
  ["", 2.9999999999999996, ["3"], ["3.001"]],
  ["", exact("18446744073709551617"), ["18446744073709551617"], ["18446744073709551616"]],
  ["decimals: 2", 2 / 3, ["0.67", "0.6667", "2/3"], ["0.66", "0.7"]],
  ["decimals: 2", 0.414999999999992, ["0.42", "0.415"], ["0.43"]],
  ["decimals: 2", 12345678901.234568, ["12345678901.23"], ["12345678901.25"]],
  ["decimals: -2", 1234, ["1200"], ["1300"]],
  ["decimals: 1, tolerance: 0.001", 2 / 3, ["0.7", "0.667"], ["0.6"]],
  ["figures: 3", -2.5, ["-2.50", "-250e-2"], ["-2.51"]],
  ["figures: 3", 9.996, ["10.0"], ["9.99"]],
  ["figures: 3", 10, ["10.0"], ["9.96"]],
  ["figures: 3", 1204, ["1200", "1.20e3"], ["1210"]],
  ["figures: 2", 0, ["0", "0.0"], ["0.10"]],
])("{%s} with the key %j", async (options, key, right, wrong) => {
  const settings = `type: number, ${options}`;
  for (const text of right) expect(await verdictOf(settings, key, text), text).toBe("correct");
  for (const text of wrong) expect(await verdictOf(settings, key, text), text).toBe("incorrect");
});

test("a wrong count of figures gets one message, whatever the value", async () => {
  const texts = ["-2.5", "7.1", "-2.500", "-5/2"];
  const results = await Promise.all(texts.map((text) => mark("type: number, figures: 3", -2.5, text)));
  expect(new Set(results.map(({ verdict, message }) => verdict + message))).toEqual(
    new Set(["unreadableWrite a decimal number, to 3 significant figures."]),
  );
});

test("a percent sign on a key that is a percentage costs nothing", async () => {
  expect(await verdictOf("type: number", 25, "25%")).toBe("unreadable");
});

test.each([
  ["-12.35", /sign/],
  ["123.46", /power of ten/],
  ["12.3", /more digits/],
  ["12.34", /rounding/],
  ["77", /^$/],
])("the hint for %s", async (text, hint) => {
  expect((await mark("type: number, decimals: 2", 12.3456, text)).message).toMatch(hint);
});

test.each([
  ["decimals: 2", 0.414999999999992, { text: "0.42" }, "to 2 decimal places"],
  ["", 0.1 + 0.2, { text: "0.3" }, ""],
  ["", 25000.75, { text: "25000.75" }, "to within 0.1%"],
  ["", 0.00002, { text: "0.00002" }, ""],
  ["tolerance: 0.01", Math.PI, { text: "3.14159", range: "3.1316 … 3.1515" }, "to within 0.01"],
  ["figures: 2", 1.6e-19, { tex: "1.6 \\times 10^{-19}" }, "to 2 significant figures"],
])("{%s} prints the key %s", async (options, key, shown, wanted) => {
  const answer = await answerFor(`type: number, ${options}`, key);
  expect(answer.shown).toMatchObject(shown);
  expect(wants(answer, "en")).toBe(wanted);
});
