// A teacher's Astro notes, in a project that has psetgen installed.
const say = (word: string) =>
  `---\nanswers:\n  x: { type: text, value: ${word} }\n---\nSay it. [[x]]\n\n## Solution\n\nWorked-${word}.\n`;

export const COURSE_OF_NOTES = {
  "course/content/course.yaml": "prebuilt: 2\n",
  "course/content/sets/week.md": "---\ntitle: Week\ndue: 2999-01-01\nexercises: [held]\n---\n",
  "course/content/exams/final.md": "---\nexercises: [fixed]\n---\n",
  "course/exercises/double.md":
    "---\nanswers:\n  d: { type: number }\n---\n```python generate\nimport random\na = random.randint(1, 99999)\nd = 2 * a\n```\nDouble #< a >#. [[d]]\n",
  "course/exercises/held.md": say("nebula"),
  "course/exercises/fixed.md": say("quasar"),
  "course/exercises/private/hard.md": say("magnetar"),
};

const IMPORT = 'import { Exercise, ProblemSet } from "psetgen/astro/components";';

function config(base: string, imports = "", others = "") {
  return `${imports}import psetgen from "psetgen/astro";
export default { base: "${base}", integrations: [${others}psetgen({ course: "course" })] };`;
}

export function astroNotes(base: string, body: string) {
  // Astro puts its script for reloading into the head.
  const page = `<html lang="en"><head><title>Notes</title></head><body>${body}</body></html>`;
  return { "astro.config.mjs": config(base), "src/pages/index.astro": `---\n${IMPORT}\n---\n${page}\n` };
}

export function starlightNotes(base: string, body: string) {
  return {
    "astro.config.mjs": config(
      base,
      'import starlight from "@astrojs/starlight";',
      'starlight({ title: "Notes" }), ',
    ),
    "src/content.config.ts": `import { defineCollection } from "astro:content";
import { docsLoader } from "@astrojs/starlight/loaders";
import { docsSchema } from "@astrojs/starlight/schema";
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
    "src/content/docs/index.mdx": `---\ntitle: Notes\n---\n${IMPORT}\n\n${body}\n`,
  };
}
