import fs from "node:fs";
import { join } from "node:path";
import { ROOT } from "../compile.mjs";
import { scratch } from "./measure.mjs";

/** Three in Python to one in R. */
const MODELS = [
  "algebra/linear-equation",
  "algebra/quadratic",
  "statistics/screening-test",
  "physics/resistors",
];

/** Its generator takes no time, so that pages are most of the work. */
const CHEAP = `---
answers:
  total: { type: number }
---
\`\`\`python generate
import random
a, b = random.randint(2, 99), random.randint(2, 99)
total = a + b
\`\`\`
What is $#< a ># + #< b >#$? [[total]]
`;

const FIRST_EXERCISE = "exercises/topic-0/e0.md";

/** Each exercise has code of its own, so that none can use another's cached run. */
export function bankOf(count, { isCheap = false } = {}) {
  const models = isCheap
    ? [CHEAP]
    : MODELS.map((name) => fs.readFileSync(join(ROOT, "exercises", `${name}.md`), "utf8"));
  const files = Array.from({ length: count }, (_, n) => [
    `exercises/topic-${n % 20}/e${n}.md`,
    models[n % models.length].replace(" generate\n", ` generate\nnumber = ${n}\n`),
  ]);
  return scratch(Object.fromEntries(files));
}

/** Changes the first exercise's generator and its text, which then holds `word`. */
export function edit(course, word, inText = word) {
  const file = join(course, FIRST_EXERCISE);
  const text = fs.readFileSync(file, "utf8").replace(/^number = .*/m, `number = "${word}"`);
  fs.writeFileSync(file, text.replace(/^```$/m, `\`\`\`\n\n${inText}\n`));
}
