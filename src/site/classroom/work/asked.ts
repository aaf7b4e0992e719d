// Whether a saved answer still belongs to the question on the page, which a new deployment may have changed.
import type { Instance } from "../../../model/instance.ts";
import { hashOf } from "../../../model/versions/hash.ts";
import { type Card, type Drawn, isCurrent } from "../../records.ts";
import type { Blank } from "../history/records.ts";

export type Asked = NonNullable<Blank["asked"]>;

/** A mended key leaves the text as it was, and a mended sentence the values. New numbers change both. */
export function askedBy({ instance: { context, parts, answers, files }, hosted }: Drawn): Asked {
  const text = [context, ...parts.map(({ question }) => question)].map((each) => each.text).join("\n");
  const values = [(text.match(/\d+/g) ?? []).sort(), answers.map(({ key }) => key)];
  // The numbers may be in a plot or a data file alone.
  const shown = Object.entries({ ...files, ...hosted }).filter(([name]) => text.includes(name));
  return { text: hashOf([text, shown]).slice(0, 12), values: hashOf(values).slice(0, 12) };
}

/** `edited` is the same question in another version of the exercise. `other` has other numbers. */
export function compare(
  blank: Blank,
  card: Card,
  instance: Instance,
  now: Asked,
): "same" | "edited" | "other" {
  const { asked, exerciseVersion, seed, lang } = blank;
  // A draft may be older than the noting of versions.
  const isSameVersion = exerciseVersion === "" || isCurrent(card, exerciseVersion);
  const isAlike = asked?.text === now.text || asked?.values === now.values || card.generators.length === 0;
  const isComparable = asked !== undefined && lang === instance.lang;
  if (isAlike || (!isComparable && isSameVersion && seed === instance.seed))
    return isSameVersion ? "same" : "edited";
  return "other";
}
