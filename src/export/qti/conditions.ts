// Pieces of a QTI 1.2 item, in the shapes that Canvas writes itself and so reads back.
import type { Range } from "../../exercise/answers/portable.ts";
import { magnitude, powerOfTen, toFixed, toFraction, toShort } from "../../model/decimal.ts";
import { middleOf, roundedDown, roundedUp } from "../questions/ranges.ts";
import { leaf, node } from "../xml.ts";

/** What a float holds without loss. */
export const FIGURES = 15;
export const RESPONSE = "response1";

export function material(text: string, type: "html" | "plain"): string {
  return node("material", {}, leaf("mattext", text, { texttype: `text/${type}` }));
}

/** The importer takes off bare wrappers, and then escapes a lone text once more. An attribute keeps this one on. */
export function wrapped(html: string): string {
  return material(`<div class="psetgen">${html}</div>`, "html");
}

export function equals(value: string, respident = RESPONSE): string {
  return leaf("varequal", value, { respident });
}

export function condition(goesOn: boolean, tests: string | string[], ...effects: string[]): string {
  return node("respcondition", { continue: goesOn ? "Yes" : "No" }, node("conditionvar", {}, tests), effects);
}

export const FULL_SCORE = leaf("setvar", 100, { action: "Set", varname: "SCORE" });

export function shareOfScore(parts: number): string {
  return leaf("setvar", (100 / parts).toFixed(2), { action: "Add", varname: "SCORE" });
}

export function showing(feedback: string): string {
  return node("displayfeedback", { feedbacktype: "Response", linkrefid: feedback });
}

export function feedbackNode(ident: string, html: string): string {
  // The importer keeps only the first block of an answer's feedback.
  return node("itemfeedback", { ident }, node("flow_mat", {}, wrapped(html)));
}

const bound = (name: string, value: string) => leaf(name, value, { respident: RESPONSE });

/** The tests of which one must hold. */
export function rangeTests(range: Range): (string | string[])[] {
  const [least, most] = [roundedDown(range.least, FIGURES), roundedUp(range.most, FIGURES)];
  const within = [bound("vargte", least), bound("varlte", most)];
  const whole = least === most ? node("or", {}, equals(least), node("and", {}, within)) : within;
  if ([least, most].every((end) => toFraction(end).mul(10_000).d === 1n)) return [whole];
  // Canvas rounds what is typed to four decimals, unless an answer has a precision. This one lies inside the range.
  const middle = middleOf(range);
  const inside = toFraction(toShort(middle.n === 0n ? range.most.div(2) : middle, FIGURES));
  const decimals = FIGURES - magnitude(inside);
  const [value = "", below = "", above = ""] = [0, -5, 5].map((steps) =>
    toFixed(inside.add(powerOfTen(-decimals).mul(steps)), decimals),
  );
  return [
    whole,
    node("or", {}, equals(value), node("and", {}, bound("vargt", below), bound("varlte", above))),
  ];
}
