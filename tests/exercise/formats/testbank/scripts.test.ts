import { afterAll, describe, expect, test } from "vitest";
import { findExercise, loadCourse } from "../../../../src/course/course.ts";
import { markInstance } from "../../../../src/exercise/answers/mark-instance.ts";
import { makeInstance } from "../../../../src/exercise/formats/instance.ts";
import { published } from "../../../../src/exercise/formats/readers.ts";
import { newTestBankId } from "../../../../src/exercise/formats/testbank/ids.ts";
import { webReadIn } from "../../../../src/exercise/formats/testbank/web-reads.ts";
import { disk } from "../../../../src/hosts/node/disk.ts";
import { NodeRunner } from "../../../../src/hosts/node/runtime/runner.ts";
import { folderWith } from "../../../support/cli.ts";

// The native engine has NumPy, and the real jsonlite.
const runner = new NodeRunner({ engine: "native" });
afterAll(() => runner.close());

async function read(script, { ending = "py", ...settings } = {}) {
  const files = {
    [`exercises/one.${ending}`]: script,
    "exercises/one.json": JSON.stringify({ ID: "Ab12", code: `one.${ending}`, tags: ["t"], ...settings }),
  };
  return findExercise(await loadCourse(disk, folderWith(files)), "Ab12");
}
const instanceOf = (exercise) => makeInstance(exercise, { seed: 7, lang: "en", runner });
const made = async (script, settings?) => instanceOf(await read(script, settings));

function python({ before = "", context = '"Find it."', questions = "[]", solutions = "1" }) {
  return `import json
seed, id = #< SEED >#, '#< ID >#'
${before}
#< #exercise >#
print(json.dumps({"id": id, "seed": seed, "context": ${context}, "questions": ${questions}, "random": {}}))
#< /exercise >#
#< #solution >#
print(json.dumps({"id": id, "seed": seed, "solutions": ${solutions}, "random": {}}))
#< /solution >#
`;
}

async function verdicts(instance, texts, name = "a") {
  const marks = await Promise.all(texts.map((text) => markInstance(instance, { [name]: text })));
  return marks.map(({ answers }) => answers[name].verdict);
}

describe("a solution is accepted to its precision", () => {
  test.each([
    ["0.314", "", ["0.314", ".3141", "0,314", "157/500"], ["0.31", "0.315"]],
    ['"0.50"', "", ["0.5", "0.503"], ["0.51"]],
    ["[-2.5]", "", ["-2.5", "−2.54"], ["2.5"]],
    ["12", "", ["12", "12.0"], ["12.1"]],
    ["2**70", "", ["1180591620717411303424"], ["1180591620717411303425"]],
    ["1 / 3", "", ["1/3", "0.3333"], ["0.33"]],
    ["0.1 + 0.2", "", ["0.3"], ["0.31"]],
    ["1.5e-7", "", ["1.5e-7", "0.00000015"], ["0", "1.6e-7"]],
    ["1e16", "", ["1e16"], ["1.4e16"]],
    ["[0.5, 0.25, 1.0]", "", ["0.5, 0.25, 1", "[0.503, 0.25, 0.999]"], ["0.25, 0.5, 1", "0.54, 0.25, 1"]],
    ["1 / 3", "Round to two decimal places.", ["0.33", "1/3"], ["0.34"]],
    ["0.6667", "Give $2$ decimals.", ["0.67"], ["0.66"]],
    ["12.3", "To the nearest integer.", ["12"], ["13"]],
    ["round(1 / 199, 4)", "Round to $4$ decimal places.", ["0.0050", "1/199"], ["0.0051"]],
    ["round(0.503, 1)", "Round to 3 decimal places.", ["0.503"], ["0.6"]],
    ["float(round(max(2.7, 1)))", "", ["3", "2.7"], ["2"]],
  ])("%s %s", async (solutions, wish, right, wrong) => {
    const instance = await made(python({ solutions, context: JSON.stringify(`Find it. ${wish}`) }));
    expect(await verdicts(instance, right)).toEqual(right.map(() => "correct"));
    expect(await verdicts(instance, wrong)).not.toContain("correct");
  });
});

describe("solutions and questions", () => {
  test("are paired, and words are left for self-marking", async () => {
    const { answers, parts } = await made(
      python({ questions: '["A?", "B?", "C?", "D?"]', solutions: '[1.5, "Because $x$.", [1, 2], ""]' }),
    );
    expect(answers.map(({ name, type }) => `${name} ${type}`)).toEqual(["a number", "c list"]);
    expect(parts.map(({ solution }) => solution?.text)).toEqual([
      undefined,
      "Because $x$.",
      undefined,
      undefined,
    ]);
  });

  test("are not guessed at when their counts differ", async () => {
    const instance = await made(python({ questions: '["A?", "B?", "C?"]', solutions: "[1, 2.5]" }));
    expect(instance).toMatchObject({ answers: [], solution: { text: "1\n\n2.5" } });
  });

  test("may come from a script without sections, after other output", async () => {
    const script = `print('Warning: {"odd"')\nprint('{"context": "#< ID ># #< SEED >#", "questions": [], "random": {}}')`;
    expect((await made(script)).json).toEqual({
      exercise: { context: "Ab12 7", questions: [], random: {} },
      solution: { solutions: [], random: {} },
    });
  });

  test("must be about the same numbers", async () => {
    const script = python({})
      .replace('"random": {}', '"random": {"n": 1}')
      .replace('"random": {}', '"random": {"n": 2}');
    await expect(made(script)).rejects.toThrow("the exercise drew n = 1, but its solution drew 2");
  });

  test("a solution that is no number blames the draw", async () => {
    await expect(made(python({ solutions: 'float("nan")' }))).rejects.toMatchObject({
      details: { badDraw: true },
    });
  });

  test("the site holds no trace of a solution that is kept back", async () => {
    const exercise = published(
      await read(python({ solutions: '"the secret"' }), { visibility: "no-solution" }),
    );
    expect(JSON.stringify([exercise, await instanceOf(exercise)])).not.toContain("the secret");
  });
});

