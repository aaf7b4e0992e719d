// Real arithmetic with many digits. Every operation refuses sizes that would take long.
import Decimal from "decimal.js";
import { type Arithmetic, type Basic, NoValue } from "./evaluate.ts";

const MAX_EXPONENT = 5000;

export class Reals implements Arithmetic<Decimal> {
  /** Set when a negative number's odd root was taken, on which textbooks disagree. */
  tookOddRoot = false;
  /** The power of ten of the largest term that was added, which says how much rounding can hide. */
  largestTerm = Number.NEGATIVE_INFINITY;
  readonly #Number: typeof Decimal;
  readonly #noise: Decimal;
  #pi: Decimal | undefined;

  constructor(digits: number) {
    this.#Number = Decimal.clone({ precision: digits });
    this.#noise = new Decimal(`1e-${digits - 6}`);
  }

  number(text: string): Decimal {
    return this.#checked(new this.#Number(text));
  }

  constant(name: "pi" | "i"): Decimal {
    if (name === "i") throw new NoValue("domain");
    this.#pi ??= this.#Number.acos(-1);
    return this.#pi;
  }

  operate(sign: "+" | "-" | "*" | "/" | "^", a: Decimal, b: Decimal): Decimal {
    if (sign === "/" && b.isZero()) throw new NoValue("pole");
    if ((sign === "+" || sign === "-") && !a.isZero() && !b.isZero()) {
      this.largestTerm = Math.max(this.largestTerm, a.e, b.e);
    }
    if (sign === "^") return this.#checked(this.#power(a, this.#snapped(b)));
    return this.#checked(a[({ "+": "plus", "-": "minus", "*": "times", "/": "div" } as const)[sign]](b));
  }

  apply(name: Basic, x: Decimal): Decimal {
    const limit = { exp: 1e4, sin: 1e12, cos: 1e12, factorial: 300 }[name as string];
    if (limit && x.abs().gt(limit)) throw new NoValue("range");
    if (name === "log" && x.isZero()) throw new NoValue("pole");
    if (name === "factorial") return this.#factorial(this.#snapped(x));
    if (name === "sign") return new this.#Number(Decimal.sign(x));
    // The library's series need not end for extreme arguments.
    if ((name === "atan" || name === "asin") && !x.isZero() && Math.abs(x.e) > 200)
      throw new NoValue("range");
    const argument = name === "floor" || name === "asin" ? this.#snapped(x) : x;
    const result = argument[name === "log" ? "ln" : name]();
    const isRoot = (name === "sin" || name === "cos") && x.abs().gt(1) && result.abs().lt(this.#noise);
    return this.#checked(isRoot ? new this.#Number(0) : result);
  }

  #checked(x: Decimal): Decimal {
    if (x.isNaN()) throw new NoValue("domain");
    if (!x.isFinite() || Math.abs(x.e) > MAX_EXPONENT) throw new NoValue("range");
    return x;
  }

  /** The whole number that rounding has just missed, as in 3 * (1/3). */
  #snapped(x: Decimal): Decimal {
    const whole = x.round();
    return x.minus(whole).abs().lte(this.#noise.times(whole.abs())) ? whole : x;
  }

  #power(base: Decimal, exponent: Decimal): Decimal {
    if (base.isZero() && exponent.isNegative()) throw new NoValue("pole");
    const size = base.isZero() || base.abs().eq(1) ? 0 : Math.abs(base.e) + 1;
    if (
      exponent.abs().gt(1e9) ||
      exponent
        .abs()
        .times(size)
        .gt(20 * MAX_EXPONENT)
    )
      throw new NoValue("range");
    if (exponent.isInteger() || base.gte(0)) return base.pow(exponent);
    for (let bottom = 3; bottom < 100; bottom += 2) {
      const top = this.#snapped(exponent.times(bottom));
      if (!top.isInteger()) continue;
      this.tookOddRoot = true;
      return base
        .abs()
        .pow(exponent)
        .times(top.mod(2).isZero() ? 1 : -1);
    }
    throw new NoValue("power");
  }

  #factorial(n: Decimal): Decimal {
    if (!n.isInteger()) throw new NoValue("domain");
    if (n.lt(0)) throw new NoValue("pole");
    let product = 1n;
    for (let factor = BigInt(n.toNumber()); factor > 1n; factor--) product *= factor;
    return this.number(String(product));
  }
}
