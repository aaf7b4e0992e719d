// A browser has no TeX. It can make instances only of an exercise whose pictures are the same in all of them.
import { type Exercise, hasGenerator } from "../../model/exercise.ts";
import type { Instance } from "../../model/instance.ts";
import { stringsIn } from "../../model/strings.ts";
import { PICTURES } from "../render/latex/pictures.ts";
import { segmentsOf } from "../render/segments.ts";
import { codeWithHelpers } from "./helper-code.ts";

const DRAWS = new RegExp(
  String.raw`begin\{(?:${PICTURES})\}|(?:\`{3}|~{3})[ \t]*tikz\b|\.tikz\b|\b(?:include_tikz|tex2image)\s*\(`,
  "i",
);
/** How the formats put a value into text, or leave a stretch out. */
const VALUE = /#<(?!!)|`r\s|\\Sexpr|\{\{/;
const CHOICE = /#<\s*[#^]/;

function variesIn(text: string): boolean {
  const segments = segmentsOf(text);
  const isDrawn = segments.some(({ role, source }) => role && role !== "figure" && VALUE.test(source));
  return isDrawn || (DRAWS.test(text) && (CHOICE.test(text) || /\.tikz\b/.test(text)));
}

/** Errs on the side of yes, which costs only the endless supply. */
export function picturesVary(exercise: Exercise): boolean {
  // The pictures of reStructuredText come as ready images.
  const texts = stringsIn(exercise.source).filter((text) => !text.includes(".. tikz::"));
  return (
    hasGenerator(exercise) &&
    (DRAWS.test(codeWithHelpers(exercise)) ||
      (texts.some((text) => DRAWS.test(text)) && texts.some(variesIn)))
  );
}

/** The exercise with the pictures of these instances, for a place where none can be drawn. */
export function carryingPictures(exercise: Exercise, instances: Instance[]): Exercise {
  const found = instances
    .flatMap(({ files }) => Object.entries(files))
    .flatMap(([path, data]) => /tikz-[0-9a-f]{16}\.svg$/.exec(path)?.map((name) => [name, data]) ?? []);
  const carrying = (own: Exercise): Exercise => ({
    ...own,
    pictures: Object.fromEntries(found),
    includes: own.includes.map(carrying),
  });
  return found.length > 0 ? carrying(exercise) : exercise;
}
