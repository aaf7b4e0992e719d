import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readTable } from "../../src/files/tables/table.ts";
import { xlsxBytes } from "../../src/files/tables/xlsx.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { updateAnswerSheet } from "../../src/marking/scans/answer-sheet.ts";
import { openStack, readScans } from "../../src/marking/scans/scans.ts";
import { markCell } from "../../src/marking/typed/mark-cell.ts";
import { typedSheets } from "../../src/marking/typed/typed-sheets.ts";
import { answerFor, exact } from "../exercise/answers/support.ts";
import { folderWith, ROOT } from "../support/cli.ts";

const TEXT = "type: text";

test.each<[string, unknown, string[], string[]]>([
  [TEXT, "3:4", ["3:04", "03:04", "03:04:00", "3:04:00 AM", "0.127777778", "0,12778"], ["3:05", "4:3"]],
  [TEXT, "1:2:3", ["1:02:03", "01:02:03 AM"], ["1:02:04"]],
  [TEXT, "1:100", ["0.111111111", "2:40"], ["1:10"]],
  [TEXT, "2:30 pm", ["14:30", "2:30:00 PM"], ["2:30"]],
  [TEXT, "0101", ["101"], ["110", "1010"]],
  [TEXT, "1.10", ["1.1", "1,1", "01. Okt", "01.окт", "46661"], ["1.2"]],
  [TEXT, "true", ["WAHR", "VRAI", "ИСТИНА", "DOĞRU"], ["false", "FALSCH"]],
  [TEXT, "falsch", ["false"], ["true"]],
  [`${TEXT}, case: true`, "True", ["TRUE"], ["FALSE"]],
  [TEXT, "3/4", ["46450", "4-Mar", "03/04", "03/04/27", "2027/3/4", "3月4日", "¾"], ["3/5", "0.75"]],
  [TEXT, "1 1/2", ["1.5"], ["2.5"]],
  [TEXT, "+2", ["2"], ["-2"]],
  [TEXT, "(1,2)", ["-1,2"], ["(2, 1)"]],
  [TEXT, "50%", ["0.5", "50.00%"], ["5%"]],
  [TEXT, "$5", ["5", "$5.00"], ["6"]],
  [TEXT, "1E5", ["100000", "1.00E+05"], ["1E6"]],
  [TEXT, "1010101010101011", ["1010101010101010"], ["1010101010101111"]],
  [`${TEXT}, pattern: "0+11"`, undefined, ["11"], ["12"]],
  ["type: number", exact("3/4"), ["46450", "46480", "46451"], ["3/5", "12", "75000"]],
  ["type: number", exact("3/32"), ["11749", "Mar-32"], ["11750"]],
  ["type: number", 46000, [], ["46450"]],
])("%s, with the key %j: what a spreadsheet made of it waits", async (settings, key, waiting, wrong) => {
  const blank = { name: "1", points: 1, answer: await answerFor(settings, key) };
  const verdictOf = async (cell: string) => (await markCell(blank, [cell], { lang: "en" })).verdict;
  for (const cell of waiting) expect.soft(await verdictOf(cell), cell).toBe("unchecked");
  for (const cell of wrong) expect.soft(await verdictOf(cell), cell).toBe("incorrect");
});

test("of an exam's two sheets, those that were typed into count, whichever is named", async () => {
  const folder = folderWith({ "manifest.json": "{}", "answers.csv": "id,1\n7,\n" });
  const [csv, xlsx] = ["csv", "xlsx"].map((ending) => join(folder, `answers.${ending}`));
  writeFileSync(
    xlsx,
    await xlsxBytes([
      ["id", "1"],
      ["7", "0101"],
    ]),
  );
  expect(await typedSheets(disk, [csv])).toEqual([xlsx]);
  writeFileSync(csv, "id,1\n8,B\n");
  expect(await typedSheets(disk, [xlsx])).toEqual([xlsx, csv]);
  expect(await typedSheets(disk, [csv, xlsx])).toEqual([csv, xlsx]);
});

test("what is typed into either of the scans' sheets reaches both, and can be changed in either", async () => {
  const out = folderWith();
  cpSync(join(ROOT, "tests/fixtures/release-2/review/stored"), out, { recursive: true });
  const stack = openStack(disk, join(out, "quiz-scans"));
  const [csv, xlsx] = ["csv", "xlsx"].map((ending) => join(stack.folder, `answers.${ending}`));
  const tableOf = async (file: string) => (await readTable(disk, file)).rows.map(({ cells }) => cells);
  async function type(file: string, text: string) {
    const table = await tableOf(file);
    table[1][2] = text;
    writeFileSync(file, file === xlsx ? await xlsxBytes(table) : table.join("\n"));
  }
  async function rescanned() {
    await updateAnswerSheet(stack, readScans(stack));
    expect(await tableOf(xlsx)).toEqual(await tableOf(csv));
    return (await tableOf(xlsx))[1][2];
  }
  expect(await rescanned()).toBe("?");
  await type(xlsx, "0101");
  expect(await rescanned()).toBe("0101");
  await type(csv, "101");
  expect(await rescanned()).toBe("0101");
  await type(csv, "x");
  expect(await rescanned()).toBe("x");
  await type(xlsx, "?");
  expect(await rescanned()).toBe("?");
  await type(xlsx, "1");
  await type(csv, "2");
  await expect(rescanned()).rejects.toThrow('1a of "1" is typed twice, as "2" and as "1"');
  expect(readFileSync(csv, "utf8")).toMatch(/^1,[A-Z-]+,2,/m);
});
