import { expect, test } from "vitest";
import { folderWith, psetgen } from "../../support/cli.ts";
import { build, serve, visit } from "../../support/site.ts";
import { SYMPY, wheels } from "../../support/wheels.ts";
import { exercise, mirror, rRepository } from "./support.ts";

const NUMPY = "numpy==2.6.0rc1";
/** What a native NumPy gives for the seed 987. */
const ARRAYS = "-60 0.345584 0.607390 355687428096000";

const repository = await mirror(rRepository());
const course = folderWith({
  "content/course.yaml": `prebuilt: 1\nmirrors: { pyodide: "off", pip: "off", webr: "${repository.url}" }`,
  ...wheels(...SYMPY, "msgspec==0.23.0", NUMPY),
  "exercises/algebra.md": exercise(
    'import random, sympy\nt = sympy.Symbol("t")\nx = str(sympy.diff((t + random.randint(1, 10**6)) ** 2).subs(t, 1))',
  ),
  "exercises/compiled.md": exercise(
    "import msgspec, random\nx = msgspec.msgpack.encode(random.randint(1, 10**9)).hex()",
  ),
  "exercises/arrays.md": exercise(
    "import numpy as np\nm = np.random.randint(1, 9, (3, 3))\nx = f'{np.linalg.det(m):.0f} {np.random.default_rng(1).normal():.6f} {np.random.normal():.6f} {np.arange(1, 18).prod()}'",
  ),
  "exercises/dice.md": exercise('x <- paste(dice::roll(12), collapse = "")', { language: "r" }),
});
const site = await serve(await build(course));

test("NumPy gives the same in Node", async () => {
  expect((await psetgen(course, ["show", "arrays", "--seed", "987"])).stdout).toContain(`It is ${ARRAYS}.`);
});

// What Python and R give for the seed 987, which is not prebuilt.
test.each([
  ["algebra", "1117270", ["mpmath", "sympy"]],
  ["compiled", "ce2218a764", ["msgspec"]],
  ["arrays", ARRAYS, ["numpy"]],
  ["dice", "151654211324", ["dice", "pips"]],
])("the page of %s runs its generator, and loads only its own packages", async (id, value, packages) => {
  site.requests.length = 0;
  const page = await visit(`${site.url}en/exercises/${id}/?seed=987`);
  await page.getByText(`It is ${value}.`).waitFor({ timeout: 200_000 });
  const loaded = site.requests.flatMap((path) => /runtimes\/packages\/\w+\/([a-z]+)/.exec(path)?.[1] ?? []);
  expect([...new Set(loaded)].sort()).toEqual(packages);
  expect([...page.errors, ...site.missing]).toEqual([]);
  await page.context().close();
});
