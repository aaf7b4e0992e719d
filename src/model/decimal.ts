// Exact arithmetic on keys and typed numbers. Text, keys and marking all round here, so they agree.
import Fraction from "fraction.js";
import type { Numeric } from "./answer.ts";

export function powerOfTen(exponent: number): Fraction {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Fraction(1n, power) : new Fraction(power, 1n);
}

function digitCount(x: number): number {
  return x.toExponential().replace(/e.*|\D/g, "").length;
}

/** The short decimal that a float stands for: 0.415 for 0.414999999999992. Undefined for 2/3 or pi. */
export function shortDecimal(x: number): number | undefined {
  if (Number.isSafeInteger(x) || digitCount(x) <= 12) return x;
  // Noise shows as a long run of zeros or nines. The fewer digits are trusted, the longer it must be.
  for (const [trusted, kept] of [
    [15, 12],
    [12, 8],
    [10, 4],
  ] as const) {
    const rounded = Number(x.toPrecision(trusted));
    const isNoise = trusted === 15 || (digitCount(x) > 14 && Math.abs(x - rounded) < 1e-6);
    if (isNoise && Number.isFinite(rounded) && digitCount(rounded) <= kept) return rounded;
  }
  return undefined;
}

/** Whether this is a float whose last digits mean nothing. */
export function isApproximate(value: Numeric): boolean {
  return typeof value === "number" && (shortDecimal(value) === undefined || Math.abs(value) >= 2 ** 53);
}

export function toFraction(value: Numeric): Fraction {
  const text = typeof value === "number" ? String(shortDecimal(value) ?? value) : value;
  const [top = "", bottom] = text.split("/");
  if (bottom) return new Fraction(BigInt(top), BigInt(bottom));
  const [mantissa = "", exponent = "0"] = top.split("e");
  const [whole = "", decimals = ""] = mantissa.split(".");
  return new Fraction(BigInt(whole + decimals), 1n).mul(powerOfTen(Number(exponent) - decimals.length));
}

/** The power of ten of the first digit. */
export function magnitude(x: Fraction): number {
  if (x.n === 0n) return 0;
  const estimate = String(x.n).length - String(x.d).length;
  return x.abs().lt(powerOfTen(estimate)) ? estimate - 1 : estimate;
}

/** Rounds halves away from zero, as students do. */
export function toFixed(x: Fraction, decimals: number): string {
  const scaled = x.abs().mul(powerOfTen(decimals));
  const units = (2n * scaled.n + scaled.d) / (2n * scaled.d);
  const sign = x.s < 0n && units > 0n ? "-" : "";
  if (decimals <= 0) return `${sign}${units * 10n ** BigInt(-decimals)}`;
  const digits = String(units).padStart(decimals + 1, "0");
  return `${sign}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

export function toScientific(x: Fraction, figures: number): string {
  const mantissaAt = (exponent: number) => toFixed(x.div(powerOfTen(exponent)), figures - 1);
  const exponent = magnitude(x) + (/^-?10/.test(mantissaAt(magnitude(x))) ? 1 : 0);
  return `${mantissaAt(exponent)}e${exponent}`;
}

/** Exactly so many significant figures, in scientific notation when it is very large or small. */
export function toFigures(x: Fraction, figures: number): string {
  const scientific = toScientific(x, figures);
  const exponent = Number(scientific.split("e")[1]);
  const isLong = exponent < -6 || exponent >= Math.max(9, figures);
  return isLong ? scientific : toFixed(x, figures - 1 - exponent);
}

/** At most so many significant figures. */
export function toShort(x: Fraction, figures: number): string {
  return toFigures(x, figures).replace(/(\.\d*?)0*(?=e|$)/, (_, kept: string) => (kept === "." ? "" : kept));
}

/** A number as text shows it when no format is given. */
export function toPlain(value: Numeric): string {
  if (typeof value === "string") return value;
  const x = toFraction(value);
  if (x.d === 1n && Math.abs(value) < 2 ** 53) return toFixed(x, 0);
  return toShort(x, Math.abs(value) < 1e15 ? Math.max(12, magnitude(x) + 4) : 12);
}

/** TeX for a number written as `-1.5`, `1.6e-19` or `1/3`. */
export function numberTex(text: string): string {
  return text
    .replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}")
    .replace(/e\+?(-?\d+)/, " \\times 10^{$1}")
    .replaceAll(",", "{,}")
    .replace("%", "\\%");
}
