// Marks the cases of STACK's AlgEquiv test that fit an equation, an interval, a list or a matrix, and lists where we differ.
// Usage: node scripts/compare-stack.mjs moodle-qtype_stack/tests/fixtures/answertestfixtures.class.php
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { ROOT } from "./compile.mjs";

const contents = ["build", "mark", "settings"]
  .map((name) => `export * from "./src/exercise/answers/${name}.ts";`)
  .join("");
const { outputFiles } = await build({
  stdin: { contents, resolveDir: ROOT },
  bundle: true,
  write: false,
  format: "esm",
  platform: "node",
  banner: {
    js: `import { createRequire as _r } from "node:module"; const require = _r(${JSON.stringify(import.meta.url)});`,
  },
});
const { buildAnswer, markAnswer, answerSettings } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
);

const CASE = /'AlgEquiv',\s*'',\s*'([^']*)',\s*'([^']*)',\s*([01]),/g;
/** Maxima's own commands, logic, subscripts and nested collections. */
const MAXIMA_ONLY =
  /:|\b(?:ev|map|assume|ratsimp|radcan|stack\w+|implies|true|false|diff|noundiff|[A-C])\b|\w\[|[{[].*[{[].*[<>=]|[{[].*[<>=]/;
const BRACKETS = { oo: "()", oc: "(]", co: "[)", cc: "[]" };

function translated(text) {
  return text
    .replace(/noun(and|or)/g, "$1")
    .replace(/#pm#/g, "±")
    .replace(/#/g, "!=")
    .replace(/minf/g, "-inf")
    .replace(/%(?=pi|e\b|i\b)/g, "")
    .replace(/\b(oo|oc|co|cc)\(([^()]*)\)/g, (_, kind, ends) => BRACKETS[kind][0] + ends + BRACKETS[kind][1])
    .replace(/%union/g, "Union")
    .replace(/%intersection/g, "Intersection")
    .replace(/^matrix\((.*)\)$/, "[$1]");
}

function settingsFor(key) {
  if (key.startsWith("matrix")) return { type: "matrix", of: "expression" };
  if (/^[{[]/.test(key)) return { type: "list", of: "expression", ordered: String(key[0] === "[") };
  const isBounded = /^-?\w+ ?[<>]=? ?-?\w+$/.test(key) && /\d|inf/.test(key);
  if (/\b(oo|oc|co|cc)\(|%union/.test(key) || isBounded || /[<>].*(and|or) /.test(key))
    return { type: "interval" };
  return /[=<>]/.test(key) ? { type: "equation" } : undefined;
}

async function outcomeOf(settings, key, typed, isRight) {
  const context = {
    exerciseId: "stack",
    seed: 1,
    lang: "en",
    variables: { a: key },
    defined: ["a"],
    fill: String,
    show: String,
  };
  const answer = await buildAnswer("a", answerSettings.parse(settings), context).catch(() => undefined);
  if (!answer) return "key refused";
  const { verdict } = await markAnswer(answer, typed, { lang: "en" });
  if ((verdict === "correct") === isRight) return "agrees";
  return isRight ? `right for STACK, ${verdict} here` : "wrong for STACK, correct here";
}

const counts = {};
for (const [, typed, key, mark] of readFileSync(process.argv[2], "utf8").matchAll(CASE)) {
  const settings = settingsFor(key);
  if (!settings || MAXIMA_ONLY.test(typed) || MAXIMA_ONLY.test(key)) continue;
  const outcome = await outcomeOf(settings, translated(key), translated(typed), mark === "1");
  counts[settings.type] = {
    ...counts[settings.type],
    [outcome]: (counts[settings.type]?.[outcome] ?? 0) + 1,
  };
  if (outcome !== "agrees") console.log(`${settings.type}: ${outcome}: ${typed}   for the key   ${key}`);
}
console.table(counts);
