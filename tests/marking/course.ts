import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { exercise } from "../support/exercises.ts";

export const COURSE = {
  "content/course.yaml": "title: Sample class\nlanguages: [en, de]\nprebuilt: 3",
  "content/sets/week.md":
    "---\ntitle: Week one\ndue: 2999-02-01\nexercises: [{ id: sum, points: 4 }, mixed, place]\n---\n",
  "content/sets/quick.md": "---\ntitle: Quick\ndue: 2020-02-01 12:00Z\nexercises: [mixed]\n---\n",
  "content/exams/final.md": "---\ntitle: Final\nexercises: [mixed, { id: open, points: 2 }]\n---\n",
  "exercises/sum.md": exercise({
    front: "title: A sum\ntags: [adding]\nvisibility: no-solution\nanswers:\n  total: { type: number }",
    code: `import random
a, b = random.randint(1, 99999), random.randint(1, 99999)
total = a + b
assert a % 3 == 0, "two seeds in three are unusable"`,
    text: "Add $a = #< a >#$ and $b = #< b >#$. [[total]]\n\n## Solution\n\nIt is #< total >#.",
  }),
  "exercises/mixed.md": exercise({
    front: `title: Mixed
tags: [reading]
answers:
  n: { type: number, value: 12000 }
  pet: { type: choice, value: cat, options: [cat, dog, eel, fox], shuffle: true }
  why: { type: essay, points: 3 }`,
    text: "Twelve thousand, or $12 \\cdot 10^3$: [[n]] It purrs: [[pet]] Why? [[why]]",
  }),
  "exercises/place.md": exercise({
    front: "title: Place\nanswers:\n  word: { type: text, value: worker, check: judge }",
    code: 'def judge(typed):\n    return typed == "worker"',
    text: "Who works? [[word]]",
  }),
  "exercises/open.md": "Prove it.",
};

/** The rows of a CSV file, by their first cell. */
export function rowsIn(file: string) {
  const rows = parse(readFileSync(file), { bom: true, columns: true });
  return Object.fromEntries(rows.map((row) => [row.id, row]));
}
