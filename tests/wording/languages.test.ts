import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { withOwnWording } from "#wording";
import { LANGUAGES } from "../../src/wording/all-languages.ts";
import { directionOf } from "../../src/wording/direction.ts";
import { siteWords } from "../../src/wording/topics.ts";
import { PLACEHOLDER } from "../../src/wording/wording.ts";

const phrasesOf = (lang) =>
  Object.entries(LANGUAGES[lang]).flatMap(([topic, phrases]) =>
    Object.entries(phrases).map(([key, phrase]) => [`${topic}.${key}`, phrase]),
  );
const formsOf = (phrase) => (typeof phrase === "string" ? [phrase] : Object.values(phrase));
const placeholdersIn = (text) => [...new Set(text.match(PLACEHOLDER))].sort();
const english = Object.fromEntries(phrasesOf("en"));

test("every file of words is a language", () => {
  const files = readdirSync(new URL("../../src/wording/languages", import.meta.url));
  expect(
    Object.keys(LANGUAGES)
      .map((lang) => `${lang}.json`)
      .sort(),
  ).toEqual(files.sort());
});

test.each(Object.keys(LANGUAGES))("%s has every key, with the same placeholders", (lang) => {
  const phrases = phrasesOf(lang);
  expect(phrases.map(([key]) => key).sort()).toEqual(Object.keys(english).sort());
  for (const [key, phrase] of phrases) {
    const wanted = placeholdersIn(formsOf(english[key]).at(-1));
    const { one = "", ...others } = typeof phrase === "string" ? { other: phrase } : phrase;
    for (const form of Object.values(others)) expect(placeholdersIn(form), key).toEqual(wanted);
    // "One" may be spelt out.
    if (one) expect(placeholdersIn(`${one}{n}`), key).toEqual(placeholdersIn(`${wanted}{n}`));
  }
});

test.each(Object.keys(LANGUAGES))("%s has a form for each count up to 200", (lang) => {
  const rules = new Intl.PluralRules(lang);
  const needed = [...new Set(Array.from({ length: 200 }, (_, n) => rules.select(n)))];
  for (const [key, phrase] of phrasesOf(lang)) {
    if (typeof phrase !== "string")
      expect(Object.keys(phrase), key).toEqual(expect.arrayContaining([...needed, "other"]));
  }
});

test("a region has its language's words, and an unknown language the English ones with their plurals", () => {
  expect(siteWords("de-CH")("count", { n: 1 })).toBe(siteWords("de")("count", { n: 1 }));
  expect([1, 21].map((n) => siteWords("uk")("count", { n }))).toEqual(["1 exercise", "21 exercises"]);
});

test("Russian counts in its three forms", () => {
  const counted = [1, 3, 11, 21].map((n) => siteWords("ru")("count", { n }));
  expect(counted).toEqual(["1 задача", "3 задачи", "11 задач", "21 задача"]);
});

test("a course's own words reach a language's regions", () => {
  withOwnWording({ en: { site: { share: "Pass on" } } }, () => {
    expect(siteWords("en-GB")("share")).toBe("Pass on");
  });
});

test("the direction follows the script", () => {
  expect(["ar", "he-IL", "fa", "ur", "ru", "en"].map(directionOf)).toEqual([
    "rtl",
    "rtl",
    "rtl",
    "rtl",
    "ltr",
    "ltr",
  ]);
});
