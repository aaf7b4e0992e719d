import { expect, onTestFinished, test } from "vitest";
import { NodeRunner } from "../../../src/hosts/node/runtime/runner.ts";
import { folderWith } from "../../support/cli.ts";

/** The outcomes of each piece of code, in one new interpreter. */
async function runs(engine, codes, packages = []) {
  const runner = new NodeRunner({ engine });
  onTestFinished(() => runner.close());
  const job = { language: "python", seed: 7, names: ["x"], files: {}, given: {}, packages, timeLimit: 200 };
  const outcomes = [];
  for (const code of codes) outcomes.push(await runner.run({ ...job, code }));
  expect(outcomes).toMatchObject(codes.map(() => ({ ok: true })));
  return outcomes.map(({ variables, files }) => ({ ...variables, files }));
}

test("the axes that pandas opens are closed again", async () => {
  const code = "import pandas\nx = len(pandas.Series([1, 2]).plot().lines)";
  const [first, second] = await runs("native", [code, code], ["matplotlib"]);
  expect(first).toEqual({ x: 1, files: { "plot.svg": expect.any(String) } });
  expect(second).toEqual(first);
});

test("a library that is imported by a computed name is seeded, and loses its settings", async () => {
  const code = `import importlib
mp = importlib.import_module("mp" + "math").mp
x = [mp.dps, int(importlib.import_module("sym" + "py").randprime(2, 10**6))]
mp.dps = 50`;
  const [first, second] = await runs("native", [code, code]);
  expect(first.x[0]).toBe(15);
  expect(second).toEqual(first);
});

test.each(["native", "wasm"])(
  "on %s, a late import takes no random numbers, and keeps what it set up",
  async (engine) => {
    const library = "import random, sys\nrandom.random()\nsys.path.append('/needed')";
    const folder = engine === "wasm" ? "/lib" : folderWith();
    const code = `import random, sys
sys.path.append(${JSON.stringify(folder)})
open(sys.path[-1] + "/late.py", "w").write(${JSON.stringify(library)})
__import__("late")
string = __import__("string")
x = [random.random(), "/needed" in sys.path, string.digits, __import__("decimal").getcontext().prec]
string.digits = "changed"
__import__("decimal").getcontext().prec = 3`;
    const x = [0.32383276483316237, true, "0123456789", 28];
    expect(await runs(engine, [code, code])).toMatchObject([{ x }, { x }]);
  },
);
