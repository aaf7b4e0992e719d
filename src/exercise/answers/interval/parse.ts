// Reads a set of reals by recursive descent over its text. Brackets need not pair, as in ]1; 2], so there are no tokens.
import { LIMITS } from "../../../model/limits.ts";
import { typeWords } from "../../../wording/topics.ts";
import { Unreadable } from "../contract/marking.ts";
import { conditionOf, type Ends, intervalOf, isVariable, pointsOf, splitEnds } from "./ends.ts";
import { complementOf, intersectionOf, isPoint, REALS, type RealSet, unionOf } from "./sets.ts";

interface Part {
  set: RealSet;
  /** It says something about the variable, so "and" means both. Between sets, "and" lists them. */
  isCondition?: boolean;
}

/** What ends a number. */
const STOP = /[=≠<≤>≥;∪∩&|∈∉∖[\]⟨⟩]|:(?!\d)/y;
const NAME = String.raw`\p{L}(?:_?\d|\p{L}{2,6})?`;
const SYMPY_ENDS: Record<string, string> = { "": "[]", ".open": "()", ".Lopen": "(]", ".Ropen": "[)" };

const without = (a: RealSet, b: RealSet) => intersectionOf(a, complementOf(b));

/** `x > 0, x ≠ 2` narrows, and `x < 0, x > 2` lists. */
function listed(a: Part, b: Part): Part {
  const both = intersectionOf(a.set, b.set);
  return both.length > 0 && b.isCondition
    ? { set: both, isCondition: true }
    : { ...a, set: unionOf([...a.set, ...b.set]) };
}

export class SetParser {
  readonly #text: string;
  readonly #ends: Ends;
  /** Whether the comma in {1,5} and x = 1,5 parts two numbers. */
  readonly #commaParts: boolean;
  #at = 0;
  #depth = 0;

