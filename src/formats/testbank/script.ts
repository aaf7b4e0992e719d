import { Fault } from "../../exercise/fault.ts";
import { lineAt } from "../../render/segments.ts";

export type SectionName = "exercise" | "solution";

export interface TestBankSource {
  script: string;
}

const SECTION = /#<\s*([#^])\s*(exercise|solution)\s*>#(.*?)#<\s*\/\s*\2\s*>#/gs;
const VALUE = /#<\s*&?\s*(ID|SEED)\s*>#/g;

export function hasSection(script: string, name: SectionName): boolean {
  return [...script.matchAll(SECTION)].some((match) => match[2] === name);
}

export function codeOnlyIn(script: string, name: SectionName): string {
  return [...script.matchAll(SECTION)]
    .flatMap(([, sign, section, code]) => ((section === name) === (sign === "#") ? [code] : []))
    .join("\n");
}

/** The script as it runs for one section. The other leaves empty lines, so errors keep their line numbers. */
export function scriptFor(script: string, name: SectionName): string {
  return script.replace(SECTION, (_, sign: string, section: string, code: string) =>
    (section === name) === (sign === "#") ? code : code.replace(/[^\n]/g, ""),
  );
}

export function filledIn(script: string, id: string, seed: number): string {
  return script.replace(VALUE, (_, name) => (name === "ID" ? id : String(seed)));
}

export function checkTags(script: string, file: string): void {
  const rest = filledIn(scriptFor(script, "exercise") + scriptFor(script, "solution"), "", 1);
  const stray = /#<\s*[#^/]?\s*\w+\s*>#/.exec(rest)?.[0];
  if (!stray) return;
  throw new Fault(`the tag ${stray} is unknown, or its section is not closed`, {
    file,
    line: lineAt({ text: script, line: 1 }, script.indexOf(stray)),
    hint: "The tags are ID, SEED, #exercise … /exercise and #solution … /solution.",
  });
}
