import type { AnswerOf } from "../../../model/answer.ts";
import type { Marking } from "../contract/marking.ts";
import { treeTex, treeText } from "../expression/syntax/print.ts";
import type { Tree } from "../expression/syntax/tree.ts";
import { plainText, requireShort } from "../expression/typed.ts";
import {
  areReadable,
  formulaReader,
  judgeFormulas,
  preparedFormulas,
  shownFormulas,
} from "../list/formulas.ts";
import { cellsOf, matrixTex } from "./rows.ts";
import { readRows, wrongShape } from "./shape.ts";

const matrixText = (rows: string[][]) => rows.map((row) => row.join(", ")).join("; ");

export const ofExpressions: Marking<AnswerOf<"matrix">, Tree[][]> = {
  prepare: (answer) =>
    answer.key
      ? preparedFormulas(answer, answer.key.flat(), answer.mistakes?.flatMap(({ key }) => key.flat()) ?? [])
      : answer,
  read(answer, typed, lang) {
    requireShort(typed, answer.key?.flat().join("; "), lang);
    const rows = readRows<Tree>(answer, typed, lang, {
      readRow: formulaReader(answer, answer.key?.flat(), lang),
      times: (factor, entry) => ({ kind: "*", args: [factor, entry] }),
    });
    const cells = (write: (tree: Tree) => string) => rows.map((row) => row.map(write));
    return {
      value: rows,
      read: matrixText(cells(treeText)),
      tex: matrixTex(cells((tree) => treeTex(tree, lang))),
      plain: matrixText(cells(plainText)),
    };
  },
  judge: (answer, rows, lang) =>
    wrongShape(answer.key, rows, lang) ?? judgeFormulas(answer, answer.key.flat(), rows.flat(), lang),
  show(answer, lang) {
    const rows = answer.key.map((row) => shownFormulas(answer, row, lang));
    const texts = rows.map((row) => `[${row.map(({ text }) => text).join(", ")}]`);
    return { text: `[${texts.join(", ")}]`, tex: matrixTex(rows.map((row) => row.map(({ tex }) => tex))) };
  },
  async following(answer, formula) {
    const key = cellsOf(formula);
    return areReadable(answer, key.flat()) ? { ...answer, key } : undefined;
  },
};
