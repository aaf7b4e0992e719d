import type { Language } from "../../exercise/exercise.ts";
import { Fault } from "../../exercise/fault.ts";
import { lineAt, segmentsOf } from "../../render/segments.ts";
import type { Section } from "./source.ts";

const HEADINGS = {
  question: "question|frage|pregunta",
  hint: "hint|hinweis|hinweise|tipp|indice|pista",
  solution: "solution|lösung|lösungen|solución|soluciones",
};
const SPACE = String.raw`[^\S\n]`;
const WORD = `(${Object.values(HEADINGS).join("|")})s?`;
const NUMBER = String.raw`${SPACE}+\(?\w{1,2}\)?`;
/** What `withoutComments` leaves of a comment. */
const COMMENT = String.raw`${SPACE}*#<!\n*>#`;
// Near misses such as "### Solutions" count too. As plain headings they would print the solution on the paper.
const HEADING = new RegExp(
  `^ {0,3}#{1,3}${SPACE}*${WORD}(?:${NUMBER})?(?:${SPACE}*[:.])?(?:${SPACE}*#+)?(?:${COMMENT})*${SPACE}*$`,
  "gim",
);
const GENERATOR = /^( *)(?:`{3,}|~{3,})[^\S\n]*\{?(\S+)[^\S\n]+generate\}?[^\S\n]*\n/i;
const LANGUAGES: Record<string, Language> = { python: "python", python3: "python", py: "python", r: "r" };

export interface Generator {
  language: Language;
  code: string;
  line: number;
}

/** Takes the generator out, and leaves empty lines so that the others keep their numbers. */
export function splitGenerator(text: string, line: number): { generator?: Generator; rest: string } {
  let generator: Generator | undefined;
  const pieces = segmentsOf(text).map(({ kind, source, start }) => {
    const [opening, indent = "", name = ""] = (kind === "code" && GENERATOR.exec(source)) || [];
    if (!opening) return source;
    const place = { line: lineAt({ text, line }, start) };
    const language = LANGUAGES[name.toLowerCase()];
    if (generator)
      throw new Fault("there is a second generator", { ...place, hint: "Put all the code in one." });
    if (!language)
      throw new Fault(`a generator cannot be in "${name}"`, { ...place, hint: "Use python or r." });
    const closing = /(^|\n)[ \t]*(`{3,}|~{3,})[ \t]*$/;
    if (!closing.test(source))
      throw new Fault("the generator never ends", { ...place, hint: "Close it with a line of ```." });
    const code = source
      .slice(opening.length)
      .replace(closing, "")
      .replace(new RegExp(`^${indent}`, "gm"), "");
    // Code pasted from a web page is often indented with no-break spaces.
    const spaced = code.replace(/^[ \u00a0]+/gm, (spaces) => " ".repeat(spaces.length));
    generator = { language, code: spaced, line: (place.line ?? 0) + 1 };
    return source.replace(/[^\n]/g, "");
  });
  return { generator, rest: pieces.join("") };
}

export function splitSections(text: string, line: number): Section[] {
  const code = segmentsOf(text).filter(({ kind }) => kind === "code");
  const headings = [...text.matchAll(HEADING)].filter(
    ({ index }) => !code.some(({ start, source }) => index > start && index < start + source.length),
  );
  const section = (kind: Section["kind"], from: number, to: number | undefined): Section => {
    const whole = text.slice(from, to);
    const skipped = /^\s*\n/.exec(whole)?.[0].length ?? 0;
    return {
      kind,
      text: whole.slice(skipped).trimEnd(),
      line: lineAt({ text, line }, from + skipped) ?? line,
    };
  };
  const kindOf = (word: string) =>
    Object.entries(HEADINGS).find(([, words]) =>
      words.split("|").includes(word.toLowerCase()),
    )?.[0] as Section["kind"];
  return [
    section("context", 0, headings[0]?.index),
    ...headings.map((heading, index) =>
      section(kindOf(heading[1] ?? ""), heading.index + heading[0].length, headings[index + 1]?.index),
    ),
  ];
}

/** Comments are the author's own, and reach nobody. Their lines stay, as a template comment. */
export function withoutComments(text: string): string {
  return segmentsOf(text)
    .map(({ kind, source }) =>
      kind === "code" && source.startsWith("<!--") ? `#<!${source.replace(/[^\n]/g, "")}>#` : source,
    )
    .join("");
}
