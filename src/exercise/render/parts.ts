// How an instance's parts are lettered and nested: (a), (a)(i), (a)(ii), (b).
import { partLetter } from "./part-letter.ts";

export interface PartPlace {
  index: number;
  /** What stands before its text: `(a)` or `(i)`. A question's only part has none. */
  counter: string;
  /** In full: `(a)(i)`. */
  label: string;
  /** A part that has some is their stem. */
  subparts: PartPlace[];
}

const NUMERALS = Object.entries({ c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 });

export function roman(number: number): string {
  const [letters, value] = NUMERALS.find(([, least]) => least <= number) ?? [];
  return value ? letters + roman(number - value) : "";
}

/** The lettered parts, each with its subparts. */
export function outlineOf(parts: { isSubpart?: boolean }[]): PartPlace[] {
  const outline: PartPlace[] = [];
  for (const [index, { isSubpart }] of parts.entries()) {
    const stem = isSubpart ? outline.at(-1) : undefined;
    const siblings = stem?.subparts ?? outline;
    const counter =
      parts.length > 1 ? `(${stem ? roman(siblings.length + 1) : partLetter(siblings.length)})` : "";
    siblings.push({ index, counter, label: (stem?.label ?? "") + counter, subparts: [] });
  }
  return outline;
}

/** One for each part, in their order. */
export function placesOf(parts: { isSubpart?: boolean }[]): PartPlace[] {
  return outlineOf(parts).flatMap((place) => [place, ...place.subparts]);
}

/** `html` gets each part with the markup of its subparts. */
export function nestedHtml<Part extends { isSubpart?: boolean }>(
  parts: Part[],
  html: (part: Part, place: PartPlace, subparts: string) => string,
): string {
  const joined = (places: PartPlace[]): string =>
    places.map((place) => html(parts[place.index] as Part, place, joined(place.subparts))).join("");
  return joined(outlineOf(parts));
}
