// Working space on paper: a height, a pattern, or both, as in `6cm grid`.

/** With the millimetres that each takes where no height is given. */
const PATTERNS = { grid: 40, lines: 40, dots: 40, axes: 70 };
const MILLIMETRES: Record<string, number> = { mm: 1, cm: 10, in: 25.4, pt: 0.353, em: 3.9 };
const PATTERN = `(${Object.keys(PATTERNS).join("|")})`;
const AT_END = new RegExp(`(?:^|(?<=\\D) +|(?<=\\d) +(?!lines))${PATTERN}$`);

export const LINE_MILLIMETRES = 8;
export const PATTERN_HINT = "and may end in grid, lines, dots or axes";

export type SpacePattern = keyof typeof PATTERNS;

/** What users may write, given the source of a regular expression for heights. */
export function spaceSyntax(height: string): RegExp {
  return new RegExp(`^((${height})( +${PATTERN})?|${PATTERN})$`);
}

/** `5 lines` is a height, and has none. */
export function patternOf(space = ""): SpacePattern | undefined {
  return AT_END.exec(space)?.[1] as SpacePattern | undefined;
}

/** With a unit for a number of lines, and no space before a unit. */
export function normalSpace(space: string): string {
  const height = space.replace(AT_END, "").trim();
  const length = /[\des]$/.test(height) ? `${Number.parseFloat(height) * LINE_MILLIMETRES}mm` : height;
  return [length.replace(" ", ""), patternOf(space)].filter(Boolean).join(" ");
}

/** The height of a normal space. */
export function millimetres(space: string): number {
  const [height = ""] = space.split(" ");
  return PATTERNS[height as SpacePattern] ?? Number.parseFloat(height) * (MILLIMETRES[height.slice(-2)] ?? 1);
}
