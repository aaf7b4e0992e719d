import { Fault } from "../../../model/fault.ts";
import { type Alternative, matchesOf, replaceMatches } from "../../render/closings.ts";
import { lineAt } from "../../render/segments.ts";

export type SectionName = "exercise" | "solution";

export interface TestBankSource {
  script: string;
}

const SECTIONS = ["exercise", "solution"].map((name): Alternative => {
  const closing = String.raw`#<\s*/\s*${name}\s*>#`;
  return [String.raw`#<\s*([#^])\s*(${name})\s*>#(.*?)${closing}`, closing];
});
const VALUE = /#<\s*(?:&\s*)?(ID|SEED)\s*>#/g;

function sectionsIn(script: string) {
  return [...matchesOf(script, SECTIONS, "gs")];
}

function partsOf(match: RegExpExecArray) {
  const [sign, section, code = ""] = match.slice(1).filter((group) => group !== undefined);
  return { section, code, isFor: (name: SectionName) => (section === name) === (sign === "#") };
}

export function hasSection(script: string, name: SectionName): boolean {
  return sectionsIn(script).some((match) => partsOf(match).section === name);
}

export function codeOnlyIn(script: string, name: SectionName): string {
  return sectionsIn(script)
    .map(partsOf)
    .flatMap(({ code, isFor }) => (isFor(name) ? [code] : []))
    .join("\n");
}

/** The script as it runs for one section. The other leaves empty lines, so errors keep their line numbers. */
export function scriptFor(script: string, name: SectionName): string {
  return replaceMatches(script, sectionsIn(script), (match) => {
    const { code, isFor } = partsOf(match);
    return isFor(name) ? code : code.replace(/[^\n]/g, "");
  });
}

export function filledIn(script: string, id: string, seed: number): string {
  return script.replace(VALUE, (_, name) => (name === "ID" ? id : String(seed)));
}

export function checkTags(script: string, file: string): void {
  const rest = filledIn(scriptFor(script, "exercise") + scriptFor(script, "solution"), "", 1);
  const stray = /#<\s*(?:[#^/]\s*)?\w+\s*>#/.exec(rest)?.[0];
  if (!stray) return;
  throw new Fault(`the tag ${stray} is unknown, or its section is not closed`, {
    file,
    line: lineAt({ text: script, line: 1 }, script.indexOf(stray)),
    hint: "The tags are ID, SEED, #exercise … /exercise and #solution … /solution.",
  });
}
