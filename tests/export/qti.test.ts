import { beforeAll, expect, test } from "vitest";
import { writeFiles } from "../support/cli.ts";
import { exercise } from "../support/exercises.ts";
import { all, exportCourse, exported, parseXml, textAt, unzipped } from "./support.ts";

const course = exportCourse();
let [stdout, bytes, zip, quiz] = ["", Buffer.alloc(0), undefined, undefined];

const quizIn = ({ names, text }) => parseXml(text(names.find((name) => /^(\w+)\/\1\.xml$/.test(name))));
const settingsIn = ({ names, text }) =>
  parseXml(text(names.find((name) => name.endsWith("assessment_meta.xml"))));

beforeAll(async () => {
  ({ stdout, bytes } = await exported(course, "all --to qti --variants 5"));
  zip = unzipped(bytes);
  quiz = quizIn(zip);
});

const items = (id: string) => all(quiz, "item").filter((item) => item["@title"].includes(`(${id}, `));
const typeOf = (item) => textAt(item, "fieldentry");
const textOf = (item) => textAt(item, "mattext");
/** The values that earn points. */
const rightIn = (item) =>
  all(item, "respcondition")
    .filter((each) => all(each, "setvar").length > 0)
    .flatMap((each) => all(each, "varequal").map(({ text }) => text));
const labelsOf = (item, ids: string[]) =>
  ids.map((id) =>
    textAt(
      all(item, "response_label").find((label) => label["@ident"] === id),
      "mattext",
    ),
  );

test("each exercise is a group that draws from its variants", () => {
  const [, group] = all(quiz, "section");
  expect([group["@title"], textAt(group, "selection_number"), textAt(group, "points_per_item")]).toEqual([
    "01 A ratio",
    "2",
    "1.5",
  ]);
  for (const item of all(group, "item")) {
    const [, a, b] = /Divide (\d+) by (\d+)/.exec(textOf(item)).map(Number);
    expect(Number(textAt(item, "vargte"))).toBeCloseTo((0.99 * a) / b, 7);
    expect(Number(textAt(item, "varlte"))).toBeCloseTo((1.01 * a) / b, 7);
    expect(zip.text(/FILEBASE%24\/([^"]+)/.exec(textOf(item))[1])).toBe(`a,b\n${a},${b}\n`);
  }
  const idents = all(quiz, "item").map((item) => item["@ident"]);
  expect(new Set(idents).size).toBe(idents.length);
  const listed = all(parseXml(zip.text("imsmanifest.xml")), "file").map((file) => file["@href"]);
  expect([...listed, "imsmanifest.xml"].sort()).toEqual(zip.names);
  expect(textAt(settingsIn(zip), "description")).toBe(
    "<p>Answer <em>all</em> questions, as in \\(x^2\\).</p>",
  );
});

test("each form becomes the question that Canvas has for it", () => {
  const types = ["planck", "signs", "primes", "word", "gaps", "menus", "reading"].map((id) =>
    typeOf(items(id)[0]),
  );
  expect(types.join(" ").replaceAll("_question", "")).toBe(
    "numerical multiple_choice multiple_answers short_answer fill_in_multiple_blanks multiple_dropdowns text_only",
  );
  const [[signs], [word], [gaps], [menus]] = ["signs", "word", "gaps", "menus"].map(items);
  expect(labelsOf(signs, rightIn(signs))).toEqual([expect.stringContaining("dot.svg")]);
  expect(textOf(signs)).toContain(String.raw`$$\begin{aligned} a &amp;= b \\ c &amp;&lt; d \end{aligned}$$`);
  expect(textOf(signs)).toContain("Tea is $<span></span>$");
  const [stages] = items("stages");
  expect(labelsOf(stages, rightIn(stages))).toEqual(["egg", "larva", "pupa", "adult"]);
  expect(all(quiz, "item").map(textOf)).toContain(
    "<div><h3>Words</h3><p>Mind the <em>capitals</em>.</p></div>",
  );
  expect(rightIn(word)).toContain("l'a*b]]>");
  expect(textOf(gaps)).toContain("has [blank1] in it. A town is [blankx1]");
  // A menu cannot show a formula, so it has the letters of a list.
  const [first, letter] = labelsOf(menus, rightIn(menus));
  const listed = [...textOf(menus).matchAll(/<li>(.*?)<\/li>/g)].map(([, label]) => label);
  expect([first, listed["AB".indexOf(letter)]]).toEqual(["it's", "\\(\\frac12\\)"]);
});

test("numbers are never compared as text: such questions go to the teacher, with their keys", () => {
  for (const id of ["mixed", "grid", "derivative", "third"]) {
    expect(new Set(items(id).map(typeOf))).toEqual(new Set(["essay_question"]));
    expect(stdout).toContain(`\n  ${id}: `);
  }
  expect(textAt(items("third")[0], "itemfeedback", "mattext")).toContain("\\frac{1}{3}");
});

test("the same input gives the same bytes, in any time zone", async () => {
  expect(
    (await exported(course, "all --to qti --variants 5", { TZ: "America/Lima" })).bytes.equals(bytes),
  ).toBe(true);
});

test("an exam keeps its keys from students, and a text that Canvas would drop is left out and listed", async () => {
  writeFiles(course, {
    "exercises/long.md": exercise({ text: "word ".repeat(4000) }),
    "content/exams/long.md": "---\nexercises: [secret, long]\n---\n",
  });
  const exam = await exported(course, "long --to qti");
  expect(exam.stdout).toContain("Left out:\n  long: 1 variant");
  expect(all(quizIn(unzipped(exam.bytes)), "item")).toHaveLength(1);
  expect([unzipped(exam.bytes), zip].map((each) => textAt(settingsIn(each), "hide_results"))).toEqual([
    "always",
    "",
  ]);
});

test("an import after an insertion replaces the same groups and questions, and finds its files", async () => {
  const identsWith = async (title: string, entries: string) => {
    writeFiles(course, {
      "exercises/größe 图.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
      "exercises/size.md": `---\ntitle: ${title}\ntags: [sizes]\nanswers: { n: { type: number, value: 1 } }\n---\n![A size](<größe 图.svg>) [[n]]`,
      "content/sets/again.md": `---\nexercises: [${entries}]\n---\n`,
    });
    const own = unzipped((await exported(course, "again --to qti --variants 2")).bytes);
    expect(own.names.filter((name) => name.endsWith("/grosse__.svg"))).toHaveLength(1);
    return ["section", "item"].flatMap((name) => all(quizIn(own), name).map((each) => each["@ident"]));
  };
  const entries = "size, { pick: 1, from: sizes }, size";
  const before = await identsWith("Size", entries);
  const after = await identsWith("Sizes", `reading, ${entries}`);
  expect(new Set(before).size).toBe(7);
  expect(after).toEqual(expect.arrayContaining(before));
  expect(after).toHaveLength(9);
});

test("prompts and feedback are never a lone text, which Canvas would escape twice", () => {
  const feedback = all(items("signs")[0], "itemfeedback").map(textOf);
  expect(feedback).toContain(String.raw`<div class="psetgen">Not \(&lt;\).</div>`);
  expect(textAt(items("stages")[0], "response_lid", "mattext")).toBe('<div class="psetgen">1.</div>');
});
