import { expect, test } from "vitest";
import { keyText } from "../../../src/exam/paper/keys.ts";
import { markAnswer } from "../../../src/exercise/answers/mark.ts";
import { markCell } from "../../../src/marking/typed/mark-cell.ts";
import { answerFor } from "./support.ts";

const context = { lang: "en" };

test("output is compared exactly, but for trailing white space", async () => {
  const answer = await answerFor("type: output", " 3\n['a']\t6\n");
  const verdictOf = async (typed: string) => (await markAnswer(answer, typed, context)).verdict;
  for (const typed of [" 3\n['a']\t6", " 3  \r\n[‘a’]   6\n\n"])
    expect(await verdictOf(typed)).toBe("correct");
  for (const typed of [" 3 ['a'] 6", "3\n['a'] 6", " 3\n\n['a'] 6", " 3\n['A'] 6", " 3\n['a']6"])
    expect(await verdictOf(typed), typed).toBe("incorrect");
});

test("a sheet's cell takes the short key, or line breaks of its own", async () => {
  const answer = await answerFor("type: output", ["  3", "a  b\\n"]);
  const verdictOf = async (cell: string) =>
    (await markCell({ name: "1", points: 1, answer }, [cell], context)).verdict;
  for (const cell of [keyText(answer, "en").trim(), "3\r\na  b\\n"])
    expect(await verdictOf(cell)).toBe("correct");
  expect(await verdictOf("3 a  b\\n")).toBe("incorrect");
});

test("a cell that a spreadsheet may have rewritten waits", async () => {
  const answer = await answerFor("type: output", "3.0");
  expect((await markCell({ name: "1", points: 1, answer }, ["3"], context)).verdict).toBe("unchecked");
});

test("a key that does not say how it prints is refused", async () => {
  await expect(answerFor("type: output", [3, 6])).rejects.toThrow(/printed text/);
  await expect(answerFor("type: output", "\n")).rejects.toThrow(/empty/);
});
