// A QTI 1.2 package for Canvas: one quiz, with a question group for each pool.
import { fromBase64 } from "../../model/base64.ts";
import { counted } from "../../model/counted.ts";
import { Fault } from "../../model/fault.ts";
import { assessmentText } from "../questions/assessment-text.ts";
import { Notes } from "../questions/notes.ts";
import { type Platform, type Pool, poolsOf, questionCount } from "../questions/pools.ts";
import { urlPath } from "../questions/writer.ts";
import type { Target } from "../target.ts";
import { zipOf } from "../zip.ts";
import { differences } from "./differences.ts";
import { itemOf, obstacle } from "./item.ts";
import { identOf, manifestXml, quizXml, settingsXml } from "./package.ts";

const FOLDER = "files/";
/** Canvas replaces a question's text that has more than 16,384 characters, once it has lengthened the links in it. */
const LONGEST_TEXT = 15_500;

/** Canvas drops a file whose name is not ASCII. */
function asciiName(name: string): string {
  const unaccented = name.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("ß", "ss");
  return unaccented.replace(/[^\w.-]+/g, "_").replace(/^_(?=\.|$)/, "file");
}

// Canvas loads MathJax only for a page that has \( or $$ in it.
const CANVAS: Platform = {
  display: ["$$", "$$"],
  fileUrl: (path) => `%24IMS-CC-FILEBASE%24/${FOLDER}${path}`,
  fileName: asciiName,
  obstacle,
};

function withoutLongTexts(pool: Pool, notes: Notes): Pool[] {
  const exercises = pool.exercises.map(({ exercise, questions }) => {
    const kept = questions.filter((question) => itemOf(question).text.length <= LONGEST_TEXT);
    const lost = counted(questions.length - kept.length, "variant");
    if (kept.length < questions.length)
      notes.leftOut(exercise.id, `${lost}, with more text than Canvas takes`);
    return { exercise, questions: kept };
  });
  const count = exercises.flatMap(({ questions }) => questions).length;
  return count > 0 ? [{ ...pool, exercises, draws: Math.min(pool.draws, count) }] : [];
}

export const target: Target = {
  ending: "-qti.zip",
  async make(order) {
    const notes = new Notes();
    const instructions = assessmentText({ text: order.assessment.instructions }, order, CANVAS);
    const pools = (await poolsOf(order, CANVAS, notes))
      .flatMap((pool) => withoutLongTexts(pool, notes))
      .map((pool) => ({ ...pool, opening: pool.section && assessmentText(pool.section, order, CANVAS) }));
    if (pools.length === 0)
      throw new Fault("all its questions have more text than Canvas takes", {
        file: order.assessment.file,
        hint: "Export it as a SCORM package.",
        inTerminal: "Use --to scorm.",
      });
    const exercises = pools.flatMap((pool) => pool.exercises);
    for (const { exercise, questions } of exercises)
      notes.differs(exercise.id, ...new Set(questions.flatMap(differences)));
    const questions = exercises.flatMap((each) => each.questions);
    const hidesResults =
      order.assessment.kind === "exam" || questions.some((each) => !each.showsSolution && each.obstacle);

    const [quiz, settings] = [
      `${identOf(order)}/${identOf(order)}.xml`,
      `${identOf(order)}/assessment_meta.xml`,
    ];
    const texts = {
      [quiz]: quizXml(pools, order),
      [settings]: settingsXml(pools, instructions.html, hidesResults, order),
    };
    const named = new Set(Object.values(texts).flatMap((xml) => xml.match(/(?<=FILEBASE%24\/)[^&]+/g) ?? []));
    const files = new Map<string, string | Uint8Array>();
    const openings = pools.flatMap(({ opening }) => opening ?? []);
    for (const [path, base64] of [instructions, ...openings, ...questions].flatMap((each) =>
      Object.entries(each.files),
    ))
      if (named.has(urlPath(FOLDER + path))) files.set(FOLDER + path, fromBase64(base64));
    files.set("imsmanifest.xml", manifestXml(quiz, settings, [...files.keys()], order));
    return {
      content: zipOf(new Map([...files, ...Object.entries(texts)])),
      summary: `a quiz with ${questionCount(pools)} in ${counted(pools.length, "group")}`,
      notes: [
        {
          text:
            'In Canvas, choose Settings, Import Course Content, and "QTI .zip file". The quiz arrives unpublished.' +
            (hidesResults
              ? '\nStudents see no keys or solutions until you tick "Let Students See Their Quiz Responses".'
              : ""),
        },
        ...notes.list("Canvas", "the general comments"),
      ],
    };
  },
};
