import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { markAnswer, readAnswer } from "../../../src/exercise/answers/mark.ts";
import { samplesOf } from "../../../src/exercise/answers/traits.ts";
import { answerFor, exact } from "./support.ts";

const RUNS = Number(process.env.PSETGEN_PROPERTY_RUNS ?? 60);
const holds = (property) => fc.assert(property, { seed: 20_270_201, numRuns: RUNS });

const language = fc.constantFrom("en", "de", "fr", "es");
const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.double({ min: -1e5, max: 1e5, noNaN: true }),
  fc.tuple(fc.integer(), fc.integer({ min: 1, max: 2000 })).map(([top, bottom]) => top / bottom),
  fc.integer(),
  fc.bigInt().map((big) => exact(String(big))),
  fc.tuple(fc.integer(), fc.integer({ min: 2 })).map(([top, bottom]) => exact(`${top}/${bottom}`)),
);
const precision = fc.oneof(
  fc.constantFrom("", "tolerance: 0", "tolerance: 0.01", "tolerance: 1e-9", "tolerance: 2%"),
  fc.integer({ min: -3, max: 8 }).map((decimals) => `decimals: ${decimals}`),
  fc.integer({ min: 1, max: 8 }).map((figures) => `figures: ${figures}`),
  fc.constantFrom("decimals: 1, tolerance: 0", "figures: 2, tolerance: 1%", "figures: 2, decimals: 1"),
);
const numeric = (settings: fc.Arbitrary<string>, key) =>
  fc.tuple(settings, precision, key).map(([type, options, value]) => [`${type}, ${options}`, value]);
const unit = fc.constantFrom("m", "km/h", "degC", "ohm", "N m", "1/s", "°", "eV", "J/(kg K)", "€", "µF");
const word = fc.string({ unit: "grapheme", minLength: 1 }).map((text) => `w${text}`);
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("x", "y", "2", "0.5", "pi", "e", "3e-2"),
    fc
      .tuple(tie("formula"), fc.constantFrom("+", "-", "*", "*-"), tie("formula"))
      .map((parts) => `(${parts.join("")})`),
    tie("formula").map((inner) => `1/(1+(${inner})^2)`),
    fc
      .tuple(fc.constantFrom("sin", "abs", "-", "cbrt"), tie("formula"))
      .map(([name, inner]) => `${name}(${inner})`),
  ),
}));
const options = (type: string) =>
  fc
    .uniqueArray(fc.stringMatching(/^[a-c[][a-c,;" ]{0,3}[a-c\]]$/), {
      minLength: 2,
      selector: (text) => text.replace(/ +/g, " "),
    })
    .map((values) => [
      `type: ${type}, options: ${JSON.stringify(values)}`,
      type === "choice" ? values[0] : values.slice(1),
    ]);

const small = fc.integer({ min: -5, max: 5 });

const ANSWERS = {
  output: fc.tuple(
    fc.constant("type: output"),
    fc.array(fc.stringMatching(/^ {0,2}[a-z0-9][ -~]{0,8}$/), { minLength: 1, maxLength: 4 }),
  ),
  number: numeric(fc.constant("type: number"), number),
  quantity: numeric(
    unit.map((name) => `type: quantity, unit: ${name}`),
    number,
  ),
  list: numeric(
    fc.boolean().map((ordered) => `type: list, ordered: ${ordered}`),
    fc.array(number, { maxLength: 4 }),
  ),
  matrix: numeric(
    fc.constant("type: matrix"),
    fc.array(fc.tuple(number, number), { minLength: 1, maxLength: 3 }),
  ),
  expression: fc.tuple(fc.constantFrom("type: expression", "type: expression, constant: true"), formula),
  text: fc.tuple(fc.constantFrom("type: text", "type: text, case: true"), word),
  equation: fc.tuple(
    fc.constant("type: equation, solved: z"),
    formula.map((side) => `z = ${side}`),
  ),
  interval: fc.tuple(
    fc.constantFrom("type: interval", "type: interval, decimals: 1"),
    fc
      .tuple(
        fc.constantFrom("x <", "x >=", "x !=", "x ="),
        fc.constantFrom("1/3", "-2.5", "sqrt(2)", "1e-9", "2*e+1"),
      )
      .map((parts) => parts.join(" ")),
  ),
  points: fc.tuple(fc.constant("type: points"), fc.array(fc.tuple(small, small), { minLength: 1 })),
  graph: fc.tuple(
    fc.constant("type: graph"),
    small.map((m) => `${m}*x + 0`),
  ),
  region: fc.tuple(
    fc.constant("type: region"),
    small.map((m) => `x + ${m}*y < 0`),
  ),
  order: options("choice").map(([settings]) => [
    settings.replace("choice, options", "order, value"),
    undefined,
  ]),
  match: fc.constant(["type: match, value: { a: x, 'b, c': 1, __proto: x }", undefined]),
  "list of expressions": fc.tuple(
    fc.constant("type: list, of: expression"),
    fc.array(formula, { maxLength: 2 }),
  ),
  "matrix of expressions": fc.tuple(
    fc.constant("type: matrix, of: expression"),
    fc.array(fc.tuple(formula, formula), { minLength: 1, maxLength: 1 }),
  ),
  choice: options("choice"),
  choices: options("choices"),
};

const PIECES = [
  ..."0 1 7 10 000 . , ; / - + * ^ ( ) [ ] { } | ! _ = % e E x y i pi sin sqrt log ln max m s kg ° ² ⁻ ½ √ ± < ≤ ∞ ∪ R or \\ \\frac $ & é 字 Ω".split(
    " ",
  ),
  ...[
    " ",
    "\n",
    "\u200b",
    "constructor",
    "__proto__",
    "1e999",
    "999999999",
    "binomial(",
    "atan(",
    "tanh(",
    "root(",
  ],
];
const typed = fc.oneof(
  fc.string({ unit: "binary" }),
  {
    weight: 4,
    arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 7 }).map((pieces) => pieces.join("")),
  },
  fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
    .chain((pieces) => fc.constantFrom(30, 150, 1200).map((count) => `${pieces.join("").repeat(count)}1`)),
);

