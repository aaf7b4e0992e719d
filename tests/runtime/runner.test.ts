import { afterAll, describe, expect, test, vi } from "vitest";
import { startServer } from "../../src/hosts/node/file-server.ts";
import { NodeRunner } from "../../src/hosts/node/runtime/runner.ts";

const runner = new NodeRunner();
afterAll(() => runner.close());

function run(language, code, extra = {}) {
  const job = { language, code, seed: 7, names: ["x"], files: {}, given: {}, packages: [], timeLimit: 30 };
  return runner.run({ ...job, ...extra });
}
const drawn = async (language, code, extra?) => {
  const outcome = await run(language, code, extra);
  if (!outcome.ok) throw new Error(outcome.message);
  return outcome.variables.x;
};

describe("Python", () => {
  test("is seeded as by random.seed", async () => {
    expect(await drawn("python", "import random\nx = random.random()")).toBe(0.32383276483316237);
  });

  test.each([
    "random.seed()\nx = random.random()",
    "x = random.Random().random()",
    'x = list({"ant", "bee", "cat"})',
  ])("repeats itself: %s", async (code) => {
    expect(await drawn("python", `import random\n${code}`)).toEqual(
      await drawn("python", `import random\n${code}`),
    );
  });

  test("keeps large integers and fractions exact", async () => {
    expect(await drawn("python", "from fractions import Fraction\nx = [2**64 + 1, Fraction(1, 3)]")).toEqual([
      { type: "exact", text: "18446744073709551617" },
      { type: "exact", text: "1/3" },
    ]);
  });

  test("forgets what an earlier run changed", async () => {
    await drawn(
      "python",
      'import math, os\nmath.pi = 3\nopen("/tmp/left", "w").write("1")\nos.environ["A"] = "1"\ny = 1',
    );
    const code =
      'import math, os\nx = [math.pi, os.path.exists("/tmp/left"), "A" in os.environ, "y" in globals()]';
    expect(await drawn("python", code)).toEqual([Math.PI, false, false, false]);
  });
});

test.each(["wasm", "native"])("no request for data leaves a generator on the %s engine", async (engine) => {
  const handle = vi.fn(() => ({ name: ".csv", content: "a\n1\n" }));
  const server = await startServer(handle);
  const reads = {
    python: `from urllib.request import urlopen\ntry: urlopen("${server.url}d.csv")\nexcept Exception: pass`,
    r: `read.csv(paste0("${server.url}", "d.csv"))`,
  };
  for (const [language, code] of Object.entries(reads)) {
    const outcome = await run(language, code, { engine });
    expect(outcome).toMatchObject({ ok: false, message: expect.stringContaining(server.url) });
  }
  server.close();
  expect(handle).not.toHaveBeenCalled();
});

describe("R", () => {
  test("has the methods package, whose first use moves no draw", async () => {
    const code =
      'a <- runif(1)\nx <- list(a, is(a, "numeric"), runif(1), tail(search(), 3), names(options()))';
    const first = await drawn("r", code);
    expect(first.slice(0, 4)).toEqual([
      expect.closeTo(0.9889093, 6),
      true,
      expect.closeTo(0.3977455, 6),
      ["package:methods", "Autoloads", "package:base"],
    ]);
    expect(await drawn("r", code)).toEqual(first);
  });

  test("is seeded as by set.seed", async () => {
    expect(await drawn("r", "x <- runif(1)")).toBeCloseTo(0.988909297855571, 14);
  });

  test("forgets what an earlier run changed", async () => {
    await drawn("r", 'options(digits = 3); writeLines("1", "/tmp/left"); y <- 1; RNGkind("Wichmann-Hill")');
    const code = 'x <- list(format(pi), file.exists("/tmp/left"), exists("y"), RNGkind()[1])';
    expect(await drawn("r", code)).toEqual(["3.141593", false, false, "Mersenne-Twister"]);
  });

  test("jobs that wait inside an interpreter get their own results, even behind one that spends it", async () => {
    const code = `n <- 1
if (n == 5) Sys.sleep(60)
if (n == 9) stop("nine")
writeLines(strrep("é", n), "out.txt")
x <- n`;
    const withNumber = (n: number) =>
      run("r", code.replace("1", String(n)), { timeLimit: n === 5 ? 0.5 : 30 });
    await withNumber(1);
    const numbers = Array.from({ length: 12 }, (_, index) => index + 1);
    const outcomes = await Promise.all(numbers.map(withNumber));
    const failures = { 5: { kind: "timeout" }, 9: { message: "Error: nine", line: 3 } };
    const fileOf = (n: number) => Buffer.from(`${"é".repeat(n)}\n`).toString("base64");
    expect(outcomes).toMatchObject(
      numbers.map((n) => failures[n] ?? { variables: { x: n }, files: { "out.txt": fileOf(n) } }),
    );
  });

  test("draws the same plot for the same seed", async () => {
    const [first, second] = [await run("r", "hist(rnorm(20))"), await run("r", "hist(rnorm(20))")];
    expect(atob(first.files["plot.svg"])).toContain("<svg");
    expect(second.files).toEqual(first.files);
  });
});

test.each([
  ["python", "a = 1\nb = a / 0", "error", 2],
  ["python", "a = 1\nb = (", "syntax", 2],
  ["python", "a = 1\ninput()", "input", 2],
  ["python", "while True: print('x' * 1000)", "output", 1],
  ["python", "a = bytearray(2**31 - 2)\nb = bytearray(2**31 - 2)\nc = a + b", "memory", undefined],
  ["r", "a <- 1\nf <- function() {\n  stop('no')\n}\nf()", "error", 3],
  ["r", "a <- 1\nb <- )", "syntax", 2],
  ["r", "a <- 1\nreadline()", "input", 2],
  ["r", "a <- numeric(1e9)", "memory", 1],
])("%s stops on %j, and the next run works", async (language, code, kind, line) => {
  expect(await run(language, code)).toMatchObject({ ok: false, kind, ...(line && { line }) });
  expect(await drawn(language, "x = 1")).toBe(1);
});

test.each([
  ["python", "while True: pass"],
  ["r", "repeat {}"],
])("%s stops an endless loop, and the next run works", async (language, code) => {
  expect(await run(language, code, { timeLimit: 1 })).toMatchObject({ ok: false, kind: "timeout" });
  expect(await drawn(language, "x = 1")).toBe(1);
});
