import { spawnSync } from "node:child_process";
import { afterAll, describe, expect, test, vi } from "vitest";
import { nativeCommand } from "../../../../src/hosts/node/runtime/native-command.ts";
import { NodeRunner } from "../../../../src/hosts/node/runtime/runner.ts";

const runner = new NodeRunner({ engine: "native" });
afterAll(() => runner.close());

function run(language, code, extra = {}, by = runner) {
  const job = { language, code, seed: 7, names: ["x"], files: {}, given: {}, packages: [], timeLimit: 30 };
  return by.run({ ...job, ...extra });
}
async function drawn(language, code, extra?) {
  const outcome = await run(language, code, extra);
  if (!outcome.ok) throw new Error(outcome.message);
  return outcome.variables.x;
}
const python = (code, extra?) => drawn("python", code, extra);
const finds = (name) => `import importlib.util as u; assert u.find_spec("${name}")`;
const withModule = (name) =>
  test.skipIf(spawnSync(nativeCommand("python"), ["-c", finds(name)]).status !== 0);

describe("seeds", () => {
  test("give the draws that the plain interpreters give", async () => {
    expect(await python('x = __import__("numpy").random.rand()')).toBe(0.07630828937395717);
    expect(await python("import random\nx = random.random()")).toBe(0.32383276483316237);
    expect(await drawn("r", "x <- runif(1)")).toBeCloseTo(0.988909297855571, 14);
    expect(await python("import numpy as np\nx = np.random.default_rng(1).random()")).toBe(
      0.5118216247002567,
    );
  });

  test.each([
    "x = np.random.default_rng().random()",
    "np.random.seed()\nx = np.random.rand()",
    "x = np.random.RandomState().rand()",
    "x = np.random.Generator(np.random.Philox()).random()",
    "x = np.random.default_rng().random() - np.random.default_rng().random()",
  ])("decide %j", async (line) => {
    const code = `import numpy as np\n${line}`;
    const first = await python(code);
    expect(await python(code, { seed: 8 })).not.toBe(first);
    expect(await python(code)).toBe(first);
  });

  withModule("scipy")("decide SciPy's draws, also at its first import", async () => {
    const code = "import scipy\nx = scipy.stats.norm.rvs()";
    expect([await python(code), await python(code)]).toEqual([1.690525703800356, 1.690525703800356]);
  });

  withModule("sympy")("decide SymPy's draws", async () => {
    const code = "import sympy\nx = [sympy.randprime(2, 10**6), sympy.randMatrix(2)]";
    expect(await python(code)).toEqual(await python(code));
  });
});

describe("values and plots", () => {
  test("NumPy's numbers arrive as plain ones", async () => {
    const code = "import numpy as np\nx = [np.prod([500] * 4), np.float32(0.1), np.eye(2), np.bool_(True)]";
    // biome-ignore format: a matrix reads best on one line
    expect(await python(code)).toEqual([62500000000, 0.1, [[1, 0], [0, 1]], true]);
  });

  withModule("pandas")("a data frame is a table, with its labels and gaps", async () => {
    const frame = 'pd.DataFrame({"g": ["a", "a", "b"], "v": [1, 2, 4]})';
    const code = `import pandas as pd\nf = ${frame}\nx = [f.groupby("g").mean(), f.groupby(["g", "v"]).size().to_frame("n").head(1), pd.Series([1, None], dtype="Int64"), pd.Categorical(["u"]), f.columns, pd.Timestamp("2020-02-29")]`;
    // biome-ignore format: tables read best on one line
    expect(await python(code)).toEqual([
      { type: "table", columns: ["g", "v"], rows: [["a", 1.5], ["b", 4]] },
      { type: "table", columns: ["g", "v", "n"], rows: [["a", 1, 1]] },
      [1, null], ["u"], ["g", "v"], "2020-02-29",
    ]);
  });

  withModule("matplotlib")("a plot is the same file each time, whatever ran between", async () => {
    const code = "import matplotlib.pyplot as plt, numpy as np\nplt.hist(np.random.rand(9))\nplt.show()";
    const first = await run("python", code);
    await python('import matplotlib.pyplot as plt\nplt.style.use("ggplot")\nplt.plot([1])\nplt.figure()');
    expect(atob(first.files["plot.svg"])).toContain("<svg");
    expect((await run("python", code)).files).toEqual(first.files);
    expect((await run("python", "x = 1")).files).toEqual({});
  });

  test("R draws the same plot each time, and keeps its accents", async () => {
    const code = 'hist(rnorm(20)); x <- toupper("é")';
    const [first, second] = [await run("r", code), await run("r", code)];
    expect(atob(first.files["plot.svg"])).toContain("<svg");
    expect(second).toMatchObject({ files: first.files, variables: { x: "É" } });
  });
});

