import { expect, test } from "vitest";
import { findAssessment } from "../../../../src/course/assessments/files.ts";
import { findExercise, loadCourse } from "../../../../src/course/course.ts";
import { MacroScope, macrosIn } from "../../../../src/exercise/formats/finish/macros.ts";
import { makeInstance } from "../../../../src/exercise/formats/instance.ts";
import { proofread } from "../../../../src/exercise/render/instance.ts";
import { disk } from "../../../../src/hosts/node/disk.ts";
import { hashOf } from "../../../../src/model/versions/hash.ts";
import { folderWith } from "../../../support/cli.ts";

const PREAMBLE = String.raw`\documentclass{article}
\usepackage{amsmath} % \def\no{1}
\let\P\relax
\DeclareMathOperator{\P}{\mathbb{P}}
\DeclareMathOperator*\plim{plim}
\def \hb{\hat{\beta}}
\def \v1{\vec{1}}
\def\pair(#1,#2){\langle #1; #2\rangle}
\newcommand*{\norm}[2][2]{%
  \lVert #2 \rVert_{#1}}
\newcommand\N{\norm}
\let\oldvec\vec
\renewcommand{\vec}[1]{\oldvec{\mathbf{#1}}}
\DeclarePairedDelimiter{\abs}{\lvert}{\rvert}
\newenvironment{list}{\renewcommand{\inner}{x}\begin{enumerate}}{\end{enumerate}}
\newcommand{\pts}[1]{**#1 points**}
\begin{document}`;
const MACROS = macrosIn(PREAMBLE);
const expand = (text) => new MacroScope(MACROS, [text]).text({ text, line: 10 });

test.each([
  [String.raw`$\P(A) \plim x$`, String.raw`$\operatorname{\mathbb{P}}(A) \operatorname*{plim} x$`],
  [
    String.raw`$\norm{x} \norm[1]y \N{z}$`,
    String.raw`$\lVert x \rVert_{2} \lVert y \rVert_{1} \lVert z \rVert_{2}$`,
  ],
  [String.raw`$x^\hb \bar\hb$`, String.raw`$x^{\hat{\beta}} \bar{\hat{\beta}}$`],
  [String.raw`$\vec a \v{c} \pair(1,{2,3})$`, String.raw`$\vec{\mathbf{a}} \v{c} \langle 1; {2,3}\rangle$`],
  [String.raw`$\abs*{x}$`, String.raw`$\left\lvert x \right\rvert$`],
  [String.raw`$\no \inner \hbar \\hb$`, String.raw`$\no \inner \hbar \\hb$`],
  ["\\pts{$\\hb$} `\\hb`", "**$\\hat{\\beta}$ points** `\\hb`"],
  ["$\\a$ \\def\\a{1}\n$\\a$ \\renewcommand{\\a}{2} $\\a$", "$1$ \n$1$  $2$"],
  [String.raw`$\def\a{x}\a$ $\a$`, String.raw`$\def\a{x}\a$ $x$`],
  [
    "```tikz\n\\foreach \\hb in {1} {$\\hb \\N x$}\n```",
    "```tikz\n\\foreach \\hb in {1} {$\\hb \\lVert x \\rVert_{2}$}\n```",
  ],
])("%s", (text, expanded) => expect(expand(text)).toBe(expanded));

test.each([
  ["\\def\\a{\\a\\a}\n\n$\\a$", /:12: the macro \\a expands without end/],
  ["text\n$\\norm$", /:11: the macro \\norm lacks an argument/],
])("%j is a fault", (text, message) => {
  expect(() => {
    try {
      expand(text);
    } catch (fault) {
      throw new Error(String(fault.at({ file: "a.md" })));
    }
  }).toThrow(message);
});

const FILES = {
  "exercises/own.md":
    "---\nanswers:\n  a: { type: choice, options: ['$\\E$', '$\\hb$'], value: '$\\E$', shuffle: false }\n---\n\\newcommand{\\E}{\\mathbb{E}}\n$\\E \\tidy{1x + 0}$ [[a]]\n\n## Solution\n\n$\\E\\hb$",
  "exercises/other.md": "Text\n\n$\\E$",
  "exercises/host.md": "\\def\\E{e}$\\E$ ![](own.md)",
  "exercises/alike.md":
    "---\nanswers:\n  a: { type: choice, options: ['$\\tidy{1x}$', '$x$'], value: '$x$' }\n---\n[[a]]",
};
const course = await loadCourse(
  disk,
  folderWith({
    ...FILES,
    "content/macros.tex": `\ufeff${PREAMBLE.replaceAll("\n", "\r\n")}`,
    "content/sets/a.md": "---\nexercises: [own]\n---\nMind $\\hb$.",
  }),
);
const make = (id) => makeInstance(findExercise(course, id), { seed: 1, lang: "en" });

test("macros and \\tidy reach the text, the options, the JSON and a set's instructions", async () => {
  const { context, answers, json } = await make("own");
  expect(context.text.trim()).toBe("$\\mathbb{E} x$ [[a]]");
  expect(answers[0].options.map(({ label }) => label)).toEqual(["$\\mathbb{E}$", "$\\hat{\\beta}$"]);
  expect(json.exercise.context).toContain("$\\mathbb{E} x$");
  expect(json.solution.solutions).toContain("$\\mathbb{E}\\hat{\\beta}$");
  expect(findAssessment(course, "a").instructions.text).toBe("Mind $\\hat{\\beta}$.");
});

test("an exercise's own macro reaches no other, and the error points to the course's file", async () => {
  expect((await make("host")).context.text).toMatch(/^\$e\$\s+\$\\mathbb\{E\} x\$/);
  await expect(make("other").then(proofread)).rejects.toSatisfy((fault) =>
    /other\.md:3: .*Undefined control sequence: \\E.*content\/macros\.tex/s.test(String(fault)),
  );
});

test("options that only tidying makes alike are never issued", () =>
  expect(make("alike")).rejects.toMatchObject({ details: { badDraw: true } }));

test("macros that an exercise does not use leave it as it was printed", async () => {
  const without = await loadCourse(disk, folderWith(FILES));
  expect(hashOf(findExercise(course, "other"))).toBe(hashOf(findExercise(without, "other")));
});
