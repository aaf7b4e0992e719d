// Which `.Rmd` and `.Rnw` files are exercises, and which are child documents.
import { posix } from "pathe";
import { faultsIn } from "../../../../model/fault.ts";
import { isSetAside } from "../../bank-files.ts";

export const DOCUMENT = /\.r(md|nw)$/i;
const KNITS = /\bchild\s*[=:]|\bknit_(?:child|expand)\b|\\SweaveInput/;
const DOCUMENT_NAME = /["'{,;\s]([^"'{}\n,;:]{1,200}\.r(?:md|nw))(?=["'},;\s])/gi;

function isRmdExercise(path: string): boolean {
  return /\.rmd$/i.test(path) && !isSetAside(path) && !/(^|\/)readme\.rmd$/i.test(path);
}

/** The documents that a text may knit into itself, as it names them. */
function childrenNamedIn(text: string): string[] {
  if (!KNITS.test(text)) return [];
  const names = text
    .split("\n")
    .filter((line) => /\.r(md|nw)/i.test(line))
    .flatMap((line) => [...`${line}\n`.matchAll(DOCUMENT_NAME)]);
  return [
    ...new Set(
      names.map(([, name = ""]) =>
        name
          .trim()
          .replace(/^.*[=(]\s*/, "")
          .normalize("NFC"),
      ),
    ),
  ];
}

/** The texts of the child documents that a text may knit, and of theirs, by the names that it has for them. */
export function childrenOf(text: string, read: (name: string) => string | undefined): Map<string, string> {
  const children = new Map<string, string>();
  const names = new Set(childrenNamedIn(text));
  for (const name of names) {
    const child = read(name);
    if (child === undefined) continue;
    children.set(name, child);
    for (const other of childrenNamedIn(child)) names.add(other);
  }
  return children;
}

/** An `.Rnw` file may be any Sweave document, and gives way to its `.Rmd` twin. A mere child is no exercise. */
export function exercisesAmong(files: readonly string[], read: (file: string) => string): string[] {
  const textOf = (file: string) => {
    try {
      return read(file);
    } catch (error) {
      // Whoever reads it as an exercise reports the fault.
      faultsIn(error);
      return "\\extype";
    }
  };
  const documents = files.filter((file) => DOCUMENT.test(file));
  const texts = new Map(documents.map((file) => [file, textOf(file)]));
  const children = new Set([...texts.values()].flatMap(childrenNamedIn).map((name) => posix.basename(name)));
  const twins = new Set(documents.filter(isRmdExercise).map((file) => file.slice(0, -4)));
  return documents.filter((file) => {
    const text = texts.get(file) ?? "";
    if (isRmdExercise(file)) return text.includes("extype") || !children.has(posix.basename(file));
    return (
      /\.rnw$/i.test(file) && !isSetAside(file) && !twins.has(file.slice(0, -4)) && text.includes("\\extype")
    );
  });
}
