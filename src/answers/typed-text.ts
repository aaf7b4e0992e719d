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

/** Drops the `x =`, `f'(x) =` or `≈` that students put before a result. */
export function withoutLeftSide(text: string): string {
  return text.replace(
    /^(?:\p{L}[\p{L}\p{M}\d_'/]{0,20} ?(?:\([\p{L}\d, ]{1,20}\) ?)?)?(?:~=|[=≈≃≅~]) ?/u,
    "",
  );
}

export function excerpt(text: string): string {
  const letters = [...text];
  return letters.length > 30 ? `${letters.slice(0, 29).join("")}…` : text;
}
