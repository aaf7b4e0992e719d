// KaTeX writes MathML for how a formula looks. Some of that would be read out as nonsense.

const REWRITES: [RegExp, string][] = [
  // Chemistry hangs its indexes on an invisible letter.
  [
    /(<(m[io])\b[^>]*>[^<]*<\/\2>)(<msu\w+>)<mpadded width="0px"><mphantom>.*?<\/mphantom><\/mpadded>/g,
    "$3$1",
  ],
  [/<mpadded width="0px"><mphantom>.*?<\/mphantom><\/mpadded>/g, "<mrow></mrow>"],
  [/<mover>(<mo[^>]*>[^<]*<\/mo>)<mpadded[^>]*>(?:<mrow>|<\/mrow>)*<\/mpadded><\/mover>/g, "$1"],
  [/<msup>((?:(?!<msup>).)*?)<mo[^>]*>∘<\/mo><\/msup>/g, "<mrow>$1<mo>°</mo></mrow>"],
  [/>ˉ</g, ">¯<"],
  [/>\u20d7</g, ">→<"],
  // Hydrogen and grams would be functions.
  [/<mi mathvariant="normal">([fgh])<\/mi>/gi, "<mtext>$1</mtext>"],
  // Units and elements would be "normal k normal g".
  [/ mathvariant="normal"/g, ""],
];

export function speakable(mathml: string): string {
  return REWRITES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), mathml);
}
