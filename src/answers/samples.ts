// Texts with a known verdict, so that any answer can test itself.
import type { Answer, Numeric, Precision } from "../exercise/answer.ts";
import { toFigures, toFraction } from "../exercise/decimal.ts";
import { targetOf } from "./number/compare.ts";

/** Each is absent where the type has no such text. Under `check`, the author's function may disagree with `wrong`. */
export interface Samples {
  right?: string;
  wrong?: string;
  unreadable?: string;
}

/** Far outside any margin, with the figures that are asked for. */
function farFrom(key: Numeric | undefined, precision: Precision): string {
  const { margin } = targetOf(key ?? 0, precision);
  const reach = toFraction(key ?? 0).abs();
  return toFigures(reach.add(margin).mul(3).add(1), precision.figures ?? 6);
}

function wrongText(answer: Answer): string | undefined {
  switch (answer.type) {
    case "number":
      return farFrom(answer.key, answer);
    case "quantity":
      return `${farFrom(answer.key, answer)} ${answer.unit}`;
    case "list":
      return [...(answer.key ?? []), 0].map((key) => farFrom(key, answer)).join("; ");
    case "matrix":
      return (answer.key ?? [[0]]).map((row) => row.map((key) => farFrom(key, answer)).join(" ")).join("; ");
    case "expression":
      return `(${answer.shown?.text ?? 0})*7 + pi*${answer.variables[0] ?? "x"}`;
    case "text":
      return answer.pattern === undefined ? `not ${answer.key?.join(" ")}` : undefined;
    case "choice":
      return answer.options.find(({ value }) => value !== answer.key)?.value;
    case "choices": {
      const others = answer.options.map(({ value }) => value).filter((value) => !answer.key?.includes(value));
      return others.length > 0 ? JSON.stringify(others) : undefined;
    }
    default:
      return undefined;
  }
}

export function samplesOf(answer: Answer): Samples {
  const takesAnyText = ["text", "essay", "code"].includes(answer.type);
  return { right: answer.shown?.text, wrong: wrongText(answer), unreadable: takesAnyText ? undefined : "(?" };
}
