// What the core relies on, of the disk and of memory alike.
import { join, normalize } from "pathe";
import { describe, expect, test } from "vitest";
import { MemoryFileSystem } from "../../src/files/memory-file-system.ts";
import { disk } from "../../src/hosts/node/disk.ts";
import { Fault } from "../../src/model/fault.ts";
import { folderWith } from "../support/cli.ts";

const FILES = {
  "a.md": "é",
  "b/C.MD": "c",
  "b/d/e.md": "e",
  "b/.f.md": "f",
  "bb/g.txt": "g",
  ".h/i.md": "i",
};

describe.each([
  ["the disk", () => [disk, disk.realPath(normalize(folderWith()))]],
  ["memory", () => [new MemoryFileSystem(), "/somewhere"]],
])("%s", (_, open) => {
  function filled() {
    const [fs, cwd] = open();
    const at = (name: string) => join(cwd, name);
    for (const [name, text] of Object.entries(FILES)) fs.write(at(name), text);
    return {
      fs,
      at,
      text: (name: string) => new TextDecoder().decode(fs.read(at(name))),
      find: (patterns, options = {}) => fs.find(patterns, { cwd, ...options }).sort(),
    };
  }

  test("tells files from folders and from nothing", () => {
    const { fs, at } = filled();
    expect(fs.stat(at("a.md"))).toMatchObject({ isFolder: false, size: 2 });
    expect(fs.stat(at("b/d")).isFolder).toBe(true);
    expect(["a", "a.md/x", "x/y"].map((name) => fs.stat(at(name)))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(["b", "b/d/e.md", "c"].map((name) => fs.exists(at(name)))).toEqual([true, true, false]);
    expect(["b", "a.md", "x"].map((name) => fs.list(at(name)).sort())).toEqual([
      [".f.md", "C.MD", "d"],
      [],
      [],
    ]);
    expect(fs.realPath(`${at("b")}/../x/y`)).toBe(at("x/y"));
  });

  test("finds by pattern", () => {
    const { find, at } = filled();
    expect(find("**/*.md")).toEqual(["a.md", "b/d/e.md"]);
    expect(find("b/*.md", { dot: true, caseSensitiveMatch: false })).toEqual(["b/.f.md", "b/C.MD"]);
    expect(find("**", { deep: 2 })).toEqual(["a.md", "b/C.MD", "bb/g.txt"]);
    expect(find(["*.md", "b*/**"], { ignore: ["**/d", "**/*.txt"] })).toEqual(["a.md", "b/C.MD"]);
    expect(find("**", { onlyDirectories: true })).toEqual(["b", "b/d", "bb"]);
    expect(find("**", { cwd: at("x") })).toEqual([]);
  });

  test("writes, appends and copies, into folders that it makes", () => {
    const { fs, at, text } = filled();
    const bytes = new TextEncoder().encode("one");
    fs.write(at("a.md"), bytes);
    bytes.fill(0);
    fs.copy(at("a.md"), at("x/y/copy"));
    fs.append(at("a.md"), " two");
    fs.append(at("z/log"), "first");
    expect(["a.md", "x/y/copy", "z/log"].map(text)).toEqual(["one two", "one", "first"]);
    expect([2, 99].map((most) => fs.read(at("a.md"), most).length)).toEqual([2, 7]);
  });

  test("moves and removes a folder, and not its namesakes", () => {
    const { fs, at, text, find } = filled();
    fs.move(at("b"), at("x/y"));
    fs.move(at("a.md"), at("bb/g.txt"));
    expect([find("**"), text("bb/g.txt")]).toEqual([["bb/g.txt", "x/y/C.MD", "x/y/d/e.md"], "é"]);
    for (const name of ["x/y/d", "b", "no/such/file"]) fs.remove(at(name));
    expect(find("**")).toEqual(["bb/g.txt", "x/y/C.MD"]);
  });

  test.each([
    ["reading nothing", (fs, at) => fs.read(at("x"))],
    ["reading a folder", (fs, at) => fs.read(at("b"))],
    ["copying nothing", (fs, at) => fs.copy(at("x"), at("y"))],
    ["moving nothing", (fs, at) => fs.move(at("x"), at("y"))],
    ["writing over a folder", (fs, at) => fs.write(at("b"), "")],
    ["writing below a file", (fs, at) => fs.write(at("a.md/x/y"), "")],
    ["moving a file over a folder", (fs, at) => fs.move(at("a.md"), at("b"))],
    ["moving a folder over a full one", (fs, at) => fs.move(at("bb"), at("b"))],
  ])("%s is a fault, and changes nothing", (_, act) => {
    const { fs, at, find } = filled();
    expect(() => act(fs, at)).toThrow(Fault);
    expect(find("**", { dot: true })).toEqual(Object.keys(FILES).sort());
  });
});
