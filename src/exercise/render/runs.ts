/** Text that is set in one way. Its lengths are in em of the line that it is on. */
export interface Run {
  html: string;
  classes: string;
  /** Declarations, each with its semicolon. */
  style: string;
  scale: number;
  rise: number;
  spaceAfter: number;
}

export const PLAIN: Run = { html: "", classes: "", style: "", scale: 1, rise: 0, spaceAfter: 0 };

export function inEm(length: number): string {
  return `${Math.round(length * 1e4) / 1e4}em`;
}

export function space(width: number): Run {
  return { ...PLAIN, spaceAfter: width };
}

export function raised(runs: Run[], height: number): Run[] {
  return height === 0 ? runs : runs.map((run) => ({ ...run, rise: run.rise + height }));
}

export function scaled(runs: Run[], factor: number): Run[] {
  if (factor === 1) return runs;
  return runs.map((run) => ({
    ...run,
    scale: run.scale * factor,
    rise: run.rise * factor,
    spaceAfter: run.spaceAfter * factor,
  }));
}

function continues(run: Run, last: Run): boolean {
  const isAlike = (["classes", "style", "scale", "rise"] as const).every((key) => run[key] === last[key]);
  return isAlike && last.spaceAfter === 0 && run.classes !== "stack";
}

function spanOf({ html, classes, style, scale, rise, spaceAfter }: Run): string {
  const size = scale === 1 ? "" : `font-size:${inEm(scale)};`;
  const shift = rise === 0 ? "" : `vertical-align:${inEm(rise / scale)};`;
  const margin = spaceAfter === 0 ? "" : `margin-right:${inEm(spaceAfter / scale)}`;
  const declarations = style + size + shift + margin;
  if (!classes && !declarations) return html;
  return `<span${classes && ` class="${classes}"`}${declarations && ` style="${declarations}"`}>${html}</span>`;
}

/** With as few elements as will do. */
export function joined(runs: Run[]): string {
  const merged: Run[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    if (last && !run.html && !run.classes) last.spaceAfter += run.spaceAfter;
    else if (last && continues(run, last))
      Object.assign(last, { html: last.html + run.html, spaceAfter: run.spaceAfter });
    else merged.push({ ...run });
  }
  return merged.map(spanOf).join("");
}
