// A label as SVG text in KaTeX's fonts, which pages and papers have anyway. Elsewhere Times stands in.
import { escapeHtml } from "../render/escape.ts";
import type { Pair } from "./geometry.ts";

export const FONT = "KaTeX_Main,'Times New Roman',Times,serif";
export const LABEL_SIZE = 15;

/** Lengths are in em, from the left end of the baseline, with y running down. */
export interface Lettering {
  width: number;
  height: number;
  depth: number;
  runs: { text: string; at: Pair; size: number; font?: string; isItalic?: boolean; isBold?: boolean }[];
  /** As plain text, for a description. */
  words?: string;
  /** Fraction bars and the signs of roots. */
  rules: Pair[][];
}

export const short = (x: number): number => Math.round(x * 100) / 100;

/** A number on an axis, which needs no TeX. */
export function numeral(value: number): Lettering {
  const text = String(value).replace("-", "−");
  const width = [...text].reduce((sum, sign) => sum + ({ "−": 0.78, ".": 0.28 }[sign] ?? 0.5), 0);
  return { width, height: 0.68, depth: 0, runs: [{ text, at: [0, 0], size: 1 }], rules: [] };
}

export function letteringSvg({ runs, rules }: Lettering, [left, baseline]: Pair, em: number): string {
  const place = ([x, y]: Pair) => [short(left + x * em), short(baseline + y * em)];
  const texts = runs.map(({ text, at, size, font, isItalic, isBold }) => {
    const [x, y] = place(at);
    const italic = isItalic ? ' font-style="italic"' : "";
    const family = font ? ` font-family="${FONT.replace("Main", font)}"` : "";
    const bold = isBold ? ' font-weight="bold"' : "";
    return `<text x="${x}" y="${y}" font-size="${short(size * em)}"${family}${italic}${bold}>${escapeHtml(text)}</text>`;
  });
  const lines = rules.map((rule) => `M${rule.map(place).join("L")}`).join("");
  return (
    texts.join("") + (lines && `<path d="${lines}" fill="none" stroke="currentColor" stroke-width="0.7"/>`)
  );
}
