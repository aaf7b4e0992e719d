// A cloze item of the type "verbatim" is written in Moodle's own syntax: `:NUMERICAL:=2.2:0.1~%50%1.9:0.1#Why`.
import { Fault } from "../../../../model/fault.ts";
import { escapedExceptStars } from "../../wildcards.ts";
import type { AnswerItem } from "./item.ts";
import { numberIn, numberItem, textItem } from "./keys.ts";

interface Alternative {
  text: string;
  percent: number;
  feedback?: string;
}

function alternativeOf(source: string): Alternative {
  const [, mark = "", rest = ""] = /^\s*(=|%-?[\d.]+%)?(.*)/s.exec(source) ?? [];
  const [text = "", feedback] = rest
    .split(/(?<![\\&])#/)
    .map((part) => part.replace(/\\([}#~/"\\])/g, "$1").trim());
  return { text, feedback, percent: mark === "=" ? 100 : Number(mark.slice(1, -1)) };
}

function unusable(source: string, cause: string): Fault {
  return new Fault(`the verbatim item "${source.slice(0, 60)}" ${cause}`, {
    hint: "Use num, string, schoice or mchoice in exclozetype.",
  });
}

function numerical({ text }: Alternative) {
  const [key = "", tolerance = "0"] = text.split(":");
  return numberItem(key, Math.abs(Number(numberIn(tolerance, "the tolerance"))));
}

export function moodleItem(source: string): AnswerItem {
  const [, type = "", list = ""] = /^\{?\d*:(\w+):(.*?)(?:(?<!\\)\})?$/s.exec(source) ?? [];
  const all = list
    .split(/(?<!\\)~/)
    .filter(Boolean)
    .map(alternativeOf);
  const options = all.map(({ text, feedback }) => ({ label: text, feedback }));
  if (/^(MULTIRESPONSE|MR)/.test(type))
    return { type: "choices", isRight: all.map(({ percent }) => percent > 0), options };
  const [right, ...others] = all.filter(({ percent }) => percent >= 100);
  if (!right) throw unusable(source, "has no answer for full marks");
  if (/^(MULTICHOICE|MC)/.test(type))
    return { type: "choice", isRight: all.map(({ percent }) => percent >= 100), options };
  const known = all.filter(({ percent, feedback, text }) => percent < 100 && feedback && text !== "*");
  const mistakes = <Key>(keyOf: (alternative: Alternative) => Key) =>
    known.map((alternative) => ({ key: keyOf(alternative), message: alternative.feedback ?? "" }));
  if (/^(SHORTANSWER|SA|MW)/.test(type)) {
    const texts = [right, ...others].map(({ text }) => text);
    const item = { ...textItem(texts, type.endsWith("C")), mistakes: mistakes(({ text }) => [text]) };
    if (!texts.some((text) => text.includes("*"))) return item;
    const patterns = texts.map((text) => escapedExceptStars(text).replaceAll("*", ".*"));
    return { ...item, pattern: patterns.join("|") };
  }
  if (!/^(NUMERICAL|NM)$/.test(type)) throw unusable(source, "is of no type that can be marked");
  if (others.length > 0) throw unusable(source, "gives full marks to several numbers");
  return { ...numerical(right), mistakes: mistakes((alternative) => numerical(alternative).key ?? 0) };
}
