// Runs an exercise's R code in one job, and weaves the results into its text.
import type { Exercise, Files } from "../../../../model/exercise.ts";
import { type Draw, runScript } from "../../../../runtime/generator.ts";
import { rLiteral } from "../../../../runtime/r-literal.ts";
import { memoized } from "../../memoized.ts";
import { markupOf } from "../markup.ts";
import type { Line, RexamsSource } from "../source.ts";
import { chunkOutput } from "./chunk-output.ts";
import { type Code, codeIn, woven } from "./pieces.ts";
import { withoutMarks } from "./powers.ts";
import borrowing from "./r/borrowing.R?raw";
import chunk from "./r/chunk.R?raw";
import hooks from "./r/hooks.R?raw";
import inline from "./r/inline.R?raw";
import weaving from "./r/knit.R?raw";
import { borrows } from "./reuse.ts";

const PRELUDE = [weaving, inline, chunk, hooks, borrowing].join("\n");
const EVENT_MARK = "\ue010";
/** The place of a child document's chunk. */
const ASIDE = /\ue016(\d+)\ue016/g;

export interface Knitted {
  lines: Line[];
  files: Files;
  /** The variables that inline code prints as they are. */
  variables: { name: string; value: string | number; line: number }[];
}

function runnable(piece: Code) {
  const { code, line } = piece;
  if (piece.kind === "inline") return { code, line };
  const { name, options, label } = piece;
  return { code, line, name, options, label, borrows: borrows(piece) || undefined };
}

const programOf = memoized(({ file, source }: Exercise<RexamsSource>) => {
  const markup = markupOf(file);
  const pieces = markup.piecesOf(source.text);
  const list = rLiteral(codeIn(pieces).map(runnable));
  const packages = [
    "exams",
    ...(/knit|kable|opts_|include_graphics|_output|child/.test(list) ? ["knitr"] : []),
    ...(/base64|child/.test(list) ? ["base64enc"] : []),
  ];
  return { pieces, code: `.glue$knit(${list}, ${rLiteral(packages)}, "${markup.weaverOf(source.text)}")` };
});

export async function knit(exercise: Exercise<RexamsSource>, draw: Draw): Promise<Knitted> {
  const { pieces, code } = programOf(exercise);
  const { isLatex } = markupOf(exercise.file);
  const { stdout, files } = exercise.language
    ? await runScript(exercise, { code, prelude: PRELUDE, lineInFile: (line) => line }, draw)
    : { stdout: "", files: {} };
  // Each piece reports `n` first. Inline code ends with its value, and a chunk has the events of `chunk-output.ts`.
  const reports = stdout.split(`${EVENT_MARK}n`).map((report) => report.split(EVENT_MARK).slice(1));
  const own = codeIn(pieces).length;
  const withAsides = (text: string, after = 0): string =>
    text.replace(ASIDE, (_, digits) => {
      const number = Number(digits);
      const events = number > after ? reports[own + number] : undefined;
      return events ? withAsides(chunkOutput({ code: "", indent: "" }, events, isLatex), number) : "";
    });
  const variables: Knitted["variables"] = [];
  let at = 0;
  const resultOf = (piece: Code) => {
    const events = reports[++at] ?? [];
    if (piece.kind === "chunk") return withAsides(chunkOutput(piece, events, isLatex));
    const text = withAsides(events.at(-1)?.slice(1) ?? "");
    const [name, value] = [piece.code.trim(), withoutMarks(text)];
    const isNumber = /^-?\d+(\.\d+)?(e-?\d+)?$/.test(value);
    if (/^[\p{L}.][\p{L}\d._]*$/u.test(name))
      variables.push({ name, value: isNumber ? Number(value) : value, line: piece.line });
    return text;
  };
  return { lines: woven(pieces, resultOf), files, variables };
}
