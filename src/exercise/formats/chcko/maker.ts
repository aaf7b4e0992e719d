import { encodeText } from "../../../model/base64.ts";
import type { Files } from "../../../model/exercise.ts";
import { figureWords } from "../../../wording/topics.ts";
import { completeAnswer } from "../../answers/complete.ts";
import { EXERCISE_SCHEME } from "../../render/addresses.ts";
import { escapeHtml } from "../../render/escape.ts";
import { type Body, instanceOf, jsonOf } from "../body.ts";
import type { Maker } from "../format.ts";
import { answerFor, spellingsOf } from "./answers.ts";
import { type ChckoExercise, fillPage, markTyped, templateFor } from "./glue.ts";
import { attributeIn, type HtmlContext, passageOf, phraseOf } from "./html.ts";
import { INCLUDE_MARK } from "./marks.ts";
import { withFrame } from "./scripts.ts";
import type { ChckoSource } from "./source.ts";

/** Drawings are added to `files`. */
function contextFor(exercise: ChckoExercise, files: Files, lang: string): HtmlContext {
  const fileFor = (url: string) => [url, url.replace(/.*\//, "")].find((name) => Object.hasOwn(files, name));
  const drawings: string[] = [];
  return {
    image(source, attributes) {
      const name = fileFor(source);
      if (!name && attributes.includes("data-tex")) return `<em>${figureWords(lang)("missing")}</em>`;
      const kept = ["alt", "width", "height"].flatMap((key) => {
        const value = attributeIn(attributes, key);
        return value ? ` ${key}="${escapeHtml(value)}"` : [];
      });
      return `<img src="${escapeHtml(name ?? source)}"${kept.join("")}>`;
    },
    drawing(svg) {
      if (!drawings.includes(svg)) drawings.push(svg);
      const name = `drawing-${drawings.indexOf(svg) + 1}.svg`;
      // Only as a file does it need its namespace.
      const space = /^[^>]*\sxmlns=/.test(svg) ? "" : ' xmlns="http://www.w3.org/2000/svg"';
      files[name] = encodeText(`<svg${space}${svg.slice(4)}`);
      return name;
    },
    address(href) {
      if (/^(https?:|mailto:)/i.test(href)) return href;
      const target = /\?([\w.]+)/.exec(href)?.[1] ?? "";
      return Object.hasOwn(exercise.links, target) ? EXERCISE_SCHEME + target : fileFor(href);
    },
  };
}

/** An include that would go round is not among the exercise's includes. */
function withLoopsAsLinks(body: string, { includes }: ChckoExercise): string {
  return body.replace(new RegExp(INCLUDE_MARK, "g"), (mark, id: string) =>
    includes.some((other) => other.id === id) ? mark : `<a href="?${id}">${id}</a>`,
  );
}

/** The drawn values that a template shows. The others may give an answer away. */
function valuesNamed(given: Record<string, unknown>, { texts }: ChckoSource): Record<string, unknown> {
  const templates = Object.entries(texts).flatMap(([path, text]) => (path.endsWith(".py") ? [] : text));
  const names = new Set(templates.join("\n").match(/(?<=\b(?:chiven|g)(?:\.|\[["']))\w+/g));
  return Object.fromEntries(Object.entries(given).filter(([name]) => names.has(name)));
}

export const maker: Maker<ChckoSource> = {
  async instantiate(exercise, draw) {
    const { id, source } = exercise;
    const { lang } = draw;
    const page = await fillPage(exercise, draw);
    const files = { ...exercise.files, ...page.files };
    const context = contextFor(exercise, files, lang);
    const html = withLoopsAsLinks(withFrame(page, exercise, files), exercise);
    const text = passageOf(html, context);
    const phrase = (label: string) => phraseOf(label, context);
    const answers = await Promise.all(
      page.blanks.map((blank) => completeAnswer(answerFor(blank, id, phrase), lang)),
    );
    const body: Body = { context: { text }, parts: [], hints: [], answers };
    const file = `${source.root}/${templateFor(exercise, lang).template}`;
    const json = jsonOf(body, valuesNamed(page.given, source));
    return instanceOf(exercise, draw, { body, files, json, file });
  },

  runCheck(exercise, name, texts, draw) {
    return markTyped(exercise, draw, Number(name.replace(/\D/g, "")), spellingsOf(name, texts));
  },
};
