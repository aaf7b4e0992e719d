import type Fraction from "fraction.js";
import { toFraction } from "../../../../model/decimal.ts";

/** What a unit means: a value in it is `(value + offset) * size` in base units. */
export interface Measure {
  size: Fraction;
  /** Only a lone °C or °F has one. */
  offset?: Fraction;
  /** The power of each base dimension. */
  dimensions: Record<string, number>;
  /** The symbols as they were understood, each with its power. */
  symbols: [string, number][];
}

export const ONE: Measure = { size: toFraction(1), dimensions: {}, symbols: [] };

export function raised(measure: Measure, power: number): Measure {
  if (power === 1) return measure;
  const dimensions = Object.entries(measure.dimensions).map(([name, own]) => [name, own * power]);
  return {
    size: Number.isInteger(power) ? measure.size.pow(power) : toFraction(measure.size.valueOf() ** power),
    dimensions: Object.fromEntries(dimensions),
    symbols: measure.symbols.map(([symbol, own]) => [symbol, own * power]),
  };
}

export function times(a: Measure, b: Measure): Measure {
  if (a === ONE) return b;
  const dimensions = { ...a.dimensions };
  for (const [name, power] of Object.entries(b.dimensions))
    dimensions[name] = (dimensions[name] ?? 0) + power;
  return { size: a.size.mul(b.size), dimensions, symbols: [...a.symbols, ...b.symbols] };
}

export function isSameKind(a: Measure, b: Measure, ignored?: string): boolean {
  return Object.keys({ ...a.dimensions, ...b.dimensions }).every(
    (name) => name === ignored || Math.abs((a.dimensions[name] ?? 0) - (b.dimensions[name] ?? 0)) < 1e-9,
  );
}

export function converted(value: Fraction, from: Measure, to: Measure): Fraction {
  const inBaseUnits = value.add(from.offset ?? 0).mul(from.size);
  return inBaseUnits.div(to.size).sub(to.offset ?? 0);
}

function written(
  { symbols }: Measure,
  write: (symbol: string, power: number) => string,
  dot: string,
): string {
  const below = symbols.filter(([, power]) => power < 0);
  const [[symbol, power] = ["", 0]] = below;
  const above = symbols.filter(([, own]) => own >= 0).map((pair) => write(...pair));
  if (below.length === 1 && above.length > 0) return `${above.join(dot)}/${write(symbol, -power)}`;
  return symbols.map((pair) => write(...pair)).join(dot);
}

/** A third has no decimal. */
const powerText = (power: number) =>
  Number.isInteger(power * 1000) ? String(power) : `(${toFraction(power).simplify().toFraction()})`;

export function unitText(measure: Measure): string {
  return written(measure, (symbol, power) => (power === 1 ? symbol : `${symbol}^${powerText(power)}`), "·");
}

const TEX: Record<string, string> = {
  Ω: "\\Omega ",
  μ: "\\mu ",
  "°": "{}^\\circ ",
  Å: "\\mathring{A}",
  "%": "\\%",
  $: "\\$",
  "£": "\\pounds ",
  "¥": "\\yen ",
  "€": "EUR",
  "₽": "RUB",
  "‰": "permille",
};

export function unitTex(measure: Measure): string {
  const upright = (symbol: string) => `\\mathrm{${symbol.replace(/[^\w]/gu, (sign) => TEX[sign] ?? sign)}}`;
  return written(
    measure,
    (symbol, power) => upright(symbol) + (power === 1 ? "" : `^{${powerText(power)}}`),
    "\\cdot ",
  );
}
