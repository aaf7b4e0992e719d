import fc from "fast-check";
import { expect, test } from "vitest";
import { maker } from "../../../../src/exercise/formats/rexams/maker.ts";
import { rexamsReader } from "../../../../src/exercise/formats/rexams/reader.ts";
import { faultsIn } from "../../../../src/model/fault.ts";

const PIECES = [
  ...String.raw`[[ ] ]( ) ![ ^[ [^a] { } $ $$ \( \[ \] \ \\ * ** | - --- > < <p> </p> <br> <!-- ~ ^ % # & , " a 1. (@) a)
  ##ANSWER1## \begin{itemize} \end{itemize} \item \begin{tabular}{l} \end{tabular} \multicolumn{2}{c} \textbf \bf \color
  \footnote \vspace \SI \verb| \begin{verbatim} \end{verbatim} \newcommand{\a} \a \includegraphics \url \Sexpr{ <<>>= @
  \begin{answerlist} \end{answerlist} \begin{solution} \exname{ \constructor \begin{toString} +-+ {=html} :`.split(
    /\s+/,
  ),
  ...["`", "`r ", "\n```\n", "\n```{r a}\n", " ", "\n", "\n\n", "\n    ", "\n* ", "\nAnswerlist\n---\n"],
];
const FILES = {
  "a.Rmd": (text) => `Question\n====\n${text}\n\nMeta-information\n====\nextype: num\nexsolution: 1`,
  "a.Rnw": (text) => `\\begin{question}\n${text}\n\\end{question}\n\\extype{num}\n\\exsolution{1}`,
};
/** The code is no part of what is tried here, so it prints nothing. */
const runner = { run: async () => ({ ok: true, stdout: "", files: {} }) };

/** The question's text, or nothing where a fault refuses it. Any other error is thrown on. */
async function questionOf(name, text) {
  const file = `exercises/${name}`;
  const bank = {
    files: [file],
    sources: new Set([file]),
    has: () => false,
    under: () => [],
    text: () => text,
  };
  try {
    const { exercise } = await rexamsReader.read(file, bank);
    expect(rexamsReader.withoutSolution(exercise).source.text.split("\n")).toHaveLength(
      text.split("\n").length,
    );
    return (await maker.instantiate(exercise, { seed: 1, lang: "en", runner })).context.text;
  } catch (error) {
    faultsIn(error);
    return "";
  }
}

test.each(Object.entries(FILES))(
  "any %s is read or refused, and shows no private mark",
  async (name, write) => {
    const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" });
    await fc.assert(
      fc.asyncProperty(texts, async (pieces) => {
        expect(await questionOf(name, write(pieces.join("")))).not.toMatch(
          /[\ue010-\ue01f]|undefined|\[object|native code/,
        );
      }),
      { seed: 16, numRuns: Number(process.env.FUZZ_RUNS ?? 600) },
    );
  },
);

test.each(["[[", "{", "\\textbf{", "\\begin{itemize}\\item ", "\\bf ", "<p>*\n", "a\n- "])(
  "100 kB of %j keep the words after them",
  async (piece) => {
    for (const [name, write] of Object.entries(FILES))
      expect(await questionOf(name, write(`${piece.repeat(100_000 / piece.length)}end`))).toContain("end");
  },
);
