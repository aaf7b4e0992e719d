import { join } from "node:path";
import fc from "fast-check";
import { strToU8, Zip, ZipPassThrough, zipSync } from "fflate";
import { expect, test } from "vitest";
import { disk } from "../../src/hosts/node/disk.ts";
import { readPoints } from "../../src/marking/gradebook/marks.ts";
import { deadlineOf, ownSlots } from "../../src/marking/hand-ins/assignment.ts";
import { codeOf } from "../../src/marking/hand-ins/code.ts";
import { collect } from "../../src/marking/hand-ins/collect.ts";
import { distribution, questionStatistics } from "../../src/marking/report/statistics.ts";
import { markCell } from "../../src/marking/typed/mark-cell.ts";
import { deriveSeed } from "../../src/model/seeds/derived-seed.ts";
import { folderWith } from "../support/cli.ts";

const handIn = (text: string) => ({
  psetgen: "hand-in",
  version: 1,
  set: "week",
  role: { school: "", field: "", teacher: "", class: "", id: "ada" },
  time: "2027-01-01T00:00:00Z",
  questions: [{ exercise: "a", repeat: 1, version: "v", lang: "en", typed: { x: text } }],
});
const collected = (name: string, content) => collect(disk, [join(folderWith({ [name]: content }), name)]);

test("codes come through wrapping, quoting, HTML and capitals", async () => {
  const handIns = fc
    .sample(fc.string({ unit: "binary", maxLength: 80 }), { seed: 1, numRuns: 100 })
    .map(handIn);
  const text = handIns.map((each) => `From: <a@example.org>\n${codeOf(each)}\nThanks.`).join("\n");
  for (const sent of [
    text,
    text.toUpperCase(),
    text.replace(/.{70}/g, "$&\r\n> "),
    text.replace(/.{70}/g, "$&<wbr>"),
  ])
    expect((await collected("mail.txt", sent)).received.map((each) => each.handIn)).toEqual(handIns);
});

test("a hand-in's text is found inside a message", async () => {
  const { received } = await collected("chat.txt", `Here:\n~~~json\n${JSON.stringify(handIn("}"))}\n~~~\n`);
  expect(received.map((each) => each.handIn)).toEqual([handIn("}")]);
});

test("a platform's zip without sizes in its headers gives all hand-ins, also those in zips and documents", async () => {
  const file = (text: string) => strToU8(JSON.stringify(handIn(text)));
  const streamed = (files) => {
    const chunks = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    for (const [name, bytes] of files) {
      const entry = new ZipPassThrough(name);
      zip.add(entry);
      entry.push(bytes, true);
    }
    zip.end();
    return Buffer.concat(chunks);
  };
  const zip = streamed([
    ["Zoë/work.json", file("1")],
    ["Bo/work.zip", streamed([["work.json", file("2")]])],
    ["Cy/work.docx", streamed([["word/document.xml", strToU8(`<w:t>${codeOf(handIn("3"))}</w:t>`)]])],
    ["../Di\\work.json", file("4")],
    ["Zoë/work.json", file("5")],
  ]);
  const { received, faults } = await collected("all.zip", zip);
  expect(faults).toEqual([]);
  expect(received.map((each) => each.handIn.questions[0].typed.x).join("")).toBe("12345");
  expect(received[0].source).toContain("Zoë/work.json");
  expect((await collected("cut.zip", zip.subarray(0, -150))).faults.join()).toMatch(/cut off|damaged/);
});

test("a zip bomb is refused, whatever sizes it declares", async () => {
  const lying = Buffer.from(zipSync({ "a.json": new Uint8Array(6_000_000) }));
  lying.writeUInt32LE(10, lying.lastIndexOf("PK\x01\x02") + 24);
  expect((await collected("small.zip", lying)).faults.join()).toContain("a.json: is damaged");
  const inner = zipSync({ big: new Uint8Array(6_000_000) });
  const bomb = zipSync(
    Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`${index}.zip`, inner])),
    { level: 0 },
  );
  const refused = (await collected("bomb.zip", bomb)).faults;
  expect(refused.length).toBeLessThan(110);
  expect(String(refused.at(-1))).toContain("unpacks to more than the limit");
});

test("every spelling of an id has the same seeds", () => {
  const assessment = { name: "week", sections: [{ entries: [{ ids: ["sum"], count: 1 }] }] };
  for (const id of ["zoë", " ZOE\u0308\u200b", "Ｚｏë"])
    expect(ownSlots({ name: "week", assessment }, id)[0].seed).toBe(deriveSeed("", "week", "zoë", "sum", 1));
});

test("a due day lasts until its end, and a zone is obeyed", () => {
  expect(deadlineOf("2027-02-01")).toBe(new Date(2027, 1, 2).getTime() - 1);
  expect(deadlineOf("2027-02-01 18:00 +01:00")).toBe(Date.UTC(2027, 1, 1, 17, 1) - 1);
  expect(deadlineOf("soon")).toBeUndefined();
});

const options = ["red", "2", "green"].map((value) => ({ value, label: value }));
test.each([
  [{ type: "choices", options, key: ["red", "green"] }, "ac", "correct"],
  [{ type: "choices", options, key: ["red", "green"] }, "C; A", "correct"],
  [{ type: "choices", options, key: [] }, "none", "correct"],
  [{ type: "choice", options, key: "red" }, "A, B", "incorrect"],
  [{ type: "choice", options, key: "red" }, "Red", "correct"],
  [{ type: "choice", options, key: "2" }, "2", "unchecked"],
  [
    { type: "choice", options: [...options, { value: "None", label: "None" }], key: "None" },
    "none",
    "unchecked",
  ],
  [{ type: "number", key: 1.234 }, "1,234", "correct"],
  [{ type: "number", key: "3/4" }, "2027-03-04", "unchecked"],
  [{ type: "number", key: "123456789012" }, "1.23457E+11", "unchecked"],
  [{ type: "number", key: 2.5, figures: 3 }, "2.5", "unchecked"],
  [{ type: "number", key: -2.5 }, "(2.5)", "unchecked"],
  [{ type: "number", key: 2.5 }, "7", "incorrect"],
])("on paper, %j with %j is %s", async (answer, cell, verdict) => {
  const blank = { name: "1", points: 1, answer: { name: "x", points: 1, ...answer } };
  expect((await markCell(blank, [cell], { lang: "en" })).verdict).toBe(verdict);
});

test("full points can be typed as they are shown", () => {
  expect([readPoints("0,13", 0.125), readPoints("0.67", 2 / 3), readPoints("0.14", 0.125)]).toEqual([
    0.125,
    2 / 3,
    undefined,
  ]);
});

test("difficulty and discrimination leave out what is not marked", () => {
  const students = [
    [1, 4],
    [1, 3],
    [0, 2],
    [0, 0],
  ].map(([own, rest]) => [
    [own, 1],
    [rest, 4],
  ]);
  const found = questionStatistics([...students, [null, [4, 4]]], 0);
  expect(found).toEqual({ count: 4, difficulty: 0.5, discrimination: expect.closeTo(2.5 / Math.sqrt(8.75)) });
  expect(questionStatistics(students.slice(0, 2), 0).discrimination).toBeUndefined();
  expect(distribution([0, 2.5, 3], 3).map(({ count }) => count)).toEqual([1, 0, 1, 1]);
});
