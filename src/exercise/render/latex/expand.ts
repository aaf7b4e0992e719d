// Replaces macros by what they stand for, token by token as TeX does.
import type { Macro } from "../../../model/exercise.ts";
import { Fault } from "../../../model/fault.ts";
import { LIMITS } from "../../../model/limits.ts";

export type LookUp = (name: string) => Macro | undefined;

const TOKEN = /\\[a-zA-Z]+|\\.|#[1-9#]|./gsu;
/** TeX takes a macro as one argument here, so what it stands for needs braces. */
const AWAITS_ARGUMENT =
  /(?:[_^]|\\(?:sqrt|hat|widehat|bar|overline|tilde|widetilde|vec|d?dot|math[a-z]+|boldsymbol|bm)|\\(?:[dt]?frac|binom) ?(?:\{[^{}]*\}|\w)?) ?$/;

function tokensOf(tex: string): string[] {
  return tex.match(TOKEN) ?? [];
}

/** The tokens that are still to be read, the next one last. */
class Input {
  readonly #stack: string[] = [];

  push(tokens: string[]): void {
    for (const token of tokens.toReversed()) this.#stack.push(token);
  }

  next(): string | undefined {
    return this.#stack.pop();
  }

  /** Takes these tokens if they come next, perhaps after a space. */
  take(tokens: string[]): boolean {
    if (tokens.length === 0) return true;
    const skipped = this.#stack.at(-1) === " " ? 1 : 0;
    if (!tokens.every((token, index) => this.#stack.at(-1 - skipped - index) === token)) return false;
    this.#stack.length -= skipped + tokens.length;
    return true;
  }

  /** All before `closing`, outside braces. */
  upTo(closing: string[]): string[] | undefined {
    const tokens: string[] = [];
    for (let depth = 0; depth > 0 || !this.take(closing); ) {
      const token = this.next();
      if (token === undefined) return undefined;
      depth += Number(token === "{") - Number(token === "}");
      tokens.push(token);
    }
    return tokens;
  }

  argument(): string[] | undefined {
    let token = this.next();
    while (token?.trim() === "") token = this.next();
    if (token === "{") return this.upTo(["}"]);
    return token === undefined || ["$", "}", "\\)", "\\]"].includes(token) ? undefined : [token];
  }
}

/** `ends` has what the definition wants after each parameter, as in `\def\pair(#1,#2)`. */
function argumentsFor({ optional, takesStar }: Macro, ends: string[], input: Input) {
  if (takesStar) input.take(["*"]);
  return ends.map((end, index) => {
    if (index === 0 && optional !== undefined)
      return input.take(["["]) ? input.upTo(["]"]) : tokensOf(optional);
    return end ? input.upTo(tokensOf(end)) : input.argument();
  });
}

/** A fault's line is counted from the start of `tex`. */
export function expanded(tex: string, lookUp: LookUp): string {
  if (!tex.match(/\\[a-zA-Z]+|\\./g)?.some(lookUp)) return tex;
  const input = new Input();
  input.push(tokensOf(tex));
  const output: string[] = [];
  const fault = (message: string, hint: string) =>
    new Fault(message, { hint, line: output.filter((token) => token === "\n").length + 1 });
  let budget = LIMITS.macroTokens;
  for (let token = input.next(); token !== undefined; token = input.next()) {
    const macro = token[0] === "\\" ? lookUp(token) : undefined;
    const [opening = "", ...ends] = macro?.parameters.split(/#\d/) ?? [];
    // An alias keeps the meaning that its command had, even if that is redefined.
    if (!macro || macro.isAlias || !input.take(tokensOf(opening))) {
      if (/^\\[a-zA-Z]/.test(output.at(-1) ?? "") && /^[a-zA-Z]/.test(token)) output.push(" ");
      output.push(macro?.isAlias ? macro.body : token);
      continue;
    }
    const given = argumentsFor(macro, ends, input);
    if (given.includes(undefined))
      throw fault(`the macro ${token} lacks an argument`, `Give it ${ends.length}, each in braces.`);
    if (ends.length === 0) input.take(["{", "}"]);
    const needsBraces = AWAITS_ARGUMENT.test(output.slice(-40).join("")) && ends.length === 0;
    const body = tokensOf(needsBraces ? `{${macro.body}}` : macro.body).flatMap((part) => {
      const filled = /^#\d/.test(part) ? (given[Number(part[1]) - 1] ?? []) : [part === "##" ? "#" : part];
      budget -= filled.length + 1;
      if (budget < 0) throw fault(`the macro ${token} expands without end`, "A macro must not use itself.");
      return filled;
    });
    input.push(body);
  }
  return output.join("");
}
