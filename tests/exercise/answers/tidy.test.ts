import fc from "fast-check";
import { expect, test } from "vitest";
import { keyText } from "../../../src/exam/paper/keys.ts";
import { markAnswer } from "../../../src/exercise/answers/mark.ts";
import { shownKey } from "../../../src/exercise/answers/traits.ts";
import { answerFor, expectVerdicts, formula } from "./support.ts";

test.each([
  ["form: factored", "(x + -5)*(x + 0)", "x(x - 5)"],
  ["", "-5*2*x + 2", "-10x + 2"],
  ["", formula("4 + -3 * x"), "4 - 3x"],
  ["form: expanded", "1*x^2 + 0*x + -36", "x^2 - 36"],
  ["form: expanded", "x^2 + (3 + -4)*x + 3*-4", "x^2 - x - 12"],
  ["form: factored", "-1*(x - -2)*(x + 2)", "-(x + 2)^2"],
  ["form: factored", "(0*x + 3)*(x + 1)", "3(x + 1)"],
  ["form: lowest-terms", "-6/8", "-3/4"],
  ["", "3*2*x^(2-1) - 1*(x - 1)", "6x - (x - 1)"],
  ["", "2*(x + 3) - 4", "2(x + 3) - 4"],
  ["", "-3/4*x*y^2/z", "-3xy^2/(4z)"],
  ["", "x^2*y + a*sin(1*x) + exp(-1*x)", "x^2 y + a sin(x) + exp(-x)"],
  ["", "0.5*3*x + 0.30000000000000004", "1.5x + 0.3"],
  ["", "2^3*3*5", "2^3*3*5"],
  ["", "(-2)^n*1", "(-2)^n"],
  ["", "2*pi*r*1", "2pi r"],
  ["variables: [p, i]", "p*i", "p*i"],
  ["", "0*x", "0"],
])("{%s} shows %j as %s", async (settings, key, text) => {
  expect(keyText(await answerFor(`type: expression, ${settings}`, key), "en")).toBe(text);
  await expectVerdicts(`type: expression, ${settings}`, key, {});
});

test("the stored key, which fingerprints hold, stays as it was drawn", async () => {
  const answer = await answerFor("type: expression", "(x + -5)*(x + 0)");
  expect(answer.shown.text).toBe("(x + -5)*(x + 0)");
  expect(shownKey(answer).tex).toBe("x\\,\\left(x - 5\\right)");
});

test("tidying never changes the value", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("x", "y", "0", "1", "(-1)", "2", "(-3)", "0.5", "e", "3e-2"),
      {
        weight: 3,
        arbitrary: fc
          .tuple(tie("tree"), fc.constantFrom("+", "-", "*"), tie("tree"))
          .map((parts) => `(${parts.join("")})`),
      },
      fc
        .tuple(tie("tree"), fc.constantFrom("^1", "^2", "^3", "/2", "/(-3)", "/x", "/(1/y)"))
        .map(([base, rest]) => `(${base}${rest})`),
    ),
  }));
  return fc.assert(
    fc.asyncProperty(tree, async (key) => {
      const answer = await answerFor("type: expression", key);
      const { text } = shownKey(answer);
      expect((await markAnswer(answer, text, { lang: "en" })).verdict, text).toBe("correct");
    }),
    { seed: 17, numRuns: Number(process.env.PSETGEN_PROPERTY_RUNS ?? 150) },
  );
});