test.each(Object.entries(ANSWERS))("%s: the samples get their verdicts, for any key", (_, answers) =>
  holds(
    fc.asyncProperty(answers, language, async ([settings, key], lang) => {
      const answer = await answerFor(settings, key, { lang });
      const samples = samplesOf(answer);
      for (const [kind, verdict] of Object.entries({
        right: "correct",
        wrong: "incorrect",
        unreadable: "unreadable",
      })) {
        if (samples[kind] === undefined) continue;
        expect((await markAnswer(answer, samples[kind], { lang })).verdict, samples[kind]).toBe(verdict);
      }
      katex.renderToString(answer.shown.tex ?? "", { strict: "error" });
    }),
  ),
);

test.each(Object.entries(ANSWERS))("%s: any text is judged, and its echo can be typeset", (_, answers) =>
  holds(
    fc.asyncProperty(answers, typed, language, async ([settings, key], text, lang) => {
      const answer = await answerFor(settings, key, { lang });
      expect((await markAnswer(answer, text, { lang })).verdict).not.toBe("unchecked");
      katex.renderToString((await readAnswer(answer, text, lang))?.tex ?? "", { strict: false });
    }),
  ),
);

test("an expression equals itself rewritten, and differs from a near miss", () =>
  holds(
    fc.asyncProperty(formula, async (key) => {
      const answer = await answerFor("type: expression, variables: [x, y]", key);
      const verdict = async (text: string) => (await markAnswer(answer, text, { lang: "en" })).verdict;
      expect(await verdict(`((${key})*3 + x)/3 - x/3`)).toBe("correct");
      expect(await verdict(`${key} + 1e-12`)).toBe("incorrect");
    }),
  ));
