// When a value needs brackets to keep its meaning.

/** What is outside all brackets and braces, with a mark for each pair. */
function outerOf(text: string): string {
  let depth = 0;
  return text.replace(/\\[lr]paren\b|\\left\||\\right\||\\?./gs, (token) => {
    if (/^(\\?\{|[([]|\\lparen|\\left\|)$/.test(token)) return depth++ === 0 ? "□" : "";
    if (/^(\\?\}|[)\]]|\\rparen|\\right\|)$/.test(token)) depth = Math.max(0, depth - 1);
    else if (depth === 0) return token;
    return "";
  });
}

export function isNegativeOrSum(tex: string): boolean {
  const outer = outerOf(tex).trim();
  return /^[-−]\s*\S|[\p{L}\d□]\s*[-+−]\s*[^-+\s]/u.test(outer) && !/^\+|[-+]$|[=<>,]|\\[lg]e/.test(outer);
}

/** Whether a power or a factorial after it would hold for only a part. `code` is that of a formula. */
export function isCompound(tex: string, code = ""): boolean {
  const isFraction = /^(\\[dt]?frac□□|\d+\/\d+)$/.test(outerOf(tex).trim());
  return isNegativeOrSum(tex) || isFraction || /\\times 10\^/.test(tex) || /[*/^]|^exp□/.test(outerOf(code));
}

export function inBrackets(tex: string): string {
  return /\\[dt]?frac/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`;
}

/** Whether a value between these stretches of a template is raised to a power, or has a factorial. */
export function isBase(before: string, after: string): boolean {
  const isBraced = /(?<![_^}\]]\s*|\\[a-zA-Z]+\s*)\{\s*$/.test(before) && /^\s*\}/.test(after);
  const next = isBraced ? after.replace(/^\s*\}/, "") : after;
  // -5^\circ is a temperature, and in \int_a^b the value is an index.
  const isMark = /^\s*\^\s*\{?\s*(\\circ|\\text|\\mathrm|o\b)/.test(next);
  return /^\s*(\^|!(?!=))/.test(next) && !isMark && !/[_^]\s*$|\\(text|mbox)\w*\{[^{}]*$/.test(before);
}
