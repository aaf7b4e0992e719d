// Evaluates a tree in any arithmetic. The rarer functions are defined here once, by the basic ones.
import { TRIGONOMETRIC } from "../syntax/names.ts";
import type { Tree } from "../syntax/tree.ts";

export type Basic =
  "exp" | "log" | "sqrt" | "sin" | "cos" | "atan" | "asin" | "abs" | "sign" | "floor" | "factorial";

export interface Arithmetic<N> {
  number(text: string): N;
  constant(name: "pi" | "i"): N;
  operate(sign: "+" | "-" | "*" | "/" | "^", a: N, b: N): N;
  apply(name: Basic, x: N): N;
}

/** An expression has no value at a point: outside its domain or a power's, at a pole, or past what can be computed. */
export class NoValue {
  readonly reason: "domain" | "power" | "pole" | "range";

  constructor(reason: NoValue["reason"]) {
    this.reason = reason;
  }
}

const RECIPROCALS: Record<string, string> = {
  cot: "tan",
  sec: "cos",
  csc: "sin",
  coth: "tanh",
  sech: "cosh",
  csch: "sinh",
};

function applied<N>(name: string, args: N[], arithmetic: Arithmetic<N>): N {
  const by = (sign: "+" | "-" | "*" | "/" | "^") => (a: N, b: N) => arithmetic.operate(sign, a, b);
  const [add, sub, mul, div, pow] = [by("+"), by("-"), by("*"), by("/"), by("^")];
  const f = (other: string, ...values: N[]) => applied(other, values, arithmetic);
  const [zero, one, two] = [arithmetic.number("0"), arithmetic.number("1"), arithmetic.number("2")];
  const [x = zero, y] = args;
  const reciprocal = RECIPROCALS[name];
  if (reciprocal) return div(one, f(reciprocal, x));
  const inverted = TRIGONOMETRIC.includes(name.slice(1)) && RECIPROCALS[name.slice(1)];
  if (inverted) return f(`a${inverted}`, div(one, x));
  switch (name) {
    case "log":
      return y === undefined ? arithmetic.apply("log", x) : div(f("log", x), f("log", y));
    case "cbrt":
    case "root":
      return pow(x, div(one, y ?? arithmetic.number("3")));
    case "tan":
      return div(f("sin", x), f("cos", x));
    case "acos":
      return sub(div(arithmetic.constant("pi"), two), f("asin", x));
    case "sinh":
    case "cosh": {
      const grown = f("exp", x);
      return div((name === "sinh" ? sub : add)(grown, div(one, grown)), two);
    }
    case "tanh":
      return div(f("sinh", x), f("cosh", x));
    case "asinh":
    case "acosh":
      return f("log", add(x, f("sqrt", (name === "asinh" ? add : sub)(mul(x, x), one))));
    case "atanh":
      return div(f("log", div(add(one, x), sub(one, x))), two);
    case "ceil":
      return sub(zero, f("floor", sub(zero, x)));
    case "binomial":
      return div(f("factorial", x), mul(f("factorial", y ?? zero), f("factorial", sub(x, y ?? zero))));
    case "max":
    case "min":
      return args.reduce((a, b) => div((name === "max" ? add : sub)(add(a, b), f("abs", sub(a, b))), two));
    default:
      return arithmetic.apply(name as Basic, x);
  }
}

/** The value of each variable, as a decimal. */
export type Point = ReadonlyMap<string, string>;

export function evaluate<N>(tree: Tree, point: Point, arithmetic: Arithmetic<N>): N | NoValue {
  const value = (node: Tree): N => {
    switch (node.kind) {
      case "number":
        return arithmetic.number(node.text);
      case "variable":
        return arithmetic.number(point.get(node.name) ?? "0");
      case "constant":
        return node.name === "e"
          ? arithmetic.apply("exp", arithmetic.number("1"))
          : arithmetic.constant(node.name);
      case "negative":
        return arithmetic.operate("-", arithmetic.number("0"), value(node.args[0]));
      case "call":
        return applied(node.name, node.args.map(value), arithmetic);
      default: {
        const [left, right] = node.args;
        const isExponential = node.kind === "^" && left.kind === "constant" && left.name === "e";
        return isExponential
          ? arithmetic.apply("exp", value(right))
          : arithmetic.operate(node.kind, value(left), value(right));
      }
    }
  };
  try {
    return value(tree);
  } catch (error) {
    if (error instanceof NoValue) return error;
    throw error;
  }
}