  constructor(text: string, ends: Ends, commaParts: boolean) {
    [this.#text, this.#ends, this.#commaParts] = [text, ends, commaParts];
  }

  /** Throws `Unreadable`. */
  whole(): RealSet {
    const { set } = this.#list();
    if (this.#at < this.#text.length) throw this.#problem();
    return set;
  }

  #problem(): Unreadable {
    return new Unreadable(typeWords(this.#ends.lang)("notInterval"));
  }

  #take(pattern: RegExp | string): string[] | undefined {
    const sticky = new RegExp(` ?(?:${typeof pattern === "string" ? pattern : pattern.source}) ?`, "uy");
    sticky.lastIndex = this.#at;
    const match = sticky.exec(this.#text);
    if (match) this.#at = sticky.lastIndex;
    return match?.map((group) => group?.trim());
  }

  #need(pattern: RegExp): void {
    if (!this.#take(pattern)) throw this.#problem();
  }

  /** The text up to the next sign outside brackets. */
  #span(commaEnds: (after: string) => boolean): string {
    const start = this.#at;
    for (let depth = 0; this.#at < this.#text.length; this.#at++) {
      const sign = this.#text.charAt(this.#at);
      STOP.lastIndex = this.#at;
      depth += Number("({".includes(sign)) - Number(")}".includes(sign));
      const isComma = sign === "," && commaEnds(this.#text.slice(this.#at + 1));
      if (depth < 0 || (depth === 0 && (isComma || STOP.test(this.#text)))) break;
    }
    return this.#text.slice(start, this.#at).trim();
  }

  #number(commaParts: boolean): string {
    return this.#span((after) => commaParts || !/^\d/.test(after));
  }

  #list(): Part {
    let part = this.#union();
    while (this.#take(/[,;]/)) part = listed(part, this.#union());
    return part;
  }

  #union(): Part {
    let part = this.#intersection();
    for (;;) {
      // SymPy writes | for "or".
      if (this.#take(/∪|\|/)) part = { ...part, set: unionOf([...part.set, ...this.#intersection().set]) };
      else if (this.#take(/∖|[-/](?= ?[{([\]\d])/))
        part = { ...part, set: without(part.set, this.#removed()) };
      else return part;
    }
  }

  /** After "except", a number needs no braces. */
  #removed(): RealSet {
    if (this.#take(`(?:${NAME} ?=)?(?= ?[-±\\d√])`)) return this.#points(false);
    return this.#atom().set;
  }

  #intersection(): Part {
    let part = this.#atom();
    for (let sign = this.#take(/[∩&]/); sign; sign = this.#take(/[∩&]/)) {
      const next = this.#atom();
      const isBoth = sign[0] === "∩" || (part.isCondition && next.isCondition);
      part = isBoth ? { ...part, set: intersectionOf(part.set, next.set) } : listed(part, next);
    }
    return part;
  }

  #atom(): Part {
    if (++this.#depth > LIMITS.nesting) throw new Unreadable(typeWords(this.#ends.lang)("tooDeep"));
    const start = this.#at;
    const forms = [
      this.#named,
      this.#sympy,
      this.#membership,
      this.#braces,
      this.#interval,
      this.#chain,
      this.#group,
    ];
    for (const form of forms) {
      this.#at = start;
      const part = form.call(this);
      if (!part) continue;
      this.#depth--;
      return part;
    }
    throw this.#problem();
  }

  /** ∅, ℝ, and ℝ with +, −, * or 0. */
  #named(): Part | undefined {
    if (this.#take(/∅|\{ ?\}/)) return { set: [] };
    const [, marks] =
      this.#take(/R((?:[_^]?(?:[({][-+*0]{1,2}[)}]|[+*0]|-(?! ?[{([\]\d])))*)(?![\p{L}\d]| ?[=≠<≤>≥])/u) ??
      [];
    if (marks === undefined) return undefined;
    const side = /[-+]/.exec(marks)?.[0];
    // In French and Brazilian schools, ℝ+ has 0 and ℝ+* has not. In Flemish ones, ℝ+ has 0 and ℝ0+ has not.
    const { lang } = this.#ends;
    const hasZero =
      /^(fr|pt(?!-PT))/.test(lang) || marks.includes("*")
        ? !marks.includes("*")
        : marks.includes("0") !== (lang === "nl-BE");
    const relation = side ? { "+": ">≥", "-": "<≤" }[side]?.[Number(hasZero)] : marks ? "≠" : undefined;
    const set = relation ? conditionOf(["x", relation, "0"], { ...this.#ends, variables: [] }) : REALS;
    // Here ℝ{2} is what TeX leaves of ℝ\{2}.
    return { set: this.#text[this.#at] === "{" ? without(set, this.#atom().set) : set };
  }

  #sympy(): Part | undefined {
    const [, name = "", kind = ""] =
      this.#take(/(Interval|Union|Intersection|Complement|Eq|Ne)(\.[LR]?open)?\(/) ?? [];
    if (!name) return undefined;
    const each = <T>(read: () => T) => {
      const items = [read()];
      while (this.#take(/,/)) items.push(read());
      this.#need(/\)/);
      return items;
    };
    if (/^(Interval|Eq|Ne)$/.test(name)) {
      const [first = "", second = ""] = each(() => this.#number(true));
      if (name === "Interval")
        return { set: intervalOf(first, second, SYMPY_ENDS[kind] ?? "[]", this.#ends) };
      return { set: conditionOf([first, name === "Eq" ? "=" : "≠", second], this.#ends), isCondition: true };
    }
    const combine =
      { Intersection: intersectionOf, Complement: without }[name] ?? ((a, b) => unionOf([...a, ...b]));
    return { set: each(() => this.#union().set).reduce(combine) };
  }

  /** `x ∈ A`, and with it a condition, as in `x ∈ ℝ : x > 3`. */
  #membership(): Part | undefined {
    const [, sign] = this.#take(`${NAME} ?([∈∉])`) ?? [];
    if (!sign) return undefined;
    let { set } = this.#atom();
    while (this.#take(/(∪|∖|[-/])(?= ?[{([\]⟨])(?!\([^,;]*[<≤>≥])/)) {
      const isUnion = this.#text.slice(0, this.#at).trimEnd().endsWith("∪");
      set = isUnion ? unionOf([...set, ...this.#atom().set]) : without(set, this.#atom().set);
    }
    if (sign === "∉") set = complementOf(set);
    // What follows ℝ and a comma narrows it, whatever else it lists.
    const narrows = this.#take(set === REALS ? /[|:/,;]/ : /[|:/]/);
    return { set: narrows ? intersectionOf(set, this.#list().set) : set, isCondition: true };
  }

  #braces(): Part | undefined {
    if (!this.#take(/\{/)) return undefined;
    const isBuilder =
      this.#take(`${NAME} ?[|:/;,](?=[^{}]*[=≠<≤>≥∈∉])`) ?? this.#take(/(?=[^{}]*[=≠<≤>≥∈∉])/);
    const set = isBuilder ? this.#list().set : this.#points(true);
    this.#need(/\}/);
    return { set };
  }

  /** Outside braces, the list ends where the next condition starts. */
  #points(isInBraces: boolean): RealSet {
    const [rest = ""] = /^[^{}∪&]*/.exec(this.#text.slice(this.#at)) ?? [];
    const commaParts = this.#commaParts && !/;|, /.test(rest);
    const texts = [this.#number(commaParts)];
    const more = isInBraces ? /[,;]/ : /[,;∪&](?= ?[-±\d√][^=≠<≤>≥∈,;∪&]*(?:$|[,;∪&}]))/;
    while (this.#take(more)) texts.push(this.#number(commaParts));
    return pointsOf(texts, this.#ends);
  }

  #interval(): Part | undefined {
    const [open] = this.#take(/[([\]⟨<]/) ?? [];
    const inside = open && this.#span(() => false);
    const second = inside && this.#take(/[;|]/) ? this.#span(() => false) : undefined;
    const [close] = (inside && this.#take(/[)[\]⟩>]/)) || [];
    if (!inside || !close) return undefined;
    const texts = second === undefined ? splitEnds(inside) : [inside, second];
    const [from, to, more] = texts;
    return from && to && !more ? { set: intervalOf(from, to, open + close, this.#ends) } : undefined;
  }

  #chain(): Part | undefined {
    const items = [this.#number(false)];
    const [sign] = this.#take(/[=≠]/) ?? [];
    if (sign && isVariable(items[0] ?? "", this.#ends)) {
      const points = this.#points(false);
      return sign === "=" ? { set: points } : { set: complementOf(points), isCondition: true };
    }
    for (let next = sign ? [sign] : this.#take(/[<≤>≥]/); next; next = this.#take(/[<≤>≥≠]/)) {
      items.push(next[0] ?? "", this.#number(false));
    }
    if (items.length === 1) return undefined;
    if (items.includes("")) throw this.#problem();
    const set = conditionOf(items, this.#ends);
    return { set, isCondition: set.length === 0 || !set.every(isPoint) };
  }

  #group(): Part | undefined {
    const [opening] = this.#take(/(?:not ?|[~¬])?\(/) ?? [];
    if (!opening) return undefined;
    const part = this.#list();
    this.#need(/\)/);
    return opening === "(" ? part : { set: complementOf(part.set), isCondition: true };
  }
}
