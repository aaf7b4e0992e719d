// One file of checks and its programs, which both engines must judge alike.
import { encodeTexts } from "../../../../src/runtime/programs/file-text.ts";

export function submission(
  checks: string | Record<string, string>,
  files: Record<string, string>,
  more = {},
) {
  const suite = typeof checks === "string" ? { "__init__.py": `import check50\n${checks}` } : checks;
  return {
    suite: { files: encodeTexts(suite), folder: "" },
    files: encodeTexts(files),
    seed: 7,
    variables: {},
    lang: "en",
    ...more,
  };
}

/** A file with one check for each body. */
export function checksOf(bodies: Record<string, string>, top = "") {
  const check = ([name, body]: [string, string]) =>
    `@check50.check()\ndef ${name}():\n${body.replace(/^/gm, "    ")}\n`;
  return [top, ...Object.entries(bodies).map(check)].join("\n");
}

export const PROGRAMS = {
  "hello.py": 'print("hello,", input("Name: "))',
  "positive.py": 'from cs50 import get_int\nwhile (n := get_int("n: ")) <= 0:\n    pass\nprint(n * n)',
  "total.py": "import sys\nprint(sum(map(int, sys.stdin)))",
  "until.py": 'try:\n    while True:\n        input("> ")\nexcept EOFError:\n    print("bye")',
  "args.py": 'import os, sys\nprint(sys.argv[1:], os.environ.get("WHO"))\nsys.exit(len(sys.argv) - 1)',
  "guess.py": [
    "import os, random, time",
    "secret = (random.random(), os.urandom(4).hex(), random.Random(time.time()).random())",
    'log = open("log.txt", "a")',
    'print("start", file=log, flush=True)',
    "print(secret)",
    'print("same" if input("? ") == str(secret) else "other")',
    'log.write("end")',
  ].join("\n"),
  "stubborn.py":
    'try:\n    input("? ")\nexcept BaseException:\n    print("caught")\nfinally:\n    print("done")',
  "slow.py": "import time\ntime.sleep(30)",
  "crash.py": "print(1 / 0)",
  "space.py": 'print("hi ")',
  "shapes.py": "def area(a, b):\n    return a * b\ndef broken():\n    return 1 / 0",
  "fractions.py": 'NAME = "mine"',
  "uses.py": "import fractions\nprint(fractions.NAME)",
  "rows.py": [
    "from cs50 import SQL",
    'open("a.db", "w").close()',
    'db = SQL("sqlite:///a.db")',
    'db.execute("CREATE TABLE t (n)")',
    'print(db.execute("INSERT INTO t VALUES (?)", 5), db.execute("SELECT n FROM t WHERE n IN (?)", [4, 5]))',
  ].join("\n"),
  "password.py": "import getpass\nprint(len(getpass.getpass()))",
  "numbers.txt": "1\n2\n",
  "sum.R": [
    'input <- file("stdin"); open(input); cat("n: ")',
    "n <- as.integer(readLines(input, 1))",
    'if (n < 0) stop("negative")',
    "sum(seq_len(n)) + length(commandArgs(TRUE))",
    "quit(status = 3)",
  ].join("\n"),
};

const run = (command: string) => `check50.run("python3 ${command}")`;

