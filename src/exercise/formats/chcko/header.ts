// What `%path`, `%kind` and `%level` say. They are read as text, so that listing a course runs no code.
import { mapping, readSettings } from "../../../files/settings.ts";
import { type Header, headerShape } from "../header.ts";

/** In the order of chcko's numbers: our name, and how its English and German names start. */
const KINDS = Object.entries({
  problem: /^(prob|übung)/,
  text: /^text/,
  course: /^(course|kurs)/,
  example: /^(example|beispiel)/,
  summary: /^(summar|zusammen)/,
  formal: /^form/,
  fragment: /^fragment/,
  remark: /^(remark|bemerk)/,
  citation: /^[cz]itat/,
  definition: /^defin/,
  theorem: /^theorem/,
  corollary: /^[ck]oroll/,
  lemma: /^lemma/,
  proposition: /^propos/,
  axiom: /^axiom/,
  conjecture: /^(conject|vermut)/,
  claim: /^(claim|behaupt)/,
  identity: /^identit/,
  paradox: /^paradox/,
  meta: /^meta/,
});

function valueIn(template: string, name: string): string | undefined {
  const [, quoted, number] =
    new RegExp(`^[^\\S\\n]*%\\s*${name}\\s*=[^"'\\d\\n#]*(?:("[^"\\n]*"|'[^'\\n]*')|(\\d+))`, "m").exec(
      template,
    ) ?? [];
  return quoted?.slice(1, -1).trim() || number;
}

/** An item has no title, so the end of its path serves. */
export function titleOf(template: string): string | undefined {
  const title = valueIn(template, "path")?.split("/").slice(-2).join(": ");
  return title?.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

export function headerOf(template: string): Header {
  const [path, kind = "0", level] = ["path", "kind", "level"].map((name) => valueIn(template, name));
  const known = KINDS.find(([, start], index) => String(index) === kind || start.test(kind.toLowerCase()));
  const tags = [...new Set(path?.split("/").filter(Boolean))];
  return { title: titleOf(template), path, kind: known?.[0] ?? "text", level, tags };
}

const SETTING = /^#\s*psetgen:? +/;

/** Our own settings stand in comments, such as `# psetgen visibility: private`, which chcko passes over. */
export function settingsIn(module: string, file: string): Header {
  const lines = module.split("\n").map((line) => (SETTING.test(line) ? line.replace(SETTING, "") : ""));
  return readSettings(lines.join("\n"), mapping(headerShape), file).data;
}
