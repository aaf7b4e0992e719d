import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readRoster } from "../../src/course/roster/roster.ts";
import { readTable } from "../../src/files/tables/table.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { canvas } from "../../src/marking/gradebook/platforms/canvas.ts";
import { folderWith, writeFiles } from "../support/cli.ts";
import { expectSound, press, startStudio } from "../support/studio.ts";

const course = folderWith({ "exercises/one.md": "One" });
const pathOf = (name: string) => join(course, "classes", `${name}.csv`);
const rosterOf = async (name: string) =>
  (await readRoster(disk, pathOf(name))).students.map((each) =>
    Object.values(each).filter(Boolean).join("|"),
  );
let studio: Awaited<ReturnType<typeof startStudio>>;
beforeAll(async () => {
  studio = await startStudio(course);
});

async function keep(name: string, content: string | Uint8Array, source = {}, call = "create") {
  writeFiles(course, { "list.txt": content });
  const { problems } = await studio.call("classes", call, name, { file: "list.txt", ...source });
  return problems?.[0].message ?? rosterOf(name);
}

test.each([
  ["names", "Ada King\n\nBo Li\nAda King\n", ["Ada King|Ada King", "Bo Li|Bo Li", "Ada King (2)|Ada King"]],
  ["commas", "1. King, Ada\n2. Bo\n", ["King, Ada|King, Ada", "Bo|Bo"]],
  ["headed commas", "Name\nKing, Ada\nBo\n", ["King, Ada|King, Ada", "Bo|Bo"]],
  ["ids first", "007 Ada King\n008 Bo Li\n", ["007|Ada King", "008|Bo Li"]],
  ["cells", "Ada\tKing\t007\nBo\tLi\t008\n", ["007|Ada King", "008|Bo Li"]],
  ["odd headings", "Pupil;Code\nAda King;007\nBo Li;008\n", ["007|Ada King", "008|Bo Li"]],
  ["no ids", "Name,Form\nAda King,9B\nBo Li,9B\n", ["Ada King|Ada King", "Bo Li|Bo Li"]],
  ["counted rows", "No.,Name,Born\n1,Ada,1.2.2011\n2,Bo,3.4.2011\n", ["Ada|Ada", "Bo|Bo"]],
  ["ids alone", "id,language\n007,es\n", ["007|es"]],
  ["needs", "Nachname,Vorname,Matrikelnr,Sprache,Print\nLi,=Bo,007,Deutsch,large", ["007|=Bo Li|de|large"]],
])("a list of %s is kept as a roster that needs no choices", async (name, text, expected) => {
  expect(await keep(name, text, { isTyped: !text.includes("\t") })).toEqual(expected);
});

test("columns that the teacher passed over are kept, and never read", async () => {
  const text = "ID,Nick,First name,Last name,Code,Language\n1,Ace,Ada,King,007,Klingon\n";
  expect(await keep("chosen", text, { mapping: { id: 4, name: [1] } })).toEqual(["007|Ace"]);
  expect(readFileSync(pathOf("chosen"), "utf8")).toContain("Klingon");
  expect(await keep("unclear", "Student ID,User ID,Name\n1,2,Ada\n")).toMatch(/More than one column/);
  expect(await keep("CHOSEN", "Ada")).toMatch(/already a class/);
  expect(await keep("../up", "Ada")).toMatch(/short name/);
});

test("a class from Canvas is still its export, and keeps its ids and needs when it is replaced", async () => {
  const head = "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (41)\n  Points Possible,,,,,12\n";
  const rows = ['"King, Ada",501,007,ak,A,\n', '"Li, Bo",502,008,bl,A,\n'];
  await keep("canvas", head + rows[0], { mapping: { id: 2, name: [0] } });
  const ada = { id: "007", name: "King, Ada", print: ["large"] };
  await studio.call("classes", "saveStudent", "canvas", ada, { former: "007" });
  expect(await keep("canvas", head + rows.join(""), {}, "replace")).toEqual([
    "007|King, Ada|large",
    "008|Li, Bo",
  ]);
  const list = canvas((await readTable(disk, pathOf("canvas"))).rows);
  expect(list.table({ item: "Quiz", most: 10, totals: [{ row: list.rows[1], total: 9 }] }).rows).toEqual([
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz (41)"],
    ["Points Possible", "", "", "", "", 12],
    ["Li, Bo", "502", "008", "bl", "A", 9],
  ]);
});

test("a teacher drops a list, corrects it, and takes each step back", async () => {
  const page = await studio.open("#/classes");
  page.setDefaultTimeout(15_000);
  const undo = () => page.getByRole("button", { name: "Undo" }).last().click();
  await press(page, "Add a class");
  const buffer = Buffer.from("id;name\n007;Micha\xb3 Nowak\n008;Bo Li\n", "latin1");
  await page.locator("input[type=file]").setInputFiles({ name: "9B.csv", mimeType: "text/csv", buffer });
  await page.getByLabel("Letters").selectOption("windows-1250");
  await page.getByRole("cell", { name: "Michał Nowak" }).waitFor();
  await expectSound(page);
  await press(page, "Keep these 2 students");

  await press(page, "Correct Bo Li");
  await page.getByLabel("Large print").check();
  await press(page, "Save");
  await press(page, "Remove Michał Nowak");
  await page.getByText("1 student", { exact: true }).waitFor();
  await expectSound(page);
  await undo();
  await expect.poll(() => rosterOf("9B")).toEqual(["007|Michał Nowak", "008|Bo Li|large"]);

  await press(page, "Replace the list");
  await page.getByLabel("Or paste it").fill("Bo Li\nCy Day");
  await press(page, "Next");
  await page.getByText("1 student leaves: Michał Nowak.").waitFor();
  await press(page, "Keep these 2 students");
  await page.getByText("The list of 9B was replaced.").waitFor();
  expect(await rosterOf("9B")).toEqual(["008|Bo Li|large", "Cy Day|Cy Day"]);
  await undo();
  await page.getByRole("button", { name: "Remove Michał Nowak" }).waitFor();

  const roster = { file: "classes/9B.csv", choices: {}, students: [] };
  writeFiles(course, { "records/quiz/roster.json": JSON.stringify({ version: 1, roster }) });
  await press(page, "Rename");
  await page.getByLabel("Name of the class").fill("10B");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "10B", level: 1 }).waitFor();
  expect(readFileSync(join(course, "records/quiz/roster.json"), "utf8")).toContain("classes/10B.csv");
  await press(page, "Delete");
  await page.getByText("10B was moved to the bin.").waitFor();
  await undo();
  await page.getByRole("link", { name: "10B 2 students" }).waitFor();
  expect(readFileSync(join(course, "classes/.gitignore"), "utf8")).toBe("*\n");
  await expectSound(page);
});
