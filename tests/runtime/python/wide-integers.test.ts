import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { NodeRunner } from "../../../src/hosts/node/runtime/runner.ts";
import { folderWith } from "../../support/cli.ts";
import { wheels } from "../../support/wheels.ts";

const wheel = wheels("numpy==2.6.0rc1");
const location = join(folderWith(wheel), Object.keys(wheel)[0]);
const runner = new NodeRunner({ archivesFor: async () => [{ name: "numpy", location, modules: ["numpy"] }] });
afterAll(() => runner.close());

const HELPER = "import numpy\ndef factorial(n):\n    return numpy.prod(range(1, n + 1))";
const SETTING = `import functools, numpy as np
r = np.random
a = np.array([50000, 60000, 70000])
m = [[1000, 2000], [3000, 4000]]
`;

const run = (engine, code) =>
  runner.run({
    language: "python",
    engine,
    code: SETTING + code,
    seed: 7,
    names: [],
    files: { "helper.py": btoa(HELPER) },
    given: {},
    packages: ["numpy"],
    timeLimit: 60,
  });

test.each([
  "a**2, a * a, a << 20, (a**2).sum(), a.prod(), a.cumprod(), a * 10**10, a[0] * a[1], a @ a, a.dot(a)",
  "np.arange(1, 18).prod(), np.full(2, 10**5)**2, np.asarray(range(3)) * 2**31, np.array(7)**20",
  "np.prod(range(1, 18)), np.cumprod([10**4] * 4), np.sum([2**30] * 4), np.prod(a=(10**5, 10**5))",
  "np.power(2, 40), np.square(10**5), np.multiply([10**5], 10**5), np.lcm(99991, 99989), np.dot(10**5, 10**5)",
  "np.multiply.reduce([10**5] * 2), np.multiply.outer([10**5], [10**5]), np.lcm.reduce([99991, 99989])",
  "np.linalg.matrix_power(m, 4), np.matrix(m)**4, np.linalg.multi_dot([m, m, m]), np.kron(m, np.dot(m, m))",
  "np.einsum('i,i', [10**5], [10**5]), np.convolve([10**5], [10**5]), np.cross([10**5, 0, 0], [0, 10**5, 0])",
  "np.polyval([1, 0, 0], 10**5), np.poly1d([1, 0, 0])(10**5), np.vander([10**4], 4), np.trapezoid([10**5] * 2, [0, 10**5])",
  "np.ones(2, int) * 2**40, np.eye(2, dtype='int') << 40, (a * 1e6).astype(int), (a * 1e6).astype('int'), np.int_(9)**15",
  "np.zeros(1, np.int_), a.dtype == int, np.issubdtype(a.dtype, int), np.iinfo(int).max, np.fromiter([2**40], int)",
  "(a > 0) * 10**9 * 5, (a > 0).sum()**30, sum(a > 0)**30, a.argsort()**40, np.where(a > 0)[0]**40, np.r_[1:4]**30, np.mgrid[0:2, 2:4]**30",
  "np.unique(a, return_counts=True)[1] << 40, np.histogram(a, 1)[0]**30, np.meshgrid([10**5], [1])[0]**2",
  "np.repeat(a, [1, 2, 0]), a.repeat(np.arange(3)), np.bincount(np.array([1, 1, 3])), a.take(np.arange(2)), a[np.arange(2)]",
  "np.choose(np.array([0, 1]), m), np.delete(a, [0]), np.insert(a, [1], [5]), np.split(a, [1]), np.pad(a, (1, 2)), np.tile(a, (2, 1))",
  "np.block([[1, 2], [3, 4]]), np.roll(a, [1]), np.unravel_index(np.array([5]), (2, 3)), np.partition(a, np.array([1])), np.add.reduceat(a, np.array([0, 2]))",
  "r.randint(25, 60, 5) * 10**9, r.randint(9), r.randint(10**12), r.randint(-5, 10**10, 2), r.choice([10**5, 10**6])**2, r.rand()",
  "r.permutation(4)**30, r.binomial(np.array([9, 99]), 0.5)**9, r.poisson(900, 2)**4, r.multinomial(90, [0.5] * 2)**9, r.choice(9, 2, False)",
  "r.RandomState(1).randint(0, 9, 2)**15, r.default_rng([1, 2]).permutation(3)**40, r.default_rng(1).integers(9, size=2), r.shuffle(m), m",
  "list(map(np.prod, [[10**5] * 2])), functools.reduce(np.dot, [m] * 4), np.vectorize(lambda n: n)(a)**2",
  "__import__('helper').factorial(17)",
  "np.array([200], np.uint8) + 100, np.array([200] * 5, np.uint8).prod(), np.array([2, 3], object)**70, np.array([2**70]), np.array([1, 0.5])",
  "(np.array([2**30], np.int32) * 4).tolist(), (a.astype('int32').copy()**2).tolist(), a.astype(np.int32).prod(), a**2",
  "((a > 0) * 10**9 * 5).tolist(), int(sum(a > 0)**30), (np.int32([2**30]) * (a > 0) * 4).tolist(), sum(np.int32([1])).itemsize, '%d' % 2",
])("NumPy in wasm gives what it gives on a 64-bit machine: %s", async (values) => {
  const [native, wasm] = await Promise.all(["native", "wasm"].map((each) => run(each, `print([${values}])`)));
  expect(native).toMatchObject({ ok: true });
  expect(wasm.stdout ?? wasm).toBe(native.stdout);
});

test("the rest of Python works as before, and a fault keeps its line", async () => {
  const code = `from numpy import *
class Own(dict):
    def get(self, key): return super().get(key, eval("key"))
match 1 + 2j:
    case 1 + 2j: print(Own().get(3), sum([2**30] * 4), f"{2 * 3=}")`;
  expect(await run("wasm", code)).toMatchObject({ stdout: "3 4294967296 2 * 3=6\n" });
  expect(await run("wasm", "\nnp.dot(a, m)")).toMatchObject({ kind: "error", line: 6 });
});

test.each(["r.choice(10**10)", "r.poisson(1e10)", "(a > 0) * 10**10"])(
  "%s is refused with the cause",
  async (code) => expect(await run("wasm", code)).toMatchObject({ kind: "integers" }),
);
