// An item's scripts never run in the site's page. They go into an HTML file, which is shown as a frame.
import { encodeText } from "../../../model/base64.ts";
import type { Files } from "../../../model/exercise.ts";
import { Fault } from "../../../model/fault.ts";
import { dataUrl } from "../../render/addresses.ts";
import { type Alternative, matchesOf, replaceMatches } from "../../render/closings.ts";
import type { ChckoExercise, FilledPage } from "./glue.ts";
import graph from "./graph.js?raw";
import { attributeIn } from "./html.ts";
import { hasBlank, INCLUDE_MARK } from "./marks.ts";
import { folderOf } from "./source.ts";

const FRAME = "interactive.html";
const SCRIPT: Alternative[] = [
  [String.raw`<script\b([^<>]*)>[\s\S]*?</script\s*>`, String.raw`</script\s*>`],
];
const EMPTY_ELEMENT = /<(div|span|p|canvas|svg|output)\b([^<>]*)>\s*<\/\1\s*>/gi;
const CONTROL: Alternative[] = [
  [String.raw`<(?:input|button)\b[^>]*>(?:[^<]*</button>)?`, ">"],
  [String.raw`<select\b[\s\S]*?</select>`, "</select>"],
];
const INCLUDES = new RegExp(INCLUDE_MARK, "g");
/** Holds the frame's place while its parts are gathered. */
const PLACE = "\ue013";

const scriptsIn = (html: string) => [...matchesOf(html, SCRIPT, "gi")];

/** A frame can load nothing, so it carries its scripts and images. */
function selfContained(html: string, { id, source }: ChckoExercise, files: Files): string {
  const withScripts = replaceMatches(html, scriptsIn(html), ([script, attributes = ""]) => {
    const url = attributeIn(attributes, "src")?.replace(/^\.\//, "");
    if (!url) return script;
    const code = url.endsWith("static/graph.js") ? graph : source.texts[`${folderOf(id)}/${url}`];
    if (code !== undefined) return `<script>${code.replace(/<\/(?=script)/gi, "<\\/")}</script>`;
    throw new Fault(`the script ${url} is not in the item's folder`, {
      hint: "Save it there, and use its name.",
    });
  });
  return withScripts.replace(/(?<=<img\b[^<>]{0,1000}\ssrc=["'])[^"':]+(?=["'])/gi, (url) => {
    const name = url.replace(/.*\//, "");
    return Object.hasOwn(files, name) ? dataUrl(name, files[name] ?? "") : url;
  });
}

/**
 * The page's body, with a frame for its scripts, whose file is added to `files`. A text moves into the frame whole.
 * Blanks cannot, so of a problem only the controls move, and the empty elements that scripts can draw in.
 */
export function withFrame({ head, body }: FilledPage, exercise: ChckoExercise, files: Files): string {
  const scripts = scriptsIn(body);
  if (scripts.length === 0 && scriptsIn(head).length === 0) return body;
  const frame = (html: string) => {
    files[FRAME] = encodeText(selfContained(head + html, exercise, files));
    return `<div><img src="${FRAME}"></div>`;
  };
  if (!hasBlank(body)) return frame(body.replace(INCLUDES, "")) + (body.match(INCLUDES) ?? []).join("");
  const moved: string[] = [];
  const move = (element: string) => (moved.push(element) === 1 ? PLACE : "");
  const drawnIn = replaceMatches(body, scripts, () => "").replace(
    EMPTY_ELEMENT,
    (element, tag: string, attributes: string) =>
      tag === "canvas" || attributeIn(attributes, "id") ? move(element) : element,
  );
  const rest = replaceMatches(drawnIn, matchesOf(drawnIn, CONTROL, "gi"), ([control]) => move(control));
  const shown = frame([...moved, ...scripts.map(([script]) => script)].join("\n"));
  return moved.length > 0 ? rest.replace(PLACE, shown) : shown + rest;
}