/** Each body, with the rationale that it fails with, or true. */
export const CASES: Record<string, [string, true | string]> = {
  prompt: [`${run("hello.py")}.stdin("Zoë").stdout("^hello, Zoë\\n").stdout(check50.EOF).exit(0)`, true],
  wrong_output: [`${run("hello.py")}.stdin("A").stdout("bye")`, 'expected "bye", not "hello, A\\n"'],
  not_a_regex: [`${run("hello.py")}.stdin("A").stdout("h.llo", regex=False)`, 'expected "h.llo"'],
  all_output: [`assert ${run("hello.py")}.stdin("A").stdout() == "hello, A\\n"`, true],
  no_prompt: [`${run("total.py")}.stdin("1", timeout=1)`, "expected prompt for input, found none"],
  still_waiting: [`${run("hello.py")}.stdout("hello", timeout=1.5)`, 'Did not find "hello" in'],
  rejects: [
    `${run("positive.py")}.stdin("-1").reject(0.3).stdin("x").reject(0.3).stdin("3").stdout(9).exit(0)`,
    true,
  ],
  accepts: [`${run("positive.py")}.stdin("2").reject(3)`, "expected program to reject input, but it did not"],
  whole_number: [`${run("positive.py")}.stdin("4").stdout(6)`, 'expected "6", not "16\\n"'],
  lines: [
    `${run("total.py")}.stdin("1\\n2", prompt=False).stdin(check50.EOF, prompt=False).stdout("3").exit(0)`,
    true,
  ],
  end: [`${run("until.py")}.stdin("a").stdin(check50.EOF).stdout("bye").exit(0)`, true],
  no_exit: [`${run("hello.py")}.exit(timeout=0.5)`, "timed out while waiting for program to exit"],
  killed: [`${run("until.py")}.stdin("a").kill()`, true],
  sleeps: [`${run("slow.py")}.exit(0, timeout=1)`, "timed out while waiting for program to exit"],
  arguments: [
    `check50.run("python3 args.py 'a b' c", env={"WHO": "me"}).stdout("['a b', 'c'] me", regex=False).exit(2)`,
    true,
  ],
  exit_code: [`${run("args.py x")}.exit(0)`, "expected exit code 0, not 1"],
  no_file: [`assert ${run("absent.py")}.exit() == 2`, true],
  redirected: [
    `${run("total.py < numbers.txt > sum.txt")}.exit(0)\nassert open("sum.txt").read() == "3\\n"`,
    true,
  ],
  replayed: [
    [
      `game = ${run("guess.py")}.stdout("\\\\(")`,
      'game.stdin("no").stdout("other").exit(0)',
      'assert open("log.txt").read() == "start\\nend"',
    ].join("\n"),
    true,
  ],
  uncatchable: [`assert ${run("stubborn.py")}.stdin("a").stdout() == "done\\n"`, true],
  own_module: [`${run("uses.py")}.stdout("mine").exit(0)`, true],
  sql: [`${run("rows.py")}.stdout("1 [{'n': 5}]", regex=False)`, true],
  password: [`${run("password.py")}.stdin("abc").stdout(3).exit(0)`, true],
  crash: [`${run("crash.py")}.exit(0)`, "expected exit code 0, not 1"],
  white_space: [`assert ${run("space.py")}.stdout() == "hi\\n"`, 'expected "hi\\n", not "hi \\n"'],
  imported: ['assert check50.py.import_("shapes.py").area(2, 3) == 6', true],
  import_fails: ['check50.py.import_("crash.py")', "division by zero"],
  appended: [`check50.py.append_code("shapes.py", "space.py")\n${run("shapes.py")}.stdout("hi")`, true],
  compiles: ['open("bad.py", "w").write("def")\ncheck50.py.compile("bad.py")', "SyntaxError raised"],
  absent: ['check50.exists("hello.py", "absent.py")', "absent.py not found"],
  hashed: ['assert check50.hash("numbers.txt").startswith("a6e2b7a0")', true],
  assert_in: ['word = "b"\nassert word in "ace"', 'Did not find "b" in "ace"'],
  assert_values: ["low, high = 5, 2\nassert 0 < low < high or not low", "but low = 5, high = 2"],
  assert_message: ['assert 1 == 2, "count again"', "count again"],
  assert_exception: ['assert False, check50.Mismatch("a", "b")', 'expected "a", not "b"'],
  assert_once: ["items = [1, 2, 3]\nassert items.pop() == items.pop()", "expected 2, not 3"],
  assert_short_circuit: ["assert True or 1 / 0, 1 / 0", true],
  r_program: ['check50.run("Rscript sum.R a").stdin("4").stdout("\\\\[1\\\\] 11\\n").exit(3)', true],
  r_error: ['check50.run("Rscript sum.R").stdin("-1").stdout("negative").exit(1)', true],
};

export const CASE_CHECKS = checksOf(
  Object.fromEntries(Object.entries(CASES).map(([name, [body]]) => [name, body])),
  "import check50.py",
);
