// The course that the browser tests share.
import { exercise } from "../support/exercises.ts";

const ANSWERS =
  "answers:\n  total: { type: number, points: 2 }\n  sign: { type: choice, options: [plus, minus] }";
const TEXT = `Add $a = #< a >#$ and $b = #< b >#$.

## Question

The sum is [[total]]

## Question

Its sign is [[sign]]

## Hint

First hint.

## Hint

Second hint.

## Solution

Worked: #< total >#.`;
const PYTHON = `import random
random.seed()
a, b = given("a", random.randint(1, 99999)), random.randint(1, 99999) + len(list({"ant", "bees"})[0])
total, sign = a + b, "plus"`;
const R = `a <- sample(99999, 1); b <- round(1e4 * abs(rnorm(1))); total <- a + b; sign <- "plus"
hist(rnorm(30))
write.csv(data.frame(a, b), "numbers.csv")`;

export const COURSE = {
  "content/course.yaml": "title: Stats <101>\nlanguages: [en, de, sv]\nprebuilt: 3",
  "content/sets/week.md":
    "---\ntitle: Week one\ndue: 2027-02-01\nsolutions: always\nexercises: [{ id: py, count: 2 }, fixed]\n---\nDo *all* of it.",
  "content/exams/final.md": "---\ntitle: SECRET-EXAM\nexercises: [secret]\n---\nSECRET-INSTRUCTIONS",
  "exercises/sums/py.md": exercise({
    front: `title: Python sum\ntags: [sum, big numbers]\nlevel: 5\n${ANSWERS}`,
    code: PYTHON,
    text: TEXT,
  }),
  "exercises/sums/py.de.md":
    "---\ntitle: Summe\n---\nAddiere $a = #< a >#$ und $b = #< b >#$. [[total]] [[sign]]",
  "exercises/sums/r.md": exercise({
    front: `title: R sum\ntags: [sum]\nlevel: 6\ntimeLimit: 60\n${ANSWERS}`,
    language: "r",
    code: R,
    text: `![A histogram](plot.svg) [numbers](numbers.csv) [more](/d.csv)\n\n${TEXT}`,
  }),
  "exercises/sums/d.csv": "x\n1\n",
  "exercises/fixed.md": exercise({
    front:
      "title: Fixed\nanswers:\n  f: { type: expression, value: x^2 }\n  many: { type: choices, value: [a, b], options: [a, b, c] }\n  why: { type: essay }",
    text: `Read about [zebras](notes.md). [[f]] [[many]] [[why]]\n\n$$${"x + ".repeat(60)}1$$`,
  }),
  "exercises/awkward.md": exercise({
    front: 'answers:\n  elements: { type: choices, value: [";", "|"], options: [",", ";", "|"] }',
    text: "Which are no commas? [[elements]]",
  }),
  "exercises/notes.md": "---\ntitle: Notes\nauthor: The department\n---\nZebras have stripes.",
  "exercises/checked.md": exercise({
    front: "answers:\n  n: { type: number, value: 2, check: even }",
    code: 'def even(typed):\n    return int(typed) % 2 == 0 or (0, "Try $2k$.")',
    text: "An even number: [[n]]",
  }),
  "exercises/markup.md": exercise({
    code: `markup = '<img src="data:image/png;base64,AA" onerror="document.title=1"><script>document.title=1</script>'`,
    text: "Result: #< markup >#",
  }),
  "exercises/secret.md": exercise({
    front: "title: SECRET-TITLE\ntags: [SECRET-TAG]\nvisibility: private",
    text: "SECRET-TEXT ![](secret.svg)",
  }),
  "exercises/secret.svg": "<svg>SECRET-PICTURE</svg>",
  "exercises/unsolved.md": exercise({
    front: "visibility: no-solution\nanswers:\n  n: { type: number, value: 2 }",
    text: "[[n]] <!-- SECRET-COMMENT -->\n\n## Solution\n\nSECRET-WORKING ![](secret.svg)",
  }),
  "exercises/bank.json": '{"ID": "Tb01", "code": "bank.py", "tags": [], "visibility": "no-solution"}',
  "exercises/bank.py": `import json
#< #exercise >#
print(json.dumps({"context": "Asked", "questions": [], "random": {}}))
#< /exercise >#
#< #solution >#
print(json.dumps({"solutions": "SECRET-SOLUTION", "random": {}}))
#< /solution >#`,
};

/** The two numbers that a sum shows, read from its MathML. */
export async function numbersOn(scope) {
  const formulas = await scope.locator(".problem annotation").allTextContents();
  return formulas.slice(0, 2).map((tex) => Number(tex.split("=")[1]));
}
