// A unit's text can have several meanings: ms^-1 is a speed or a frequency, and J/kg K is mostly J/(kg·K).
// All are listed, the likeliest first, and the answer's own unit picks one.
import { withoutCyrillic } from "./cyrillic.ts";
import { type Measure, ONE, raised, times } from "./measure.ts";
import { meaningsOf } from "./symbols.ts";

const MAX_MEANINGS = 48;
const MAX_TOKENS = 30;
/** Rate laws and noise densities have powers such as -0.5 and 3/2. */
const POWER = String.raw`[-+]?(?:\d(?:[.,]\d{1,2}|\/[2-9])?|\.\d{1,2})(?!\d)`;
const TOKEN = new RegExp(
  String.raw`(?:[cm]?m|in)H2O|°?\p{L}+|\^ ?[({] ?${POWER} ?[)}]|\^ ?${POWER}|\S`,
  "gu",
);

function powerIn(token = ""): number {
  const [top, bottom = "1"] = token
    .replace(",", ".")
    .replace(/[^-\d./]/g, "")
    .split("/");
  return Number(top) / Number(bottom);
}

function products(left: Measure[], right: Measure[]): Measure[] {
  return left.flatMap((a) => right.map((b) => times(a, b))).slice(0, MAX_MEANINGS);
}

/** A word is one unit, or a few that were run together, as in kgm. A power belongs to the last. */
function wordMeanings(word: string, power: number, pieces = 3): Measure[] {
  const found = meaningsOf(word).map((measure) => raised(measure, power));
  for (let cut = word.length - 1; cut > 0 && pieces > 1 && word.length <= 6; cut--) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    const isSymbol = (text: string) => /^(?:[kcm]?[gmsNJWVACTKLΩ]|k?Pa|mol|h|°C)/.test(text);
    if (!isSymbol(head) || !isSymbol(tail)) continue;
    found.push(...products(meaningsOf(head), wordMeanings(tail, power, pieces - 1)));
  }
  return found;
}

class UnitParser {
  readonly #tokens: string[];

  constructor(tokens: string[]) {
    this.#tokens = tokens;
  }

  /** Up to the end, or up to a closing bracket when `isInner`. */
  product(isInner: boolean): Measure[] {
    // Read in two ways: a slash covers all that follows, or only the next factor.
    let [wide, narrow] = [[ONE], [ONE]];
    let isBelow = false;
    do {
      const sign = /^[*/.-]$/.test(this.#tokens[0] ?? "") ? this.#tokens.shift() : undefined;
      if (sign && sign !== "/" && wide[0] === ONE) return [];
      const factor = this.#factor();
      const inverse = factor.map((measure) => raised(measure, -1));
      isBelow ||= sign === "/";
      wide = products(wide, isBelow ? inverse : factor);
      narrow = products(narrow, sign === "/" ? inverse : factor);
    } while (this.#tokens.length > 0 && this.#tokens[0] !== ")");
    if ((this.#tokens.shift() === ")") !== isInner) return [];
    return isBelow ? [...wide, ...narrow] : wide;
  }

  #factor(): Measure[] {
    const token = this.#tokens.shift() ?? "";
    const group = token === "(" ? this.product(true) : undefined;
    const hasPower = /^\^./.test(this.#tokens[0] ?? "");
    const power = hasPower ? powerIn(this.#tokens.shift()) : 1;
    if (!group) return wordMeanings(token, power);
    const powered = group.map((measure) => raised(measure, power));
    return powered.filter(({ symbols }) => symbols.every(([, own]) => Math.abs(own) < 10));
  }
}

/** Empty when the tidied text is no unit. */
export function parseUnit(text: string): Measure[] {
  const spelt = withoutCyrillic(text)
    .replace(/\bkm ?\/ ?u\b/g, "km/h")
    .replace(/^\[(.*)\]$/, "$1")
    .replace(/\\(?:text|mathrm) ?\{([^{}]*)\}/g, "$1")
    .replace(/\^\{?\\circ\}? ?|\^\(?o\)?(?=[CF])/g, "°")
    .replace(
      /\b(?:([cm])(?:m|(?:illi|enti)met(?:er|re)s?)|in(?:ch|ches)?)[ .-]*(?:of |de |di )?(?:hg|mercur[eyio]+)\b/gi,
      (_, prefix) => (prefix ? `${prefix.toLowerCase()}mHg` : "inHg"),
    )
    .replace(/\b([cm]?m|in)[ .-]*(?:of )?(?:H_?\{?2\}? ?O|water|WS)\b/g, "$1H2O")
    .replace(/\b(?:light[ -]years?)\b/gi, "ly")
    .replace(/\bnautical miles?\b/gi, "nmi")
    .replace(/\belectron[ -](?=volt)/gi, "electron")
    .replace(/\bfl(?:\.? ?oz|uid ounces?)\b/gi, "floz")
    .replace(/(?:√|\\?sqrt) ?(?:(\p{L}+)|[({]([^(){}]*)[)}])/gu, " ($1$2)^0.5")
    .replace(/\^-\((\d\/\d)\)/g, "^(-$1)")
    .replace(/\\Omega/g, "Ω")
    .replace(/\\mu ?/g, "μ")
    .replace(
      /(?:° ?|\bdeg(?:rees?)? |Grad |(?:graus|gradi|graden|grados|degrés) )(?:(C)(?:elsius)?|(F)(?:ahrenheit)?|(K))\b/gi,
      "°$1$2$3",
    )
    .replace(/\b(?:square|sq\.?) (\p{L}+)|(\p{L}+) squared/gu, "$1$2^2")
    .replace(/\bcubic (\p{L}+)|(\p{L}+) cubed/gu, "$1$2^3")
    .replace(/\b(?:per|pro|par|por) /g, "/")
    .replace(/(?<=[\p{L})])(?!2O)-?\d/gu, "^$&")
    .replace(/^\* ?|^1 ?(?=\/)|(?<=\p{L})\.$/gu, "");
  const tokens = spelt.match(TOKEN) ?? [];
  if (tokens.length > MAX_TOKENS || tokens.filter((token) => token === "(").length > 4) return [];
  return new UnitParser(tokens).product(false);
}
