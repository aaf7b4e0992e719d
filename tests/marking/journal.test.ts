import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MemoryFileSystem } from "../../src/files/memory-file-system.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { Journal } from "../../src/marking/journal/journal.ts";
import { folderWith, writeFiles } from "../support/cli.ts";

const name = (id: string, about: string, value: string, replaces: string[] = []) =>
  ({ id, kind: "name", about, value: { student: value }, replaces }) as const;

test("markers' files merge in any order, and a line that a crash cut off costs nothing", () => {
  const [here, there] = [folderWith(), folderWith()];
  const [first, second] = [new Journal(disk, here), new Journal(disk, there)];
  for (const change of [name("a", "1", "Ash"), name("b", "2", "Birch"), name("c", "3", "Cedar")])
    first.add([change], "zed");
  for (const change of [name("d", "1", "Ash"), name("e", "2", "Elm"), name("f", "3", "Fir", ["c"])])
    second.add([change], "abe");
  const file = readdirSync(there).find((name) => name.endsWith(".jsonl"));
  appendFileSync(join(there, file), '{"id":"g","kind":"na');
  const mailed = `\ufeff${readFileSync(join(there, file), "utf8").replaceAll("\n", "\r\n")}`;
  writeFiles(here, { [`from abe/${file}`]: mailed, "the same again.jsonl": mailed });
  const merged = new Journal(disk, here);
  expect(["1", "2", "3"].map((about) => merged.agreed("name", about)?.student)).toEqual([
    "Ash",
    undefined,
    "Fir",
  ]);
  expect(merged.standing("name", "2").decisions.map(({ marker }) => marker)).toEqual(["abe", "zed"]);
  expect(merged.faults).toEqual([]);
  writeFiles(here, { "newer.jsonl": '{"psetgen":"marks","version":3,"marker":"x"}\n' });
  expect(String(new Journal(disk, here).faults)).toContain("newer psetgen");
});

test("what was reported as not saved does not count, and later decisions do", () => {
  const fs = new MemoryFileSystem();
  const journal = new Journal(fs, "/marks");
  journal.add([name("a", "1", "Ash")], "ada");
  const append = fs.append;
  fs.append = (path, content) => {
    fs.append = append;
    fs.append(path, content.slice(0, -9));
    throw new Error("The disk is full.");
  };
  expect(() => journal.add([name("b", "2", "Birch"), name("c", "3", "Cedar")], "ada")).toThrow("full");
  journal.add([name("d", "4", "Dogwood")], "ada");
  const again = new Journal(fs, "/marks");
  expect([again.subjects("name"), again.faults]).toEqual([["1", "4"], []]);
});
