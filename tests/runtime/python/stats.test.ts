import { expect, onTestFinished, test } from "vitest";
import { NodeRunner } from "../../../src/hosts/node/runtime/runner.ts";
import { packagesOf } from "../../../src/runtime/packages/needs.ts";

async function run(engine, code: string) {
  const runner = new NodeRunner({ engine });
  onTestFinished(() => runner.close());
  const job = {
    language: "python",
    seed: 1,
    names: ["x"],
    files: {},
    given: {},
    packages: [],
    timeLimit: 200,
  };
  const outcome = await runner.run({ ...job, code });
  expect(outcome).toMatchObject({ ok: true });
  return outcome.variables.x;
}

/** Each call as text, with SciPy's value. The places are SciPy's own quantiles, so they reach into both tails. */
const FROM_SCIPY = `
import json
from scipy import stats
SHAPES = {
    "norm": [(), (100, 15)],
    "t": [(1,), (2.5,), (9, 3, 2), (120,), (100000,)],
    "chi2": [(1,), (2,), (7,), (300,), (100000,)],
    "f": [(1, 1), (2, 9), (12, 40), (500, 100000)],
    "binom": [(5, 0.5), (40, 0.03), (61, 0.9), (100000, 0.3)],
    "poisson": [(0.01,), (4,), (250,), (100000,)],
}
calls = []
for name, shapes in SHAPES.items():
    own, is_count = getattr(stats, name), name in ("binom", "poisson")
    for shape in shapes:
        for q in (1e-100, 1e-12, 0.025, 0.4):
            places = [own.ppf(q, *shape), own.isf(max(q, 1e-12) if is_count or name == "f" else q, *shape)]
            asked = [(how, float(x)) for x in places for how in ("pmf" if is_count else "pdf", "cdf", "sf")]
            if q > 1e-50 or not is_count:
                asked += [("ppf", q), ("ppf", 1 - max(q, 1e-5))]
            for how, x in asked:
                calls.append([f"{name}.{how}{(x, *shape)}", float(getattr(own, how)(x, *shape))])
x = json.dumps(calls)`;

const EDGES = {
  "binom.pmf(2, 5, 0.5)": "0.3125",
  "binom(n=5, p=0.5).ppf(0.5)": "2.0",
  "binom.pmf(k=2.5, n=5, p=0.5)": "0.0",
  "binom.cdf(99, 100, 1)": "0.0",
  "poisson.cdf(0, mu=0)": "1.0",
  "poisson.ppf(0, 3)": "-1.0",
  "t.ppf(0.5, df=4)": "0.0",
  "t.cdf(0, 4)": "0.5",
  "t.cdf(1, 0)": "nan",
  "norm.ppf(0)": "-inf",
  "norm.ppf(1.5)": "nan",
  "norm.cdf(1, scale=0)": "nan",
  "chi2.sf(-1, 3)": "1.0",
  "f.cdf(0, 3, 4)": "0.0",
};

test("psetgen.stats agrees with SciPy to nine digits, on both engines", async () => {
  const calls: [string, number][] = JSON.parse(await run("native", FROM_SCIPY));
  expect(calls.length).toBeGreaterThan(700);
  const texts = JSON.stringify([...calls.map(([call]) => call), ...Object.keys(EDGES)]);
  const code = `from psetgen.stats import *\nx = " ".join(repr(eval(call)) for call in ${texts})`;
  expect(packagesOf({ language: "python", code, files: {}, packages: [] })).toEqual([]);
  for (const engine of ["native", "wasm"]) {
    const values = (await run(engine, code)).split(" ");
    const wrong = calls
      .map(([call, wanted], index) => ({ call, wanted, got: Number(values[index]) }))
      .filter(({ wanted, got }) => !(Math.abs(got - wanted) <= 5e-10 * Math.abs(wanted)));
    expect(wrong).toEqual([]);
    expect(values.slice(calls.length)).toEqual(Object.values(EDGES));
  }
});
