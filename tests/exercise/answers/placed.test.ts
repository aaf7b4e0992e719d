import { describe, expect, test } from "vitest";
import { keyText } from "../../../src/exam/paper/keys.ts";
import { describeAnswer } from "../../../src/exercise/answers/describe.ts";
import { inLetters } from "../../../src/exercise/answers/traits.ts";
import { markCell } from "../../../src/marking/typed/mark-cell.ts";
import { answerFor, expectVerdicts, mark } from "./support.ts";

const STAGES = ["egg", "larva", "pupa"];
const METALS = { type: "record", fields: { Fe: "iron", Pb: "lead", Sn: "tin" } };
const values = ({ options }) => options.map(({ value }) => value);
const cell = (answer, text: string) => markCell({ name: "1", points: 1, answer }, [text], { lang: "en" });

describe("order", () => {
  test("only the key's order is right", () =>
    expectVerdicts("type: order", STAGES, {
      correct: ['["egg", "larva", "pupa"]', "Egg, larva, pupa"],
      incorrect: ['["larva", "egg", "pupa"]'],
      unreadable: ['["egg", "larva"]', '["egg", "egg", "pupa"]', '["egg", "larva", "moth"]', "{}"],
      blank: ["", "[]"],
    }));

  test("numbers are items too", () =>
    expectVerdicts("type: order", [0.5, 2, 10], { correct: ["[0.5, 2, 10]"] }));

  test("it is never shown solved, and comes in every other order", async () => {
    const seen = new Set<string>();
    for (let seed = 1; seed <= 40; seed++)
      seen.add(String(values(await answerFor("type: order", STAGES, { seed }))));
    expect(seen.size).toBe(5);
    expect(seen).not.toContain(String(STAGES));
  });

  test("a translation changes the words, and not the order", async () => {
    const settings = "type: order, value: [egg, larva, pupa]";
    const german = await answerFor(settings, undefined, {
      translation: { options: ["Ei", "Larve", "Puppe"] },
    });
    expect(values(german)).toEqual(values(await answerFor(settings)));
    expect(german.options.find(({ value }) => value === "egg").label).toBe("Ei");
  });

  test("on paper it is letters", async () => {
    const answer = await answerFor("type: order", STAGES);
    const key = keyText(answer, "en");
    const [a, b, c] = key.split(", ");
    expect(inLetters(answer, JSON.stringify(STAGES))).toBe(key);
    const verdicts = {
      correct: [key, `${a}${b}${c}`.toLowerCase(), `${a}-${b}-${c}`],
      incorrect: [b + a + c, a + a + c, `${a}${b}-`],
      blank: ["", "-"],
      unchecked: [a + b, "ABD", "1 2 3", "?"],
    };
    for (const [verdict, texts] of Object.entries(verdicts)) {
      for (const text of texts) expect((await cell(answer, text)).verdict, text).toBe(verdict);
    }
    const { labels, right } = await describeAnswer(answer);
    expect(right.map((index) => labels[index])).toEqual(STAGES);
  });

  test("items that look alike are a bad draw", async () => {
    await expect(answerFor("type: order", [1, 2, 1])).rejects.toMatchObject({ details: { badDraw: true } });
    await expect(answerFor("type: order", [1])).rejects.toThrow("too few");
  });
});

describe("match", () => {
  test("credit is the share of right pairs", async () => {
    await expectVerdicts("type: match, options: [gold, iron]", METALS, {
      correct: ['{"Sn": "tin", "Fe": "iron", "Pb": "lead"}'],
      partial: ['{"Fe": "iron", "Pb": "tin", "Sn": "lead"}', '{"Fe": "iron", "Pb": null}'],
      incorrect: ['{"Fe": "gold"}'],
      unreadable: ['{"Au": "gold"}', '{"Fe": "zinc"}', '["iron"]', "iron"],
      blank: ["{}", '{"Fe": ""}'],
    });
    expect(await mark("type: match, points: 3", METALS, '{"Fe": "iron", "Pb": "lead"}')).toMatchObject({
      points: 2,
      message: "Right pairs: 2 of 3.",
    });
  });

  test("the key may be pairs, a table or a constant, and partners may be shared", async () => {
    const rows = [
      [10, "even"],
      [3, "odd"],
      [4, "even"],
    ];
    for (const key of [rows, { type: "table", columns: ["n", "kind"], rows }]) {
      const answer = await answerFor("type: match", key);
      expect([answer.prompts.map(({ label }) => label), values(answer).sort()]).toEqual([
        ["10", "3", "4"],
        ["even", "odd"],
      ]);
    }
    await expectVerdicts("type: match, value: { Fe: iron, Pb: lead }", undefined, {
      correct: ['{"Pb":"lead","Fe":"iron"}'],
    });
    await expect(answerFor("type: match", ["iron", "lead"])).rejects.toThrow("must map each item");
  });

  test("partners never stand beside their items", async () => {
    for (let seed = 1; seed <= 30; seed++) {
      const answer = await answerFor("type: match", METALS, { seed });
      expect(values(answer)).not.toEqual(answer.key);
    }
  });

  test("on paper, a dash is an empty box", async () => {
    const answer = await answerFor("type: match, options: [gold]", METALS);
    const [a, b, c] = keyText(answer, "en").split(", ");
    expect((await cell(answer, a + b + c)).verdict).toBe("correct");
    expect((await cell(answer, `- ${b} ${c}`)).points).toBeCloseTo(2 / 3);
    expect((await cell(answer, b + c)).doubt).toContain("is not 3 letters");
    expect(inLetters(answer, '{"Pb": "lead"}')).toBe(`-, ${b}, -`);
  });
});
