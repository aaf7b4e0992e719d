import { join } from "node:path";
import { expect, test } from "vitest";
import { readRoster } from "../../src/course/roster/roster.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { openExport, uploadOf } from "../../src/marking/gradebook/platforms/upload.ts";
import { noteText } from "../../src/model/note.ts";
import { folderWith } from "../support/cli.ts";

function student(id: string, points?: number) {
  const blanks = [
    { name: "1", most: 10, points: points ?? 0, verdict: points === undefined ? "unchecked" : "partial" },
  ];
  return { id, remarks: [], questions: [{ blanks }] };
}

async function upload(platform, roster: string, students, title = "Quiz") {
  const folder = folderWith({ "export.csv": roster });
  const grading = { title, students, notes: [] };
  const destination = await openExport(disk, platform, join(folder, "export.csv"));
  const { text, advice, notes } = uploadOf(`${platform}.csv`, grading, destination);
  return { lines: text.trimEnd().split("\r\n"), advice, notes: notes.map(noteText).join("\n") };
}

const CANVAS = `\ufeffLastName;FirstName;ID;SIS User ID;SIS Login ID;Integration ID;Section;Notes;Quiz (7);Final Score
;;;;;;;;Manual Posting;
    Points Possible;;;;;;;;12,00;(read only)
Sample;Ash;2;0001;ash;;A;;3,00;
Sample;Birch;1;0002;birch;;A;;;
Sample;Cedar;9;0003;cedar;;A;;;`;

test("Canvas gets its own columns, and no row that would erase or understate a grade", async () => {
  const students = [student("1", 7.5), student("2", 0), student("3"), student("77", 1)];
  const { lines, advice, notes } = await upload("canvas", CANVAS, students);
  expect(lines).toEqual([
    "LastName,FirstName,ID,SIS User ID,SIS Login ID,Integration ID,Section,Quiz (7)",
    "Points Possible,,,,,,,12",
    "Sample,Ash,2,0001,ash,,A,7.5",
    "Sample,Birch,1,0002,birch,,A,0",
  ]);
  expect(advice).toContain("out of 12 points there and of 10 here");
  expect(notes).toMatch(/still wait for you: 3\n.*no such student: 77/);
});

test("a class that was listed by names alone is found by those", async () => {
  const { lines } = await upload("canvas", CANVAS, [{ ...student("Birch Sample", 4), name: "Birch Sample" }]);
  expect(lines.slice(2)).toEqual(["Sample,Birch,1,0002,birch,,A,4"]);
});

test("ids that fit two columns are not guessed", async () => {
  await expect(upload("canvas", CANVAS, [student("1", 1), student("2", 2)])).rejects.toThrow(
    'both "ID" and "SIS User ID"',
  );
});

test.each([
  ["Test (1)", "Test [1]"],
  ["Final Grade 2", "final grade 2"],
])("Canvas would misread a new column called %s", async (title, heading) => {
  const { lines } = await upload("canvas", CANVAS, [student("ash", 1)], title);
  expect(lines[0].split(",").at(-1)).toBe(heading);
});

test("Moodle gets only the identifying columns that everyone has", async () => {
  const roster = `Vorname,Nachname,ID-Nummer,Institution,E-Mail-Adresse,"Kurs gesamt (Punkte)"
Ash,Sample,17,,ash@example.org,-
Birch,Sample,,,birch@example.org,-`;
  const { lines, advice } = await upload("moodle", roster, [
    student("ASH@example.org", 2.25),
    student("birch@example.org", 1),
  ]);
  expect(lines).toEqual([
    "Vorname,Nachname,E-Mail-Adresse,Quiz",
    "Ash,Sample,ash@example.org,2.25",
    "Birch,Sample,birch@example.org,1",
  ]);
  expect(advice).toContain('Map from "E-Mail-Adresse" to "Email address"');
});

test.each(["canvas", "moodle"])("a list that is not %s's own is refused", async (platform) => {
  await expect(upload(platform, "id,name\n1,Ash", [])).rejects.toThrow(/Canvas gradebook|no column/);
});

test.each(["1,400.70", "1.400,70", "1\u202f400,70", "1’400.70", "1400.7"])(
  "Canvas's %s is read",
  async (cell) => {
    const { lines, advice } = await upload("canvas", CANVAS.replace("12,00", `"${cell}"`), [
      student("ash", 1),
    ]);
    expect(lines[1]).toBe("Points Possible,,,,,,,1400.7");
    expect(advice).toContain("out of 1400.7 points there");
  },
);

test("a student without Moodle's ID number goes by their email address, on the roster and in the upload", async () => {
  const roster = `First name,Last name,ID number,Email address
Ash,Sample,17,ash@example.org
Birch,Sample,,birch@example.org
Cedar,Sample,19,cedar@example.org`;
  const { students, notes } = await readRoster(
    disk,
    join(folderWith({ "export.csv": roster }), "export.csv"),
  );
  expect(students.map(({ id }) => id)).toEqual(["17", "birch@example.org", "19"]);
  expect(notes.join()).toContain("is the id: birch@example.org.");
  const { lines } = await upload(
    "moodle",
    roster,
    students.map(({ id }, index) => student(id, index)),
  );
  expect(lines.slice(1)).toEqual([
    "Ash,Sample,ash@example.org,0",
    "Birch,Sample,birch@example.org,1",
    "Cedar,Sample,cedar@example.org,2",
  ]);
});
