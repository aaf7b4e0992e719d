import { expect, test } from "vitest";
import { renderTex } from "../../../../src/exercise/render/tex.ts";
import { withSpokenFormulas } from "../../../../src/hosts/node/printing/spoken-formulas.ts";

async function spoken(tex: string, lang = "en") {
  const html = await withSpokenFormulas(
    `<article class="paper" lang="${lang}">${renderTex(tex, false, "spoken")}`,
  );
  return /lang="(\w+)" aria-label="([^"]*)"/.exec(html)?.slice(1).join(": ");
}

test.each([
  ["\\sqrt{x} + 1", "the square root of x, end root, plus 1"],
  ["\\sqrt{x + 1}", "the square root of x plus 1, end root"],
  ["140^\\circ", "140 degrees"],
  ["\\bar x", "x bar"],
  ["A + a", "cap A, plus a"],
  ["\\ce{H2O}", "cap H sub 2, cap O"],
])("%s is spoken as %j", async (tex, words) => expect(await spoken(tex)).toBe(`en: ${words}`));

test("papers that are printed at once each have their own language, or else English", async () => {
  expect(await Promise.all(["de-CH", "es", "fr", "ru"].map((lang) => spoken("x^2", lang)))).toEqual([
    "de: x Quadrat",
    "es: x al cuadrado",
    "fr: x au carré",
    "en: x squared",
  ]);
}, 60_000);
