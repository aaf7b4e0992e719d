// The words and signs for sets in many schools, brought to one spelling.

import { AND, OR, saysNone } from "../list/words.ts";
import { INFINITY } from "../number/infinity.ts";
import { tidyMaths, tidyRelations, withoutFullStop } from "../typed-text.ts";

const EVERYTHING = new RegExp(
  `(?<!\\p{L})(?:${[
    "(?:all|any|every) (?:real )?(?:numbers?|values?)|(?:all )?real numbers|(?:all )?reals|all(?: real)?(?: x)?|always",
    "alle (?:reellen )?Zahlen|tous les (?:nombres )?réels|tout réel|todos [lo]o?s (?:n[úu]meros )?rea(?:les|is)",
    "tutti i (?:numeri )?reali|(?:per ogni|∀) ?x(?: ?∈ ?R)?|sempre|alle (?:reële )?getallen|(?:elke|alle) x",
    "(?:x - )?любое(?: действительное)? число|все (?:действительные )?числа",
  ].join("|")})(?!\\p{L})`,
  "giu",
);

/** Before `tidyMaths`, which would take `\ ` for a space and ∧ for a power. */
function withoutTex(typed: string): string {
  const braces = typed.includes("\\}") ? typed.replace(/\\([{}])/g, "$1") : typed;
  return braces
    .replace(/^\s*\\[([](.+)\\[)\]]\s*$/s, "$1")
    .replace(/\\mathbb ?\{?R\}?/g, "R")
    .replace(/\\(?:text|mathrm) ?\{([^{}]*)\}/g, " $1 ")
    .replace(/\\(?:setminus|smallsetminus|backslash)|\\(?= *[{([\]\d])|[⧵＼]/g, "∖")
    .replace(/\\cup|\\lor|\\vee|[⋃∨]/g, "∪")
    .replace(/\\cap|⋂/g, "∩")
    .replace(/\\land|\\wedge|∧|&&?/g, " & ")
    .replace(/\\notin/g, "∉")
    .replace(/\\in(?![a-z])|[∊ϵ€]|(?<=\p{L} ?)ε/gu, "∈")
    .replace(/\\(?:emptyset|varnothing)|[øØ⌀]/g, "∅")
    .replace(/\\mid|∣|\|\|/g, "|")
    .replace(/\\pm|\+\/-/g, "±")
    .replace(/[〈〈]/g, "⟨")
    .replace(/[〉〉]/g, "⟩");
}

/** A word of one letter joins two things only where it stands between them: "1 < y < 2" has none. */
const joining = (words: string) =>
  new RegExp(
    String.raw`(?<=[\p{L}\d)\][}⟩∞∅]|\d>|[∞→]>)(?:,? (?:${words})) (?=[\p{L}\d([\]{⟨√∅∞-]|<[-\d←])`,
    "giu",
  );

/** With ∪ for "or", & for "and", ∖ for "without", R for all reals, and ∅ for none. */
export function spelt(typed: string): string {
  const text = withoutFullStop(
    tidyRelations(
      tidyMaths(withoutTex(typed))
        .replace(/<-(?= ?[,;])/, "←")
        .replace(/->(?= ?[>⟩)])/, "→"),
    ),
  );
  if (saysNone(text) || /^false$/i.test(text)) return "∅";
  return text
    .replace(/^true$/i, "R")
    .replace(/EmptySet/g, "∅")
    .replace(/^\p{L} (?:is|can be|ist|est|es) /u, "")
    .replace(EVERYTHING, "R")
    .replace(/(?<!\p{L})I ?R(?!\p{L})|(?<=^|[=∈] ?)\|R/gu, "R")
    .replace(new RegExp(`(?<!\\p{L})${INFINITY}(?!\\p{L})`, "giu"), "∞")
    .replace(/←/g, "-∞")
    .replace(/→/g, "∞")
    .replace(/(?<=\p{L}) (?:in|aus|dans|en|em) (?=[R([\]{⟨])|(?<=^\p{L}) [eE] (?=[R([\]{⟨])/gu, " ∈ ")
    .replace(/^either | \(\p{L} ?∈ ?R\)$/giu, "")
    .replace(/(?<=[\d)])(?=(?:or|and|oder|und|ou|et) )/g, " ")
    .replace(
      /,? (?:except(?: for)?|without|but not|ohne|außer|sauf|sans|privé de|excepto|exceto|salvo|tranne|behalve|кроме) /giu,
      " ∖ ",
    )
    .replace(/,? (?:such that|where|with|mit|tel que|tal que|tale che) /giu, " : ")
    .replace(/(?<=[)\][}>⟩]) ?(?:[Uuv]|union) ?(?=[([\]{<⟨])/g, " ∪ ")
    .replace(joining(`${OR}|u|v`), " ∪ ")
    .replace(joining(AND), " & ")
    .replace(/ \^ (?=\p{L} ?[<≤>≥≠])/gu, " & ");
}
