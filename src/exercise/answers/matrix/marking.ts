import type { AnswerOf } from "../../../model/answer.ts";
import { numberTex } from "../../../model/decimal.ts";
import type { Marking } from "../contract/marking.ts";
import { judgeMultiple, zeroKey } from "../list/multiple.ts";
import { orExpressions } from "../list/or-expressions.ts";
import { judgeEach, readSeveral } from "../list/several.ts";
import { requireFigures } from "../number/compare.ts";
import { decimalText, localTex, type TypedNumber } from "../number/read.ts";
import { keyText } from "../number/show.ts";
import { cellsOf, matrixTex } from "./rows.ts";
import { readRows, wrongShape } from "./shape.ts";

const matrixText = (rows: string[][]) => rows.map((row) => row.join(" ")).join("; ");

const ofNumbers: Marking<AnswerOf<"matrix">, TypedNumber[][]> = {
  prepare(answer) {
    if (answer.multiple && answer.key?.flat().every((key) => Number(key) === 0)) throw zeroKey();
    return answer;
  },
  async following(answer, formula) {
    const rows = cellsOf(formula);
    const found = (await import("../number/follow.ts")).numbersFrom(answer, answer.key.flat(), rows.flat());
    return found && { ...answer, ...found, key: rows.map(({ length }) => found.key.splice(0, length)) };
  },
  read(answer, typed, lang) {
    const rows = readRows<TypedNumber>(answer, typed, lang, {
      readRow: (line, expected) => readSeveral(line, expected, lang) ?? [],
      times: (factor, { value }) => ({
        value: factor.value.mul(value),
        text: factor.value.mul(value).toFraction(),
      }),
    });
    for (const number of rows.flat()) requireFigures(number, answer, lang);
    const cells = (write: (number: TypedNumber) => string) => rows.map((row) => row.map(write));
    return {
      value: rows,
      read: matrixText(cells(({ text }) => text)),
      tex: matrixTex(cells(({ text }) => localTex(text, lang))),
      plain: matrixText(cells(({ value }) => decimalText(value))),
    };
  },
  judge(answer, rows, lang) {
    const judge = answer.multiple ? judgeMultiple : judgeEach;
    return wrongShape(answer.key, rows, lang) ?? judge(answer.key.flat(), rows.flat(), answer, lang);
  },
  show(answer) {
    const rows = answer.key.map((row) => row.map((key) => keyText(key, answer)));
    return { text: matrixText(rows), tex: matrixTex(rows.map((row) => row.map(numberTex))) };
  },
};

export const marking: typeof ofNumbers = {
  ...ofNumbers,
  variant({ of, multiple }) {
    if (!of && !multiple) return undefined;
    return import("./of-expressions.ts").then(({ ofExpressions }) =>
      of ? ofExpressions : orExpressions(ofNumbers, ofExpressions),
    );
  },
};
