import type { Fault } from "../../../model/fault.ts";
import type { Instance } from "../../../model/instance.ts";
import { mapPassages, passagesOf } from "../../formats/body.ts";
import { doubtsAbout } from "../../formats/flaws/leftovers.ts";
import { proofread } from "../../render/instance.ts";
import { phrasesOf } from "../../render/phrases.ts";
import { blanksIn } from "../../render/segments.ts";
import { renderTex } from "../../render/tex.ts";

const MOST_SHAPES = 20_000;

/** Other digits cannot break a text that renders, unless they are in a file's name. */
function shapeOf(text: string, instance: Instance): string {
  const mayLink = /\]\(|\]:|src|href/.test(text);
  const targets = mayLink ? [text.match(/(?:\]\(|\]:|src|href).*/g), Object.keys(instance.files)] : "";
  return `${text.replace(/\d\d+/g, "00").replace(/\d/g, "0")}${targets}`;
}

/**
 * Proofreads the instances of one exercise: it throws errors, and gives warnings. Rendering is most of a check's
 * work, so each sound shape is done once.
 */
export function proofreader(): (instance: Instance) => Fault[] {
  const sound = new Set<string>();
  return (instance) => {
    const isNew = (text: string) => !sound.has(shapeOf(text, instance));
    const phrases = instance.answers.flatMap(phrasesOf);
    const keys = instance.answers.flatMap(({ shown }) => (shown?.tex ? [`$${shown.tex}$`] : []));
    const fresh = [...passagesOf(instance).map(({ text }) => text), ...phrases, ...keys].filter(isNew);
    if (fresh.length === 0) return [];
    const onlyBlanks = (text: string) =>
      phrases.some(isNew) ? blanksIn(text).map(({ name }) => `[[${name}]]`) : [];
    proofread(mapPassages(instance, (text) => (isNew(text) ? text : onlyBlanks(text).join(" "))));
    for (const key of keys.filter(isNew)) renderTex(key.slice(1, -1), false, "paper");
    const doubts = doubtsAbout(instance, isNew);
    if (doubts.length === 0 && sound.size < MOST_SHAPES)
      for (const text of fresh) sound.add(shapeOf(text, instance));
    return doubts;
  };
}
