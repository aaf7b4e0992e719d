// What keyboards, word processors and web pages do to typed text, undone.

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}]|(?!\s)\p{Cc}/gu;

/** Without invisible characters, with plain quotes and dashes, and with single spaces. */
export function tidyText(text: string): string {
  return text
    .replace(INVISIBLE, "")
    .replace(/[‘’‚‛ʼ´`′‹›]/g, "'")
    .replace(/[“”„‟″«»]/g, '"')
    .replace(/[‐-―−˗﹘﹣➖]/g, "-")
    .normalize("NFKC")
    .replace(/−/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

/** Every script's digits lie in runs of ten that start at zero. */
function plainDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/** ½ is one number, so it needs brackets in x^½, 1/½ and ½². */
function spacedFraction(fraction: string, at: number, text: string): string {
  const isBound =
    /(?:[\^/÷]|\*\*) ?[-−]?$/.test(text.slice(Math.max(0, at - 4), at)) ||
    /^(?:[\^²³ⁿˣ]|\*\*)/.test(text.slice(at + fraction.length));
  return isBound ? `(${fraction.normalize("NFKC")})` : ` ${fraction.normalize("NFKC")} `;
}

/** Like `tidyText`, with mathematical signs and the commonest TeX in their keyboard spelling. */
export function tidyMaths(text: string): string {
  // Unicode's normal form would turn 10³ into 103, and 1½ into 11/2.
  const spelt = text
    .replace(INVISIBLE, "")
    .replace(/[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+|[¼-¾⅐-⅞]/g, spacedFraction)
    .replace(/[⁰¹²³⁴-⁾ⁱⁿˣʸᵃᵇᵏᵐᵗ]+/g, "^($&)")
    .replace(/(?<=[₀-₉])(?=\d)/g, " ")
    .replace(/[₀-₉]+/g, "_$&")
    .replace(/[º˚]/g, "°");
  return tidyText(spelt)
    .replace(/^\$\$?([^$]+)\$\$?$|^\\[([](.+)\\[)\]]$/, "$1$2")
    .replace(/\\(?:left|right)(?![a-z])|\\!/g, "")
    .replace(/\\[,;: ]/g, " ")
    .replace(/\\%/g, "%")
    .replace(/\{,\}|[٫、،]/g, ",")
    .replace(/٬/g, "'")
    .replace(/。/g, ".")
    .replace(/(?![0-9])\p{Nd}/gu, plainDigit)
    .replace(/[×✕✖⨯·⋅∙•∗・]|\\times|\\cdot/g, "*")
    .replace(/[÷⁄∕]|\\div/g, "/")
    .replace(/\*\*|[ˆ∧]/g, "^")
    .replace(/ +/g, " ")
    .trim();
}

/** Whether a text names something, as `f^-1(x)`, `P(X > 3)`, `x_1,2` and `d^2y/dx^2` do, and is no sum or list. */
function isLabel(text: string): boolean {
  if (/^\\?(?:lim|int\b|sum\b|[∫∑])/.test(text)) return true;
  let bare = text.replace(/\^ ?-1|(?<=\p{L}_?\d)[,;]\d/gu, "");
  for (let depth = 0; depth < 3; depth++) bare = bare.replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}/g, "#");
  return (
    /^(?:[\p{L}\\|∂∠∆∇]|#(?=[#']))[\p{L}\p{M}\d_'"/^#|∘∂\\. ]*(?::|! )?$/u.test(bare) && /\p{L}/u.test(text)
  );
}

/** Drops the `x =`, `f'(x) =`, `y = f(x) =` or `≈` that students put before a result. */
export function withoutLeftSide(text: string): string {
  const signs = [...text.slice(0, 80).matchAll(/(?:~=|[=≈≃≅~])(?!=) ?/g)];
  let start = 0;
  for (const { 0: sign, index } of signs) {
    const left = text.slice(start, index).trim();
    // In x = a or x = b, the second sign belongs to the second result.
    const isNext = start === 0 || !/\S \S/.test(left);
    if (index === 0 || (isNext && isLabel(left.endsWith("!") ? text.slice(start, index) : left)))
      start = index + sign.length;
  }
  return text.slice(start);
}

/** Without the full stop that ends a sentence. That of `1200.` counts figures. */
export function withoutFullStop(text: string): string {
  return /^[-+]?\d+\.$/.test(text) ? text : text.replace(/(?<=[^.]) ?\.$/, "");
}

/** Tidied, and without what stands before and after a result. */
export function bareMaths(typed: string): string {
  return withoutFullStop(
    withoutLeftSide(tidyMaths(typed)).replace(/^(?:\p{L} ?: ?)?\p{L} ?(?:↦|\|?->|→) ?/u, ""),
  );
}

/** Splits where `separator` matches outside all brackets. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const sticky = new RegExp(separator.source, `${separator.flags}y`);
  const pieces: string[] = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    sticky.lastIndex = at;
    const length = depth === 0 && at >= start ? sticky.exec(text)?.[0].length : 0;
    if (length) {
      pieces.push(text.slice(start, at));
      start = at + length;
    }
    depth += Number("([{".includes(text.charAt(at))) - Number(")]}".includes(text.charAt(at)));
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim());
}

/** With one sign for each relation: = ≠ < ≤ > ≥. */
export function tidyRelations(text: string): string {
  return text
    .replace(/<=|=<|[⩽≦]|\\leq?(?:slant)?(?![a-z])/g, "≤")
    .replace(/>=|=>|[⩾≧]|\\geq?(?:slant)?(?![a-z])/g, "≥")
    .replace(/=\/=|!=|\/=|<>|\\neq?(?![a-z])/g, "≠")
    .replace(/\\lt(?![a-z])/g, "<")
    .replace(/\\gt(?![a-z])/g, ">")
    .replace(/==|≈/g, "=");
}

export function excerpt(text: string): string {
  const letters = [...text];
  return letters.length > 30 ? `${letters.slice(0, 29).join("")}…` : text;
}
