// The three XML files of a package with one quiz, as Canvas exports them.

import { firstName } from "../../model/renaming.ts";
import { totalPoints } from "../../model/verdict.ts";
import { hashOf } from "../../model/versions/hash.ts";
import type { AssessmentText } from "../questions/assessment-text.ts";
import type { Pool } from "../questions/pools.ts";
import { urlPath } from "../questions/writer.ts";
import type { ExportContext } from "../target.ts";
import { DECLARATION, leaf, node } from "../xml.ts";
import { itemOf, itemXml, metadata } from "./item.ts";

/** `opening` is the heading and text of the section that it starts. */
export type Group = Pool & { opening?: AssessmentText };

/** An import replaces what has the same identifier, so these follow from first names, and never from places or titles. */
export function identOf(
  { course, assessment, secret, lang }: ExportContext,
  ...names: (string | number)[]
): string {
  return `g${hashOf([course.title, assessment.kind, firstName(assessment.name, assessment), secret, lang, ...names]).slice(0, 32)}`;
}

/** Gives each name with how often it has come so far. */
function namer(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => `${name} ${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`;
}

function groupXml(pool: Group, context: ExportContext, unique: (name: string) => string): string[] {
  const { title, source, draws, points, exercises, opening } = pool;
  const name = unique(source);
  const extension = node("selection_extension", {}, leaf("points_per_item", points));
  const selection = node(
    "selection_ordering",
    {},
    node("selection", {}, leaf("selection_number", draws), extension),
  );
  const items = exercises.flatMap(({ exercise, questions }) =>
    questions.map((question) => {
      const ident = identOf(context, name, firstName(exercise.id, exercise), question.seed);
      return itemXml(itemOf(question), ident, question.name, points);
    }),
  );
  const group = node("section", { ident: identOf(context, name), title }, selection, items);
  if (!opening?.html) return [group];
  const text = { type: "text_only_question", text: opening.html };
  return [itemXml(text, identOf(context, unique("opening")), `Before ${title}`, 0), group];
}

export function quizXml(pools: Group[], context: ExportContext): string {
  const unique = namer();
  const section = node(
    "section",
    { ident: "root_section" },
    pools.flatMap((pool) => groupXml(pool, context, unique)),
  );
  const quiz = node(
    "assessment",
    { ident: identOf(context), title: context.assessment.title },
    metadata({ cc_maxattempts: 1 }),
    section,
  );
  return (
    DECLARATION + node("questestinterop", { xmlns: "http://www.imsglobal.org/xsd/ims_qtiasiv1p2" }, quiz)
  );
}

export function settingsXml(
  pools: Pool[],
  description: string,
  hidesResults: boolean,
  context: ExportContext,
): string {
  const settings = {
    title: context.assessment.title,
    description,
    shuffle_answers: "false",
    scoring_policy: "keep_highest",
    hide_results: hidesResults ? "always" : "",
    quiz_type: "assignment",
    points_possible: totalPoints(pools.map(({ draws, points }) => ({ points: draws * points }))),
    show_correct_answers: String(!hidesResults),
    allowed_attempts: 1,
    available: "false",
  };
  const attributes = { identifier: identOf(context), xmlns: "http://canvas.instructure.com/xsd/cccv1p0" };
  return (
    DECLARATION +
    node(
      "quiz",
      attributes,
      Object.entries(settings).map(([name, value]) => leaf(name, value)),
    )
  );
}

export function manifestXml(quiz: string, settings: string, paths: string[], context: ExportContext): string {
  const file = (href: string) => node("file", { href });
  const settingsId = identOf(context, "settings");
  const resources = [
    node(
      "resource",
      { identifier: identOf(context), type: "imsqti_xmlv1p2" },
      file(quiz),
      node("dependency", { identifierref: settingsId }),
    ),
    node(
      "resource",
      {
        identifier: settingsId,
        type: "associatedcontent/imscc_xmlv1p1/learning-application-resource",
        href: settings,
      },
      file(settings),
    ),
    ...paths.map((path) =>
      node(
        "resource",
        { identifier: identOf(context, path), type: "webcontent", href: urlPath(path) },
        file(urlPath(path)),
      ),
    ),
  ];
  const attributes = {
    identifier: identOf(context, "manifest"),
    xmlns: "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
  };
  const about = node("metadata", {}, leaf("schema", "IMS Content"), leaf("schemaversion", "1.1.3"));
  return (
    DECLARATION + node("manifest", attributes, about, "<organizations/>", node("resources", {}, resources))
  );
}
