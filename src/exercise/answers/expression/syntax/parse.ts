// Reads an expression by recursive descent. Nothing typed is ever run as code.
import { LIMITS } from "../../../../model/limits.ts";
import { typeWords } from "../../../../wording/topics.ts";
import { Unreadable } from "../../contract/marking.ts";
import { excerpt } from "../../typed-text.ts";
import { ARGUMENTS, TRIGONOMETRIC } from "./names.ts";
import { type Dialect, type Token, tokensOf } from "./tokens.ts";
import { numberTree, type Tree } from "./tree.ts";

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

const call = (name: string, ...args: Tree[]): Tree => ({ kind: "call", name, args });

class Parser {
  readonly #tokens: Token[];
  readonly #lang: string;
  #at = 0;
  #depth = 0;
  /** Between bars, a bar after an operand closes them. */
  #isInBars = false;

  constructor(text: string, dialect: Dialect) {
    this.#tokens = tokensOf(text, dialect);
    this.#lang = dialect.lang;
  }

  whole(): Tree {
    const tree = this.#sum();
    if (this.#next) throw this.#problem("unexpected", this.#next.text);
    return tree;
  }

  get #next(): Token | undefined {
    return this.#tokens[this.#at];
  }

  #problem(phrase: Parameters<ReturnType<typeof typeWords>>[0], text = ""): Unreadable {
    return new Unreadable(typeWords(this.#lang)(phrase, { text: excerpt(text) }));
  }

  #take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    const sign = signs.find((candidate) => candidate === this.#next?.text);
    if (sign) this.#at++;
    return sign;
  }

  #nested<T>(read: () => T): T {
    if (++this.#depth > LIMITS.nesting) throw this.#problem("tooDeep");
    const result = read();
    this.#depth--;
    return result;
  }

  #sum(): Tree {
    let tree = this.#product();
    for (let kind = this.#take("+", "-"); kind; kind = this.#take("+", "-")) {
      tree = { kind, args: [tree, this.#product()] };
    }
    return tree;
  }

  /** An implied product binds like `*`, so 1/2x is half of x. */
  #product(): Tree {
    let tree = this.#signed();
    for (;;) {
      const sign = this.#take("*", "/", ":");
      if (!sign && !this.#impliesProduct()) return tree;
      tree = { kind: sign && sign !== "*" ? "/" : "*", args: [tree, this.#signed()] };
    }
  }

  #impliesProduct(): boolean {
    const [before, next] = [this.#tokens[this.#at - 1], this.#next];
    if (!next) return false;
    if (next.meaning?.kind === "number" && before?.meaning?.kind === "number") {
      throw this.#problem("needsOperator", next.text);
    }
    return next.text === "|" ? !this.#isInBars : next.meaning !== undefined || /^[([{]|^\\./.test(next.text);
  }

  #signed(): Tree {
    const sign = this.#take("+", "-");
    if (!sign) return this.#power();
    const operand = this.#nested(() => this.#signed());
    return sign === "-" ? { kind: "negative", args: [operand] } : operand;
  }

  #power(): Tree {
    let base = this.#operand();
    if (this.#take("!")) base = call("factorial", base);
    if (this.#take("°")) {
      base = {
        kind: "/",
        args: [{ kind: "*", args: [base, { kind: "constant", name: "pi" }] }, numberTree("180")],
      };
    }
    return this.#take("^") ? { kind: "^", args: [base, this.#nested(() => this.#signed())] } : base;
  }

  #atom(): Tree {
    const token = this.#next;
    if (!token) throw this.#problem("unfinished");
    if (CLOSERS[token.text] && !token.meaning) return this.#bracketed(1)[0];
    this.#at++;
    const { meaning, text } = token;
    if (meaning) return meaning.kind === "function" ? this.#call(meaning.name, text) : meaning;
    if (text === "|") return call("abs", this.#until("|", 1)[0]);
    if (text === "\\binom") return call("binomial", this.#operand(), this.#operand());
    if (text.endsWith("frac")) return { kind: "/", args: [this.#operand(), this.#operand()] };
    throw this.#problem("unexpected", text);
  }

  #operand(): Tree {
    return this.#nested(() => this.#atom());
  }

  #bracketed(most: number): [Tree, ...Tree[]] {
    return this.#until(CLOSERS[this.#take("(", "[", "{") ?? "("] ?? ")", most);
  }

  #until(closer: string, most: number): [Tree, ...Tree[]] {
    const wasInBars = this.#isInBars;
    this.#isInBars = closer === "|";
    const items: [Tree, ...Tree[]] = [this.#sum()];
    while (items.length < most && this.#take(",", ";")) items.push(this.#sum());
    this.#isInBars = wasInBars;
    if (this.#take(closer)) return items;
    throw this.#next ? this.#problem("unexpected", this.#next.text) : this.#problem("unclosed", closer);
  }

  /** Without brackets, a function takes the product that follows, up to the next function: sin 2x cos x. */
  #bareArgument(spelling: string): Tree {
    // A root's sign covers only one thing: √2x is √2 times x. Bars end an argument as brackets do.
    if (/^[√∛]/.test(spelling) || this.#next?.text === "|") return this.#signed();
    let tree = this.#signed();
    while (this.#next?.meaning && this.#next.meaning.kind !== "function" && this.#impliesProduct()) {
      // A power of e is a function too: cos x e^x.
      const isExponential = this.#next.text === "e" && this.#tokens[this.#at + 1]?.text === "^";
      if (isExponential && tree.kind !== "number") break;
      tree = { kind: "*", args: [tree, this.#power()] };
    }
    return tree;
  }

  #call(name: string, spelling: string): Tree {
    const base = name === "log" && this.#take("_") ? this.#operand() : undefined;
    const exponent = this.#take("^") ? this.#functionExponent() : undefined;
    const [least, most] = ARGUMENTS[name] ?? [1, 1];
    const isBracketed = /^[([{]$/.test(this.#next?.text ?? "");
    const isIndexed = name === "sqrt" && this.#next?.text === "[";
    const args = isBracketed ? this.#bracketed(most) : [this.#bareArgument(spelling)];
    if (isIndexed && this.#next?.text === "{") return call("root", this.#operand(), ...args);
    if (base) args.push(base);
    if (args.length < least || args.length > most) throw this.#problem("argumentCount", spelling);
    const fixedBase = /^log(\d+)$/.exec(name)?.[1];
    const tree = fixedBase ? call("log", ...args, numberTree(fixedBase)) : call(name, ...args);
    const isInverse =
      exponent?.kind === "negative" && exponent.args[0].kind === "number" && exponent.args[0].text === "1";
    if (isInverse && TRIGONOMETRIC.includes(name)) return call(`a${name}`, ...args);
    return exponent ? { kind: "^", args: [tree, exponent] } : tree;
  }

  #functionExponent(): Tree {
    return this.#take("-") ? { kind: "negative", args: [this.#operand()] } : this.#operand();
  }
}

/** Throws `Unreadable`. */
export function parseExpression(text: string, dialect: Dialect): Tree {
  return new Parser(text, dialect).whole();
}
