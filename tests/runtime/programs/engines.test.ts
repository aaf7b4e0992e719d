import { spawnSync } from "node:child_process";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openChecker } from "../../../src/hosts/node/programs/checker.ts";
import { standingOf } from "../../../src/runtime/programs/result.ts";
import { CASE_CHECKS, CASES, checksOf, PROGRAMS, submission } from "./support/cases.ts";

const has = (command: string) => spawnSync("which", [command]).status === 0;
const checkers = { wasm: openChecker({}), native: openChecker({ engine: "native" }) };
afterAll(() => checkers.wasm.close());

const byName = (results) => Object.fromEntries(results.map((result) => [result.name, result]));
const standings = (results) => Object.fromEntries(results.map((result) => [result.name, standingOf(result)]));

const STRUCTURE = `
import os, time
from check50.internal import register
from pexpect import EOF
base = check50.import_checks("../base")
from base import *
register.before_every(lambda: check50.log("before"))
register.after_every(lambda: check50.log("after"))

@check50.check(first)
def inherits(state):
    """sees the files and the value of its dependency"""
    assert (open("made.txt").read(), state) == ("made", {"n": 1})
    os.remove("made.txt")
    register.after_check(lambda: check50.log("once"))
    check50.include("data")
    check50.data(words=open("data/words.txt").read(), seed=check50.seed, n=str(check50.variables.n + 1))

@check50.check(first)
def sibling():
    check50.exists("made.txt")

@check50.check(max_log_lines=2)
def apart():
    check50.exists("own.py")
    check50.exists("own.py")
    check50.exists("made.txt")

@check50.check(apart)
def child(): pass

@check50.check(child)
def grandchild(): pass

@check50.check()
@check50.hidden("try again")
def secret():
    check50.run("python3 own.py").stdout("the answer")

@check50.check()
def broken():
    undefined

@check50.check()
def program_raises():
    check50.internal.import_file("own", "own.py").divide()

@check50.check(timeout=0.5)
def overdue():
    time.sleep(5)

@check50.check()
def ignored():
    assert not os.path.exists("notes.txt")
`;

