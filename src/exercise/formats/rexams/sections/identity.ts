// Writes an exercise's name and title into its meta-information, in lines that R/exams passes over or knows.
import type { Identity } from "../../format.ts";

export function withIdentity(text: string, identity: Identity, [file = ""]: string[]): string {
  const isLatex = /\.rnw$/i.test(file);
  const lineOf = (key: string) => new RegExp(`^(?:([ \\t%]*)\\\\${key}\\{|${key} *:).*\\n?`, "gim");
  const set = (before: string, key: string, value?: string) => {
    const pattern = lineOf(key.replace(/[[\]]/g, "\\$&"));
    const written = (start = "") =>
      value ? `${isLatex ? `${start}\\${key}{${value}}` : `${key}: ${value}`}\n` : "";
    // Banks use exextra[ID] for numbers of their own.
    const isOurs = (line: string) => key !== "exextra[id]" || line.includes(key);
    return before.match(pattern)?.some(isOurs)
      ? before.replace(pattern, (line, start) => (isOurs(line) ? written(start) : line))
      : before.replace(lineOf("extype"), (line, start) => written(start) + line);
  };
  const { id, formerly, title, followsFolder } = identity;
  const changes: [isWanted: unknown, key: string, value?: string][] = [
    [title, lineOf("extitle").test(text) ? "extitle" : "exname", title],
    [id, "exextra[id]", id],
    [formerly, "exextra[formerly]", formerly?.join("|")],
    [followsFolder, "exextra[visibility]"],
  ];
  const start = followsFolder ? text.replace(/^visibility: *(public|no-solution|private) *\n/m, "") : text;
  return changes.reduce(
    (before, [isWanted, ...change]) => (isWanted ? set(before, ...change) : before),
    start,
  );
}
