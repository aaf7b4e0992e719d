// Moodle's question XML: a category for each pool, below one for the assessment.
import { counted } from "../../model/counted.ts";
import { titleIn } from "../../model/exercise.ts";
import { type AssessmentText, assessmentText } from "../questions/assessment-text.ts";
import { Notes } from "../questions/notes.ts";
import { type Platform, type Pool, poolsOf, questionCount } from "../questions/pools.ts";
import type { ExportContext, Target } from "../target.ts";
import { DECLARATION, node } from "../xml.ts";
import { differences, obstacle, questionXml } from "./question.ts";
import { FILE_BASE, htmlNode, inert, plainName, textNode } from "./text.ts";

const MOODLE: Platform = {
  display: ["\\[", "\\]"],
  fileUrl: (path) => FILE_BASE + path,
  obstacle,
  takesPenalties: true,
};

function category(names: string[], info = ""): string {
  // A slash in a name is doubled, and must not touch one that parts two names.
  const steps = names.map((name) => plainName(name).slice(0, 200).replaceAll("/", "//"));
  const path = ["$course$", ...steps.map((step) => step.replace(/^\//, " /").replace(/\/$/, "/ "))].join("/");
  return node(
    "question",
    { type: "category" },
    node("category", {}, textNode(path)),
    htmlNode("info", info, {}),
  );
}

function useOf({ draws, points }: Pool): string {
  return `${counted(draws, "random question")}, ${counted(points, "point")}${draws > 1 ? " each" : ""}`;
}

function description(name: string, { html, files }: AssessmentText): string[] {
  const parts = [node("name", {}, textNode(plainName(name))), htmlNode("questiontext", inert(html), files)];
  return html ? [node("question", { type: "description" }, parts)] : [];
}

function poolXml(pool: Pool, { assessment, lang }: ExportContext): string[] {
  const names = [assessment.title, pool.title];
  return [
    category(names, useOf(pool)),
    ...pool.exercises.flatMap(({ exercise, questions }) => [
      ...(pool.exercises.length > 1 ? [category([...names, titleIn(exercise, lang)])] : []),
      ...questions.map(questionXml),
    ]),
  ];
}

export const target: Target = {
  ending: "-moodle.xml",
  async make(context) {
    const { assessment } = context;
    const notes = new Notes();
    const opening = description(
      assessment.title,
      assessmentText({ text: assessment.instructions }, context, MOODLE),
    );
    const pools = await poolsOf(context, MOODLE, notes);
    for (const { exercise, questions } of pools.flatMap(({ exercises }) => exercises))
      notes.differs(exercise.id, ...new Set(questions.flatMap(differences)));
    const sections = pools.flatMap(({ section, title }) =>
      section?.text ? description(`Before ${title}`, assessmentText(section, context, MOODLE)) : [],
    );
    const questions = pools.flatMap((pool) => poolXml(pool, context));
    const pieces = [
      `${DECLARATION}<quiz>`,
      category([assessment.title]),
      ...opening,
      ...sections,
      ...questions,
      "</quiz>",
    ];
    const steps = pools.map(
      (pool) => `${pool.title}: ${useOf(pool)}${pool.exercises.length > 1 ? ", with its subcategories" : ""}`,
    );
    return {
      content: new Uint8Array(await new Blob(pieces.map((piece) => `${piece}\n`)).arrayBuffer()),
      summary: `${questionCount(pools)} in ${counted(pools.length, "category", "categories")}`,
      notes: [
        {
          text: 'Import it into a question bank as "Moodle XML format". Then add to a quiz, from each category:',
          lines: steps,
        },
        ...(opening.length + sections.length > 0
          ? [
              {
                text: `Its instructions are descriptions in the category "${assessment.title}", to add from the question bank.`,
              },
            ]
          : []),
        ...notes.list("Moodle", '"Information for graders"'),
      ],
    };
  },
};