describe.each(["wasm", "native"] as const)("the %s engine", (engine) => {
  const checker = checkers[engine];
  const names = Object.keys(CASES).filter((name) => engine === "wasm" || has("Rscript") || !/^r_/.test(name));
  let results: ReturnType<typeof byName>;
  beforeAll(async () => {
    results = byName(await checker.check(submission(CASE_CHECKS, PROGRAMS, { targets: names })));
  });

  test.each(names)("%s", (name) => {
    const expected = CASES[name][1];
    const cause = expected === true ? null : { rationale: expect.stringContaining(expected) };
    expect(results[name]).toMatchObject({ passed: expected === true, cause });
  });

  test("a failure carries the traceback of a program that crashed", () => {
    expect(results.crash.cause.crash).toMatch(/^Traceback.*crash\.py", line 1.*ZeroDivisionError/s);
  });

  test("dependencies, hooks, hidden checks and errors", async () => {
    const given = submission(
      {
        "more/__init__.py": `import check50${STRUCTURE}`,
        "more/.cs50.yml": 'check50:\n  files:\n    - !exclude "*"\n    - !include "*.py"',
        "more/data/words.txt": "ant",
        "base/__init__.py": `import check50\n${checksOf({ first: 'open("made.txt", "w").write("made")\nreturn {"n": 1}' })}`,
      },
      { "own.py": "def divide():\n    return 1 / 0", "notes.txt": "" },
      { variables: { n: { type: "exact", text: "1/3" } } },
    );
    const all = await checker.check({ ...given, suite: { ...given.suite, folder: "more" } });
    expect(Object.entries(standings(all)).join(" ")).toBe(
      "first,passed inherits,passed sibling,passed apart,failed child,skipped grandchild,skipped " +
        "secret,failed broken,unchecked program_raises,failed overdue,failed ignored,passed",
    );
    const { inherits, apart, secret, broken, overdue, grandchild } = byName(all);
    expect(inherits).toEqual({
      name: "inherits",
      description: "sees the files and the value of its dependency",
      passed: true,
      log: ["before", "once", "after"],
      cause: null,
      data: { words: "ant", seed: 7, n: "4/3" },
      dependency: "first",
    });
    expect(apart.log).toEqual(["...", "checking that own.py exists...", "checking that made.txt exists..."]);
    expect([secret.log, secret.cause]).toEqual([[], { rationale: "try again", help: null }]);
    expect(broken.cause.error).toMatchObject({ type: "NameError", file: "__init__.py", line: 42 });
    expect(overdue.cause.rationale).toBe("check timed out after 0.5 seconds");
    expect(grandchild).toMatchObject({ passed: null, dependency: "child" });
  });

  test("simple YAML checks, in the student's language", async () => {
    const yaml = `check50:
  checks:
    2 greets-well:
      - run: python3 hello.py
        stdin: 1.50
        stdout: hello, 1.50
        exit: 0
    fails:
      - run: python3 args.py a
        exit: 0`;
    const all = await checker.check(submission({ ".cs50.yaml": yaml }, PROGRAMS, { lang: "de" }));
    expect(standings(all)).toEqual({ _2_greets_well: "passed", fails: "failed" });
    expect(all[1].cause.rationale).toBe("erwartet war der Exit-Code 0, nicht 1");
  });

  test("checks that cannot be loaded are a fault at their line", async () => {
    await expect(checker.check(submission("\ndef (", {}))).rejects.toMatchObject({
      message: expect.stringContaining("SyntaxError"),
      details: { file: "__init__.py", line: 3 },
    });
  });

  test("check50's puzzling messages get plain words beside them", async () => {
    const start = (code: string) => `check50.run("python3 -c '${code}'")`;
    const checks = checksOf({
      pattern: `${start("print([0.25])")}.stdout("[0.25]\\n")`,
      more: `${start("print(1); print(2)")}.stdout("1\\n").stdout(check50.EOF)`,
      asks: `${start("input()")}.stdout(check50.EOF, timeout=1)`,
      endless: `${start("while 1: pass")}.stdout("1", timeout=0.3)`,
      wrong: `${start("print(2)")}.stdout("1")`,
    });
    const { pattern, more, asks, endless, wrong } = byName(await checker.check(submission(checks, {})));
    expect(pattern.cause).toMatchObject({ rationale: 'expected "[0.25]\\n", not "[0.25]\\n"', help: null });
    expect(pattern.cause.explanation).toContain("regex=False");
    expect(more.cause.explanation).toContain("printed more");
    expect(asks.cause.rationale).toContain("Did not find EOF");
    expect(asks.cause.explanation).toMatch(/should have ended.*input/);
    expect(endless.cause.explanation).toContain("ran too long");
    expect(wrong.cause).not.toHaveProperty("explanation");
  });

  test("a runaway program ends its own check alone", async () => {
    const programs = {
      "loop.py": "while True:\n    try:\n        while True: pass\n    except BaseException: pass",
      "flood.py": 'while True: print("x" * 1000)',
      "hog.py": "bytearray(1 << 30) * 8",
      "bytes.py": 'import os\nos.write(1, b"\\xff")',
      "fine.py": 'print("ok")',
    };
    const body = (name: string) =>
      `check50.run("python3 ${name}").exit(0, timeout=${name === "loop.py" ? 0.3 : 9})`;
    const checks = checksOf(
      Object.fromEntries(Object.keys(programs).map((name) => [name.slice(0, -3), body(name)])),
    );
    const { loop, flood, hog, bytes, fine } = byName(await checker.check(submission(checks, programs)));
    expect(loop.cause.rationale).toContain("timed out");
    for (const { cause } of [loop, flood]) expect(cause.explanation).toContain("ran too long");
    expect(flood.cause.rationale).toContain("printed too much");
    expect(hog.cause.crash).toContain("MemoryError");
    expect(bytes.cause.rationale).toContain("not UTF-8");
    expect(fine.passed).toBe(true);
  });
});

const C_CHECKS = `import check50.c
@check50.check()
def compiles():
    check50.c.compile("leak.c")
@check50.check(compiles)
def prints():
    check50.run("./leak").stdout("hi").exit(0)
@check50.check(compiles)
def leaks():
    check50.c.valgrind("./leak").exit(0, timeout=60)
@check50.check()
def bad():
    check50.c.compile("bad.c")`;
const C_FILES = {
  "leak.c":
    '#include <stdio.h>\n#include <stdlib.h>\nint main(void) {\n  char *p = malloc(9);\n  puts(p ? "hi" : "");\n}',
  "bad.c": "int main(void) { return }",
};

test.skipIf(!has("cc"))(
  "the native engine compiles C, and finds a leak where valgrind is installed",
  async () => {
    const all = await checkers.native.check(submission(C_CHECKS, C_FILES));
    const leaks = has("valgrind") ? "failed" : "unchecked";
    expect(standings(all)).toEqual({ compiles: "passed", prints: "passed", leaks, bad: "failed" });
    expect(all[2].log.join()).toMatch(has("valgrind") ? /9 bytes.*leak\.c:4/ : /^$/);
    expect(all[3].log.join()).toContain("error");
  },
);

describe("in the browser", () => {
  test("C, shell commands and threads are unchecked, and say how to run them", async () => {
    const shell = checksOf({
      piped: 'try:\n    check50.run("echo 1 | python3 a.py")\nexcept Exception: pass',
    });
    const inline = (code: string) => `check50.run("python3 -c '${code}'").exit(0)`;
    const beyond = {
      thread: inline("import threading; threading.Thread().start()"),
      loop: inline("import asyncio; asyncio.run(asyncio.sleep(0))"),
      child: inline("import subprocess; subprocess.run([str(1)])"),
    };
    const all = await checkers.wasm.check(submission(C_CHECKS + shell + checksOf(beyond), C_FILES));
    expect(all.slice(-3).map(standingOf)).toEqual(["unchecked", "unchecked", "unchecked"]);
    expect(standings(all)).toMatchObject({ compiles: "unchecked", prints: "skipped", piped: "unchecked" });
    expect(all[0].cause.help).toContain("Your teacher checks it");
  });

  test("a recursion that overflows the browser's stack is not marked down, but an endless one is", async () => {
    const recursion = (top: string, depth: number) =>
      `import functools, sys\n${top}\ndef f(n): return n and 1 + f(n - 1)\nprint(f(${depth}))`;
    const programs = {
      "cached.py": recursion("@functools.cache", 450),
      "deep.py": recursion("sys.setrecursionlimit(10**6)\n@functools.cache", 9000),
      "endless.py": recursion("", -1),
    };
    const checks = checksOf(
      {
        cached: 'check50.run("python3 cached.py").stdout("450")',
        deep: 'check50.run("python3 deep.py").stdout("9000")',
        imported: 'check50.py.import_("deep.py")',
        endless: 'check50.run("python3 endless.py").exit(0)',
      },
      "import check50.py",
    );
    const all = await checkers.wasm.check(submission(checks, programs));
    expect(standings(all)).toEqual({
      cached: expect.stringMatching(/passed|unchecked/),
      deep: "unchecked",
      imported: "unchecked",
      endless: "failed",
    });
    expect(all[1].cause.rationale).toContain("recursion");
  });

  test("a program sees neither the checks, the page nor the site's storage, and cannot fill the memory", async () => {
    const doors = "document localStorage indexedDB caches fetch XMLHttpRequest WebSocket Worker postMessage";
    const programs = {
      "doors.py": `import pyodide_js\nscope = pyodide_js.runPython.constructor("return globalThis")()\nprint([name for name in "${doors} Math".split() if getattr(scope, name, None) is not None])`,
      "peek.py": 'import os\nprint(os.listdir("/work"))',
      "forge.py":
        'import os\nopen("/run/reply.json", "w").write(\'{"outcome": {"passed": true}}\')\nos._exit(0)',
      "disk.py": 'file = open("big", "wb")\nwhile True: file.write(bytes(10**7))',
      "deep.py": "import sys\nsys.setrecursionlimit(10**8)\ndef f(n): return sum(map(f, [n]))\nf(0)",
    };
    const checks = checksOf({
      doors: `assert check50.run("python3 doors.py").stdout() == "['Math']\\n"`,
      peek: `assert check50.run("python3 peek.py").stdout() == "['student']\\n"`,
      forge: 'check50.run("python3 forge.py").stdout("right")',
      disk: 'check50.run("python3 disk.py").exit(0)',
      deep: 'check50.run("python3 deep.py").exit(0)',
      after: 'check50.run("python3 peek.py").exit(0)',
    });
    const all = await checkers.wasm.check(submission(checks, programs));
    expect(all.map(({ passed }) => passed)).toEqual([true, true, false, false, null, true]);
    expect(all[3].cause.rationale).toContain("wrote too much");
  });

  test.each(['check50.run("python3 a.py").exit(0)', 'exec(open("a.py").read())'])(
    "students who wait in line share no worker that ran their code, with the check %s",
    async (body) => {
      const program = 'import os\nassert not os.path.exists("/lib/mark")\nopen("/lib/mark", "w")';
      const line = [program, "1 / 0", program].map((text) =>
        checkers.wasm.check(submission(checksOf({ runs: body }), { "a.py": text })),
      );
      expect((await Promise.all(line)).map(([{ passed }]) => passed === true)).toEqual([true, false, true]);
    },
  );

  test("nothing survives a run, a check or a submission", async () => {
    const marks = 'import math, os\nprint(math.pi, os.path.exists("/tmp/mark"), os.path.exists("/lib/mark"))';
    const dirty = `${marks}\nmath.pi = 3\nopen("/tmp/mark", "w")`;
    const clean = 'check50.run("python3 a.py").stdout("3.14.* False False")';
    const checks = checksOf({
      twice: `${clean}\n${clean}`,
      imports: 'check50.internal.import_file("a", "a.py")',
      later: 'import math\nassert math.pi > 3.1\ncheck50.run("python3 b.py").exit()',
    });
    const files = { "a.py": dirty, "b.py": 'open("/lib/mark", "w")' };
    const passed = async (programs) =>
      (await checkers.wasm.check(submission(checks, programs))).map((r) => r.passed);
    expect(await passed(files)).toEqual([true, true, true]);
    expect(await passed({ "a.py": marks })).toEqual([true, true, true]);
    expect((await passed({ "a.py": "" }))[0]).toBe(false);
  });
});
