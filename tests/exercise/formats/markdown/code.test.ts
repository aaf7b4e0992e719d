import { afterAll, expect, test } from "vitest";
import { findExercise, loadCourse } from "../../../../src/course/course.ts";
import { markAnswer } from "../../../../src/exercise/answers/mark.ts";
import { makeInstance } from "../../../../src/exercise/formats/instance.ts";
import { renderMarkdown, renderPhrase } from "../../../../src/exercise/render/markdown.ts";
import { disk } from "../../../../src/hosts/node/disk.ts";
import { NodeRunner } from "../../../../src/hosts/node/runtime/runner.ts";
import { folderWith } from "../../../support/cli.ts";
import { exercise } from "../../../support/exercises.ts";

const runner = new NodeRunner();
afterAll(() => runner.close());

const CODE = `xs = [3, 5.0, 1]; x = 2.0; n = 2; flag = True; none = None; empty = []; word = "it"
words = ["a", "it's"]; pair = (1, (2.0,)); bag = {4}; grid = [[1, 2], [3, 4]]; noisy = 0.1 + 0.2; third = 1 / 3
low = -3; part = __import__("fractions").Fraction(1, 3); ages = {"b": 1.0, 7: [None]}`;

async function make(parts) {
  const course = await loadCourse(disk, folderWith({ "exercises/a.md": exercise({ code: CODE, ...parts }) }));
  return makeInstance(findExercise(course, "a"), { seed: 1, lang: "en", runner });
}
const tagged = (text) => text.replace(/@([\w.]+(?::\.\df)?)/g, "#< $1 >#");

test.each([
  ["python", "print(@xs, @x, @n, @flag, @none, @empty)", "print([3, 5.0, 1], 2.0, 2, True, None, [])"],
  ["py", "@words @pair @bag @ages", `['a', "it's"] (1, (2.0,)) {4} {'b': 1.0, 7: [None]}`],
  ["python", "@noisy @third @third:.2f @xs:.1f @pair.1.0", "0.3 0.3333333333333333 0.33 [3.0, 5.0, 1.0] 2.0"],
  ["python", '@word = "@word @x @bag" # it\'s @bag', 'it = "it 2.0 4" # it\'s {4}'],
  ["python", "[@xs] + (@words) + len(@xs)", `[3, 5.0, 1] + ('a', "it's") + len([3, 5.0, 1])`],
  ["python", "#< #xs >#@. #< /xs >#", "3 5.0 1 "],
  [
    "r",
    "@xs @x @flag @grid c(@xs) @words",
    'c(3, 5, 1) 2 TRUE rbind(c(1, 2), c(3, 4)) c(3, 5, 1) c("a", "it\'s")',
  ],
  ["java", "int[][] g = @grid; f(@x, @flag, @none);", "int[][] g = {{1, 2}, {3, 4}}; f(2.0, true, null);"],
  ["python", "@low**2, 1-@low, 1 - @low, 6/@part, @part*6", "(-3)**2, 1-(-3), 1 - -3, 6/(1/3), 1/3*6"],
  ["r", "x<@low; @low^2", "x<(-3); (-3)^2"],
  ["js", "f(@xs, @ages)", 'f([3, 5, 1], {"b": 1, "7": [null]})'],
  ["sql", "IN @words", "IN ('a', 'it''s')"],
  ["", "xs = @xs\n@xs", "xs = [3, 5.0, 1]\n3, 5, 1"],
  ["text", "xs = @xs, @x", "xs = 3, 5, 1, 2"],
])("in a %j block, %s", async (language, code, expected) => {
  const fenced = (text) => `\`\`\`${language}\n${text}\n\`\`\``;
  expect((await make({ text: fenced(tagged(code)) })).context.text).toBe(fenced(expected));
});

test("inline code has the generator's language, and prose stays as it is", async () => {
  const { context } = await make({ text: tagged("`@empty` `f(@x)` <code>@flag</code> @xs and @x") });
  expect(context.text).toBe("`[]` `f(2.0)` <code>True</code> 3, 5, 1 and 2");
  await expect(make({ text: tagged("`@x` @none") })).rejects.toThrow("has no value");
});

test("R's names and NULL are kept", async () => {
  const code = 'v <- c(a = 1, "b c" = 2, 3); nothing <- NULL; gap <- NA';
  const { context } = await make({ language: "r", code, text: tagged("`f(@v, @nothing, @gap)`") });
  expect(context.text).toBe('`f(c(a = 1, "b c" = 2, 3), NULL, NA)`');
});

test("a partial is refused", async () => {
  await expect(make({ text: "#< > intro >#" })).rejects.toMatchObject({
    details: { line: 10, hint: expect.stringContaining("![](intro.md)") },
  });
});

test("inline code keeps its spaces, but not those of a wrapped line", () => {
  expect(renderMarkdown({ text: '`len("a   b")`, `a b` and `c\n    d`' })).toBe(
    '<p><code style="white-space:pre">len("a   b")</code>, <code>a b</code> and <code>c d</code></p>'.replace(
      /"(a {3}b)"/,
      "&quot;$1&quot;",
    ),
  );
  expect(renderPhrase("`a long line may wrap here,   < not there`")).toBe(
    '<code>a long line may wrap here,<span style="white-space:pre">   &lt;</span> not there</code>',
  );
  expect([renderPhrase("    return t"), renderPhrase("   12")]).toEqual([
    '<span style="white-space:pre">    </span>return t',
    "12",
  ]);
});

test.each([
  ["choice", ["```\nif a:\n    b\nc\n```", "```\nif a:\n    b\n    c\n```"]],
  ["choice", ["    b()", "b()"]],
  ["choices", ["    b()", "b()"]],
  ["order", ["`if a:`", "`    b()`", "`b()`"]],
  ["order", ["if a:", "    b()", "b()"]],
])("a %s tells %j apart", async (type, items) => {
  const key = { choice: items[0], choices: [items[0]], order: items }[type];
  const settings = { type, value: key, options: type === "order" ? undefined : items };
  const { answers } = await make({
    code: "",
    front: `answers:\n  a: ${JSON.stringify(settings)}`,
    text: "[[a]]",
  });
  const verdictOf = async (typed) => (await markAnswer(answers[0], typed, { lang: "en" })).verdict;
  const wrong = type === "order" ? JSON.stringify([items[0], items[2], items[1]]) : items[1];
  expect([await verdictOf(answers[0].shown.text), await verdictOf(wrong)]).toEqual(["correct", "incorrect"]);
});