test.each(["wasm", "native"])("R's boxed JSON is unboxed on the %s engine", async (engine) => {
  const script = `suppressPackageStartupMessages(library(jsonlite))
set.seed(#< SEED >#)
x <- runif(1)
#< #exercise >#
cat(toJSON(list(context = "Round it.", questions = c(), random = list(x = x, v = 1:2))))
#< /exercise >#
#< #solution >#
cat(toJSON(list(solutions = round(x + 0.01, 2), random = list(x = x))))
#< /solution >#`;
  const instance = await made(script, { ending: "r", engine });
  expect(instance.json).toEqual({
    exercise: { context: "Round it.", questions: [], random: { x: 0.9889, v: [1, 2] } },
    solution: { solutions: 1, random: { x: 0.9889 } },
  });
  expect(await verdicts(instance, ["1", "0.9989", "0.99"])).toEqual(["correct", "correct", "incorrect"]);
});

describe("NumPy as it was", () => {
  const before = "import numpy as np";

  test.each([
    [
      "np.iinfo(np.int).max > 1e9, np.float('2.5'), np.zeros(1, np.object).dtype.name",
      "[True, 2.5, 'object']",
    ],
    ["np.NaN, np.Inf, np.NINF, np.float_(1), np.math.factorial(3)", "[nan, inf, -inf, 1.0, 6]"],
    [
      "np.product([2, 3]), np.round_(0.126, 2), np.trapz([0, 2]), np.asscalar(np.ones(1))",
      "[6, 0.13, 1.0, 1.0]",
    ],
    ["np.alltrue(np.in1d([1], [1, 2])), np.asfarray([1])[0]", "[True, 1.0]"],
    [
      "float(np.array([0.5])), int(np.array([[2]])), int('11', 2), isinstance(1.0, float)",
      "[0.5, 2, 3, True]",
    ],
  ])("%s", async (items, printed) => {
    expect((await made(python({ before, context: `str([${items}])` }))).json.exercise.context).toBe(printed);
  });

  test("is not left for other exercises", async () => {
    await made(python({ before }));
    const code = 'import numpy as np\nx = [hasattr(np, "int"), repr(np.int64(1))]';
    const job = {
      language: "python",
      code,
      seed: 1,
      files: {},
      given: {},
      packages: ["numpy"],
      timeLimit: 30,
    };
    const { variables } = await runner.run({ ...job, names: ["x"] });
    expect(variables.x).toEqual([false, "np.int64(1)"]);
  });

  test.each([
    [{ solutions: "float(np.ones(2))" }, 8],
    [{ context: "(" }, 5],
  ])("keeps the script's line numbers: %j", async (parts, line) => {
    const details = { file: "exercises/one.py", line, seed: 7 };
    await expect(made(python({ before, ...parts }))).rejects.toMatchObject({ details });
  });
});

describe("data from the web", () => {
  test("is refused before any package is sought", async () => {
    const script = 'library(pander)\nd <- read.csv("https://data.example/d.csv")';
    expect(await made(script, { ending: "r" }).catch(String)).toMatch(
      /^exercises\/one.r:2: .*from the web \(https:\/\/data.example\/d.csv\).*\n.*save it beside the exercise/,
    );
  });

  test.each([
    ["d = pd.read_csv('https://data.example/d.csv')", true],
    ['d <- readr::read_csv(file = "http://data.example/d.csv")', true],
    [`text = "Start with read.csv('https://data.example/d.csv')."`, false],
    ['# read.csv("https://data.example/d.csv")', false],
    ['text = "[read](https://data.example/)"', false],
  ])("is found in %s: %s", (script, expected) => {
    expect(webReadIn(script) !== undefined).toBe(expected);
  });
});

test.each([
  ["a = 1\nb = #< SED >#", "one.py:2: the tag #< SED ># is unknown"],
  ["#< #exercise >#\nprint(1)", "one.py:1: the tag #< #exercise ># is unknown, or its section is not closed"],
  ["print('hello')", 'printed no JSON object with "context"'],
  [python({ questions: "[1]" }), 'needs a list of texts as "questions"'],
])("%j is a clear fault", async (script, message) => {
  expect(await made(script).catch(String)).toContain(message);
});

test("a new id has four characters, and differs from the others by more than case", () => {
  expect(newTestBankId([])).toMatch(/^[0-9a-zA-Z]{4}$/);
  const draws = [10, 10, 10, 10, 11, 11, 11, 11];
  expect(newTestBankId(["AAAA"], () => draws.shift())).toBe("bbbb");
});
