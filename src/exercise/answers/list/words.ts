// The words that students put between several results, and in place of none.

/** The words for "or" and for "and", as alternatives in a regular expression. */
export const OR = "or|oder|ou|o|ó|oppure|of|или|либо";
export const AND = "and|und|et|y|e|en|и";

const EMPTY = new RegExp(
  `^(?:${[
    "(?:there (?:is|are) )?no(?: real)? (?:solutions?|roots?|values?)|none|(?:the )?empty(?: ?set)?|never",
    "keine(?: reellen?)?(?: (?:Lösung|Nullstelle)(?:en|n)?)?|leere Menge|unlösbar",
    "(?:il n'y a )?(?:pas de|aucune) (?:solutions?|racines?)(?: réelles?)?|aucune?|(?:l'?)?ensemble vide|impossible",
    "(?:sin|no (?:hay|tiene)|ninguna) soluci[oó]n(?:es)?(?: real(?:es)?)?|ningun[oa]|(?:conjunto )?va[cz][íi]o",
    "(?:sem|n[ãa]o (?:h[áa]|tem)|nenhuma) solu[çc](?:[ãa]o|[õo]es)(?: rea(?:l|is))?|nenhuma?|imposs[íi]vel",
    "nessuna soluzione(?: reale)?|nessun[oa]|insieme vuoto|impossibile",
    "geen(?: oplossing(?:en)?)?|lege verzameling",
    "нет (?:решений|решения|корней)|(?:решений|решения|корней) нет|нет|пустое множество",
  ].join("|")})$`,
  "iu",
);

/** Whether the whole of a tidied text says that there is no solution. */
export function saysNone(text: string): boolean {
  return /^[∅øØ⌀]$/.test(text) || EMPTY.test(text);
}