describe("the next run does not see", () => {
  test("what was changed in NumPy", async () => {
    await python('import numpy as np\nnp.pi = 3\nnp.set_printoptions(precision=1)\nnp.seterr(all="raise")');
    expect(await python("import numpy as np\nx = [str(np.array([np.pi])), np.geterr()['divide']]")).toEqual([
      "[3.14159265]",
      "warn",
    ]);
  });

  withModule("pandas")("pandas' options", async () => {
    await python('import pandas as pd\npd.set_option("display.precision", 1)');
    expect(await python('import pandas as pd\nx = pd.get_option("display.precision")')).toBe(6);
  });

  test("another exercise's helper of the same name", async () => {
    const withHelper = (value) => ({ files: { "helper.py": btoa(`x = ${value}`) } });
    expect(await python("from helper import x", withHelper(1))).toBe(1);
    expect(await python("from helper import x", withHelper(2))).toBe(2);
  });

  test("a helper that is named like a library", async () => {
    await python("import statistics");
    expect(await python("from statistics import x", { files: { "statistics.py": btoa("x = 1") } })).toBe(1);
    expect(await python("from statistics import mean\nx = mean([1, 3])")).toBe(2);
  });
});

test.each([
  ["python", "a = 1\nwhile True: pass", { kind: "timeout", line: 2 }],
  ["python", "import os\nos._exit(3)", { kind: "crash", message: expect.stringContaining("code 3") }],
  ["python", "a = 1\ninput()", { kind: "input", line: 2 }],
  ["python", "import not_there", { kind: "package", hint: expect.stringContaining("pip install") }],
  ["r", "repeat {}", { kind: "timeout" }],
  ["r", "a <- 1\nstop('no')", { kind: "error", line: 2 }],
  ["r", "tools::pskill(Sys.getpid(), 9)", { kind: "crash" }],
  ["r", "library(notThere)", { kind: "package", hint: expect.stringContaining("install.packages") }],
])("%s stops on %j, and the next run works", async (language, code, failure) => {
  const timeLimit = failure.kind === "timeout" ? 1 : 30;
  expect(await run(language, code, { timeLimit })).toMatchObject({ ok: false, ...failure });
  expect(await drawn(language, "x = 1")).toBe(1);
});

test.runIf(process.platform === "linux")("a huge allocation is refused", async () => {
  expect(await run("python", "a = bytearray(5 * 2**30)")).toMatchObject({ kind: "memory" });
});

test("a program that a generator starts cannot disturb the replies", async () => {
  expect(await python('import os\nos.system("cat; echo psetgen-reply:oops")\nx = 1')).toBe(1);
});

test("the clock can be shifted for one run", async () => {
  const code = "import datetime as d, time\nx = [time.time(), d.datetime.now().year, d.date.today().year]";
  const [shifted, plain] = [await python(code, { clockShift: 4e8 }), await python(code)];
  for (const [index, value] of shifted.entries()) expect(value - plain[index]).toBeGreaterThan(10);
  expect(plain[1]).toBe(new Date().getUTCFullYear());
});

test("an interpreter that is missing is named, with the setting for it", async () => {
  vi.stubEnv("PSETGEN_RSCRIPT", "no-such-rscript");
  const other = new NodeRunner({ engine: "native" });
  expect(await run("r", "x <- 1", {}, other)).toMatchObject({
    kind: "unavailable",
    message: '"no-such-rscript" was not found',
    hint: expect.stringContaining("PSETGEN_RSCRIPT"),
  });
  other.close();
  vi.unstubAllEnvs();
});
