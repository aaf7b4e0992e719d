import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readTable } from "../../../src/files/tables/table.ts";
import { xlsxBytes } from "../../../src/files/tables/xlsx.ts";
import { disk } from "../../../src/hosts/node/disk.ts";
import { folderWith } from "../../support/cli.ts";
import { text, workbook } from "./workbook.ts";

const rowsOf = async (bytes) => (await readTable(disk, join(folderWith({ "a.xlsx": bytes }), "a.xlsx"))).rows;

test("a far cell and empty rows cost nothing, and a sheet of far cells is refused", async () => {
  const empty = Array.from({ length: 20_000 }, (_, row) => `<row r="${row + 2}"><c s="1"/></row>`).join("");
  const far = (row: number) => `<row r="${row}">${text(`XFD${row}`, "x")}</row>`;
  const rows = await rowsOf(workbook(`<row r="1">${text("A1", "id")}</row>${empty}${far(1_048_576)}`));
  expect(rows.map(({ line, cells }) => [line, cells.length, cells.at(-1)])).toEqual([
    [1, 1, "id"],
    [1_048_576, 16_384, "x"],
  ]);
  const wide = Array.from({ length: 400 }, (_, row) => far(row + 1)).join("");
  await expect(rowsOf(workbook(wide))).rejects.toThrow("more cells than the limit");
});

test("a text file's empty rows are left out, but not a quoted line that looks like one", async () => {
  const file = join(folderWith({ "a.csv": 'a;b\n;\n1;"x\n;\ny"\n;\n2;z\n' }), "a.csv");
  expect((await readTable(disk, file)).rows.slice(1)).toEqual([
    { line: 3, cells: ["1", "x\n;\ny"] },
    { line: 7, cells: ["2", "z"] },
  ]);
});

test("cells are read as their kinds and formats say", async () => {
  const cells = {
    "007": '<c s="1"><v>7</v></c>',
    "0.3": "<c><v>0.30000000000000004</v></c>",
    "2027-03-04": '<c s="2"><v>46450</v></c>',
    "3:04": '<c s="3"><v>0.12777777777777777</v></c>',
    "2.5": '<c s="4"><v>2.5</v></c>',
    "7%": '<c s="5"><v>0.07</v></c>',
    true: '<c t="b"><v>1</v></c>',
    "#DIV/0!": '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>',
    "a&b\nc": '<c t="inlineStr"><is><r><t>a&amp;</t></r><r><t>b_x000D_c</t></r><rPh><t>ア</t></rPh></is></c>',
  };
  const [row] = await rowsOf(workbook(`<row>${Object.values(cells).join("")}</row>`));
  expect(row.cells).toEqual(Object.keys(cells));
});

test("what is written comes back as it was, and empty cells are text too", async () => {
  const row = ["0101", "3:4", "=1+1", "", "Zoë <&>", "1.10", 2.5];
  const bytes = await xlsxBytes([["a", "b", "c", "d", "e", "f", "g"], row]);
  expect((await rowsOf(bytes))[1].cells).toEqual(row.map(String));
  const parts = unzipSync(bytes);
  const styleOf = (place) =>
    strFromU8(parts["xl/worksheets/sheet1.xml"]).match(`<c r="${place}"[^>]* s="(\\d+)"`)?.[1];
  expect(styleOf("D2")).toBeDefined();
  expect(styleOf("D2")).toBe(styleOf("A2"));
  expect(strFromU8(parts["xl/styles.xml"])).toMatch(/formatCode="@"|numFmtId="49"/);
});
