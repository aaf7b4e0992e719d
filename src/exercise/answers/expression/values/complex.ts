// For expressions with i. It has a float's digits, and takes principal values.
import Complex from "complex.js";
import { type Arithmetic, type Basic, NoValue } from "./evaluate.ts";

function checked(z: Complex): Complex {
  if (!z.isFinite()) throw new NoValue("range");
  // A negative zero would put -4 below the cut, and its root at -2i.
  return new Complex(z.re + 0, z.im + 0);
}

function applied(name: Basic, z: Complex): Complex {
  if (name === "abs") return new Complex(z.abs(), 0);
  if (name !== "factorial") return name === "floor" ? z.floor(0) : z[name]();
  if (z.im !== 0 || !Number.isInteger(z.re) || z.re < 0 || z.re > 170) throw new NoValue("domain");
  return z.re === 0 ? Complex.ONE : z.mul(applied(name, z.sub(1)));
}

export const COMPLEX: Arithmetic<Complex> & { largestTerm: number } = {
  /** The size of the largest term that was added, which says how much rounding can hide. */
  largestTerm: 0,
  number: (text) => checked(new Complex(Number(text), 0)),
  constant: (name) => (name === "i" ? Complex.I : Complex.PI),
  operate(sign, a, b) {
    if (sign === "+" || sign === "-") this.largestTerm = Math.max(this.largestTerm, a.abs(), b.abs());
    return checked(a[({ "+": "add", "-": "sub", "*": "mul", "/": "div", "^": "pow" } as const)[sign]](b));
  },
  apply: (name, z) => checked(applied(name, z)),
};
