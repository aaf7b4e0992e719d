import { expect, test } from "vitest";
import { splitSections } from "../../../../src/exercise/formats/markdown/sections.ts";

const split = (text, isPlain = false) => splitSections(text, 1, ["a", "b"], isPlain);
/** The first letters of the sections' kinds, and a `?` for each doubt. */
function kindsOf(text, isPlain = false) {
  const { sections, doubts = [] } = split(text.replaceAll(" / ", "\n\n"), isPlain);
  return sections.map(({ kind }) => kind[0]).join("") + "?".repeat(doubts.length);
}

test.each([
  ["Pergunta", "Dica", "Solução"],
  ["Questão 1", "Dicas", "RESOLUÇÃO:"],
  ["Domanda (a)", "Suggerimento", "Solution"],
  ["Vraag 2", "Tip", "Uitwerking"],
  ["Вопрос б", "Подсказка", "Ответ"],
  ["Question (iii)", "Coup de pouce", "Corrigé"],
  ["Frage [2,5 Punkte]", "Kleiner Tipp", "Musterlösung"],
])("%s, %s and %s start sections", (...headings) => {
  expect(kindsOf(headings.map((heading) => `## ${heading} / text`).join(" / "))).toBe("cqhs");
});

test.each([
  ...[
    ...["Worked solution", "Answer", "Answers", "Model answer", "Answer key", "Explanation", "Solution (a)"],
    ...[
      "Solution (a)(ii)",
      "Answer to part (b)",
      "Answer and explanation",
      "Hints and solutions",
      "Mark scheme",
    ],
    ...[
      "Step-by-step solution",
      "Solution: by substitution",
      "Solution using Pythagoras",
      "Part 2: Solution",
    ],
    ...[
      "**Solution**",
      "✅ Solution",
      "1. Solution",
      "Lösungsweg",
      "Lösung zu Aufgabe 2",
      "Éléments de correction",
    ],
    ...[
      "Solución paso a paso",
      "Respuesta correcta",
      "Gabarito comentado",
      "Soluzione dettagliata",
      "Antwoord",
    ],
    ...["Подробное решение", "Solution (teacher only)", "Answer 1", "Answer (2 marks)", "Corrige\u0301"],
  ].map((title) => `## ${title}\n\nsecret`),
  ...[
    "#### Solution",
    "###### Answer",
    "**Solution**",
    "**Solution:**",
    "__Solution__:",
    "*Solution.*",
    "Solution:",
  ].map((line) => `${line}\nsecret`),
  "Solution\n--------\nsecret",
  "<h3>Solution</h3>\n\nsecret",
  "\\textbf{Solution}\n\nsecret",
  "> **Solution**\n> secret",
  "**Solution:** secret",
  "**Answer.** secret",
  "**Solution**\n\n**Step 1**\n\nsecret",
  "## Worked solution\n\n#### Hint\n\nsecret",
  "## Worked solution\n\nIn [[a]] goes the secret",
  "## Solutions\n\n### Question 1\n\ntext\n\n### Question 2\n\nsecret",
])("%j is a solution, with or without a blank before it", (solution) => {
  for (const question of [
    "Find it. [[a]]",
    "## Question\n\nFind it. [[a]]",
    "## Question\n\nFind it. [[a]]\n\n## Question",
  ]) {
    const { sections, doubts } = split(`${question}\n\n${solution}`);
    expect(sections.filter(({ text }) => text.includes("secret")).map(({ kind }) => kind)).toEqual([
      "solution",
    ]);
    expect(doubts).toBeUndefined();
  }
});

test.each([
  "## Solução / A concentração é [[a]]",
  "## Solution / x = [[a]]",
  "Add. / **Answer:** [[a]]",
  "Add. / ## Answers / ### First / [[a]] / ### Second / [[b]]",
  "Add. [[a]] / **Answer:** ______",
  "Add. [[a]] / **Answer all questions** / Good luck.",
  "Add. [[a]] / **Explain your answer.** / Use words.",
  "Add. [[a]] / ## Your answer / Write here.",
  "Add. [[a]] / **Hint:** carry the one.",
  "Find the\n**solution**\nof it. [[a]]",
  "# Answers / Some text.",
  "Read. / ## Buffer solution / It has pH 7. / ## Task / [[a]]",
  "Lee. / ## Índice / 1. Uno",
  "[[a]] / ```\n## Solution\ntext\n```",
])("%j is all question", (text) => expect(kindsOf(text)).toBe("c"));

test.each([
  ["Add. / **Hint** / Carry. / **Answer** / [[a]]", "chc"],
  ["[[a]] / #### Solution / 4 / ## More / [[b]] / #### Solution / 5", "cscs"],
  ["[[a]] / ## Solution / 4 / ## Question 2: Areas / Draw it.", "csc"],
  ["[[a]] / ## Solution / 4 / ## Check / It fits.", "cs"],
  ["[[a]] / ## Buffer solution / It has pH 7.", "c?"],
  ["[[a]] / ## Proof / It holds.", "c?"],
  ["Read. / ## Explanation / Forces add. / ## Question / [[a]]", "cq?"],
  ["[[a]] / **Solution** / 4 / ## Data / A table.", "cs?"],
  ["[[a]] / **Solution** / 4 / Then find [[b]] / **Solution** / 5", "cs?"],
  ["## Question / Mix. / **Solution A** / Acid. / **Solution B** / Base. [[a]]", "cqsc?"],
])("%j gives %s", (text, kinds) => expect(kindsOf(text)).toBe(kinds));

test("a file without blanks hides its model answer, but an explanation may be its lesson", () => {
  expect(splitSections("Prove it.\n\n## Model answer\n\nSo.", 1, []).sections[1]?.kind).toBe("solution");
  expect(splitSections("Forces.\n\n## Explanation\n\nSo.", 5, []).doubts).toMatchObject([{ line: 7 }]);
});

test("a solution keeps what else its heading says", () => {
  expect(split("[[a]]\n\n## Answer to (b)\n\n4").sections[1]).toEqual({
    kind: "solution",
    text: "**Answer to (b)**\n\n4",
    line: 3,
  });
});

test("headings: plain leaves only the basic headings", () => {
  expect(
    kindsOf("[[a]] / ## Solução / x / ## Answer / x / **Solution** / x / ## Buffer solution / x", true),
  ).toBe("c");
  expect(kindsOf("## Frage / [[a]] / ## Hint / x / ### Lösung / x", true)).toBe("cqhs");
});
