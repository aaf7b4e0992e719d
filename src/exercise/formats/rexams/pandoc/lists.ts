// Pandoc's lists that count by themselves, its definitions, and its blocks of lines.

const LETTERED = /^(\s{0,3}\(?)([a-zA-Z])(?=[.)] )/;
const EXAMPLE = /^(\s{0,3})\(@([\w-]*)\)(?= )/;

/** Pandoc counts on from a list's first letter, whatever the later ones say, and numbers `(@)` through the text. */
export function withCountedItems(text: string): string {
  const labels = new Map<string, number>();
  let [count, first, letter] = [0, "", ""];
  const lines = text.split("\n").map((line, at, all) => {
    const [mark, before, own = ""] = LETTERED.exec(line) ?? [];
    if (!mark) {
      if (/^\S/.test(line) && !all[at - 1]?.trim()) first = "";
      return line.replace(EXAMPLE, (_, indent, label) => {
        labels.set(label, ++count);
        return `${at > 0 && all[at - 1]?.trim() ? "\n" : ""}${indent}(${count})`;
      });
    }
    // "a) a) a)" is a list. An "a)" after "c)" starts another.
    const isRepeated = mark === first && /^[aA]$/.test(own) && !/[zZ]/.test(letter);
    letter = isRepeated ? String.fromCharCode(letter.charCodeAt(0) + 1) : own;
    first = mark;
    return before + letter + line.slice(mark.length);
  });
  return lines
    .join("\n")
    .replace(/\(@([\w-]+)\)/g, (whole, label) => (labels.has(label) ? `(${labels.get(label)})` : whole));
}

/** `| a line` keeps its end and its indentation, and `: a definition` goes under its term. */
export function withKeptLines(text: string): string {
  const paragraphs = text.split(/(\n[ \t]*\n)/).map((paragraph) => {
    const lines = paragraph.split("\n");
    if (lines.every((line) => /^\|(?: [^|]*)?$|^$/.test(line)) && paragraph.includes("| ")) {
      const indented = (line: string) =>
        line.slice(2).replace(/^ +/, (space) => "\u00a0".repeat(space.length));
      return lines
        .map((line) => line && `${indented(line)}<br>`)
        .join("\n")
        .replace(/<br>$/, "");
    }
    if (!/^ {0,2}[:~] +\S/.test(lines[1] ?? "") || lines[0]?.includes("|")) return paragraph;
    return paragraph.replace(/\n {0,2}[:~] +/g, "<br>\n\u2003");
  });
  return paragraphs.join("");
}
