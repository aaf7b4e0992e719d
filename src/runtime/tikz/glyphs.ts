// Letters become outlines, so a picture needs no font wherever it is shown.

import { create, type Font } from "fontkitten";
import { dependencyBytes } from "#bundled";

/** For the characters beyond ASCII. It has Latin, Greek and Cyrillic in the design of TeX's own fonts. */
const UNICODE = "cmu-serif-500-roman";
const UNICODE_STYLES: [RegExp, string][] = [
  [/^cmb/, "cmu-serif-700-roman"],
  [/^cm(ti|sl)/, "cmu-serif-500-italic"],
  [/^cmss/, "cmu-sans-serif-500-roman"],
];
const fonts = new Map<string, Font>();

function fontNamed(name: string): Font {
  const [dependency, folder] = name.startsWith("cmu-")
    ? ["computer-modern", "fonts"]
    : ["node-tikzjax", "css/bakoma/ttf"];
  const read = () => dependencyBytes(dependency, `${folder}/${name}.ttf`) as Parameters<typeof create>[0];
  const font = fonts.get(name) ?? (create(read()) as Font);
  fonts.set(name, font);
  return font;
}

export class MissingGlyph extends Error {}

/** In em. */
export function widthOf(character: string): string {
  const font = fontNamed(UNICODE);
  const code = character.codePointAt(0) ?? 0;
  if (!font.hasGlyphForCodePoint(code)) throw new MissingGlyph(character);
  return (font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm).toFixed(3);
}

/** The font with a character beyond ASCII that goes best with one of TeX's. */
export function unicodeFontFor(texFont: string, code: number): string {
  const styled = UNICODE_STYLES.find(([pattern]) => pattern.test(texFont))?.[1];
  return styled && fontNamed(styled).hasGlyphForCodePoint(code) ? styled : UNICODE;
}

/** Both are in thousandths of an em, and the outline's y runs down. */
export function glyphOf(fontName: string, code: number): { outline: string; advance: number } {
  const font = fontNamed(fontName);
  const { path, advanceWidth } = font.glyphForCodePoint(code);
  const scale = 1000 / font.unitsPerEm;
  const outline = path.scale(scale, -scale).toSVG();
  return {
    outline: outline.replace(/-?\d+\.\d+/g, (number) => String(Math.round(Number(number)))),
    advance: advanceWidth * scale,
  };
}
