// What the words of a heading say. Each list has a line for each language.

export type Kind = "question" | "hint" | "solution";

/** How sure it is that the text below is what `kind` says. */
export type Certainty =
  /** One of the manual's own words, with at most a number. */
  | "standard"
  /** Such as "Worked solution to part (a)". */
  | "clear"
  /** Such as "Buffer solution". */
  | "possible";

export interface Meaning {
  kind: Kind;
  certainty: Certainty;
  /** It counts even under `headings: plain`. */
  isBasic?: boolean;
  /** It may as well head a lesson's text, as "Explanation" does. */
  needsQuestion?: boolean;
  /** It says more than its kind, such as a part's letter. */
  isTitled?: boolean;
}

/** Each word counts without its accents too. */
function words(...lines: string[]): Set<string> {
  const text = lines.join(" ");
  return new Set(`${text} ${text.normalize("NFD").replace(/\p{M}/gu, "")}`.split(" "));
}

const BASIC = words(
  "question frage pregunta hint hinweis hinweise tipp indice pista solution lösung lösungen solución soluciones",
);
const STANDARD: Record<Kind, Set<string>> = {
  question: words(
    "question frage pregunta questão questões pergunta domanda domande quesito vraag vragen вопрос вопросы",
  ),
  hint: words(
    "hint tip hinweis hinweise tipp indice pista dica sugestão suggerimento suggerimenti indizio",
    "aanwijzing aanwijzingen подсказка подсказки указание",
  ),
  solution: words(
    "solution lösung lösungen solución soluciones solução soluções resolução soluzione soluzioni svolgimento",
    "oplossing oplossingen uitwerking uitwerkingen решение решения",
  ),
};
const EXPLANATIONS = words(
  "explanation rationale",
  "erklärung erklärungen erläuterung erläuterungen",
  "explication",
  "explicación explicaciones",
  "explicação explicações",
  "spiegazione spiegazioni",
  "uitleg toelichting verklaring",
  "объяснение пояснение пояснения разбор",
);
const CLEAR: Record<Kind, Set<string>> = {
  question: words(
    "part task exercise problem teil aufgabe teilaufgabe partie exercice parte ejercicio exercício esercizio deel opgave часть задача задание",
  ),
  hint: words(
    "clue",
    "hilfe hilfestellung lösungstipp denkanstoß",
    "indication astuce aide pouce",
    "ayuda sugerencia indicación indicaciones consejo",
    "ajuda sugestões",
    "aiuto indizi consiglio",
    "hulp",
    "указания совет",
  ),
  solution: words(
    "answer soln markscheme",
    "antwort antworten musterantwort musterlösung musterlösungen beispiellösung kurzlösung lösungsweg lösungsvorschlag",
    "lösungsskizze lösungshinweis lösungshinweise lösungsschlüssel rechenweg erwartungshorizont auflösung",
    "réponse corrigé correction barème",
    "respuesta resolución solucionario",
    "resposta gabarito correção",
    "risposta risposte risoluzione",
    "antwoord antwoorden modelantwoord antwoordmodel modeloplossing voorbeelduitwerking correctiemodel correctievoorschrift",
    "ответ ответы",
    ...EXPLANATIONS,
  ),
};
/** They often head a solution, and as often something that students need. */
const POSSIBLE = words(
  "proof working key rubric feedback result",
  "beweis ergebnis preuve résolution démonstration résultat demostración resultado demonstração dimostrazione risultato",
  "bewijs resultaat доказательство результат",
);
/** What may stand beside such a word without changing its sense. */
const QUALIFIERS = words(
  "worked model sample example full complete detailed short brief final correct right expected suggested possible official",
  "alternative alternate another other further extra first second third last small step by key sketch outline guide notes",
  "teacher teachers instructor instructors s show and with to for of the this all",
  "ausführliche vollständige richtige korrekte mögliche kurze erwartete weitere weiterer erster zweiter kleiner zu zur zum der für und mit",
  "détaillé détaillée complète rédigée type modèle attendue proposée bonne correcte éléments coup premier deuxième autre de du la l et",
  "detallada completa modelo correcta esperada propuesta desarrollada paso primera segunda otra del al apartado y",
  "detalhada comentada comentado correta proposta passo primeira outra da do item alínea",
  "dettagliata svolta commentata guidata corretta esatta modello primo secondo altro di della alla punto",
  "uitgewerkte volledige juiste goede mogelijke eerste tweede van bij en met",
  "подробное полное краткое правильный верный образец пример первая вторая пункта задачи задания вопроса",
);
/** The student's own answer is no solution. */
const STUDENTS = words("your own deine ihre eure votre ta tu su sua tua je jouw uw ваш ваше твой");
/** After these, a solution's heading names its method. */
const METHODS = words("using by via durch mittels par por mediante usando tramite door методом через");
const MARK_SCHEME = /\bmark(?:ing)?[ -](?:scheme|guide)/;
const LABEL = /^(?:\d+[a-z]?|\p{L}|[ivx]{1,4}|q\d+)$/u;
const SUBTITLE = /[:(–—,]| - |\.\s/;
const MOST_WORDS = 5;

function isIn(list: Set<string>, word = ""): boolean {
  return list.has(word) || list.has(word.replace(/s$/, ""));
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

function names(kind: Kind, word?: string): boolean {
  return isIn(STANDARD[kind], word) || isIn(CLEAR[kind], word);
}

function helpIn(list: (string | undefined)[]): Kind | undefined {
  return (["solution", "hint"] as const).find((kind) => list.some((word) => names(kind, word)));
}

function standardMeaning(title: string): Meaning | undefined {
  const [, word, number = ""] = /^(\p{L}+)(\s.*?)??\s*[:.]?$/u.exec(title) ?? [];
  const kind = (["question", "hint", "solution"] as const).find((each) => isIn(STANDARD[each], word));
  const isShort = /^(?:\s+\(?[\p{L}\d]{1,2}\)?)?$/u.test(number);
  const isNumber = isShort || (kind === "question" && wordsOf(number).every((each) => LABEL.test(each)));
  return kind && isNumber ? { kind, certainty: "standard", isBasic: isIn(BASIC, word) } : undefined;
}

/** `isMarked`: the heading starts with `#`. */
export function meaningOf(heading: string, isMarked: boolean): Meaning | undefined {
  const title = heading.normalize().toLowerCase().replace(MARK_SCHEME, "markscheme").trim();
  const standard = isMarked && standardMeaning(title);
  if (standard) return standard;
  const all = wordsOf(title).filter((word) => !LABEL.test(word));
  const isFiller = (word: string) => LABEL.test(word) || QUALIFIERS.has(word) || names("question", word);
  if (all.some((word) => STUDENTS.has(word))) return undefined;
  const [first, second] = all;
  const isOrder =
    first === "answer" &&
    second !== undefined &&
    !SUBTITLE.test(title) &&
    second !== "key" &&
    second !== "to";
  const hasMethod = names("solution", first) && METHODS.has(second ?? "");
  const pieces = title.split(SUBTITLE).map(wordsOf);
  const opening = pieces.find((piece) => !piece.every(isFiller)) ?? [];
  const own = hasMethod ? opening.slice(0, 1) : opening.filter((word) => !isFiller(word));
  const kind = helpIn(own);
  if (kind && own.every((word) => helpIn([word])) && !(isOrder && !helpIn([second]) && second !== "and")) {
    return {
      kind,
      certainty: "clear",
      needsQuestion: own.every((word) => isIn(EXPLANATIONS, word)),
      isTitled:
        wordsOf(title).length > Math.min(all.length, 2) || pieces.filter(String).length > 1 || hasMethod,
    };
  }
  if (names("question", first)) return { kind: "question", certainty: "possible" };
  if (isOrder || all.length > MOST_WORDS || /[.?!]$/.test(title)) return undefined;
  const possible =
    helpIn([first, all.at(-1)]) ?? (all.length === 1 && isIn(POSSIBLE, first) ? "solution" : undefined);
  return possible && { kind: possible, certainty: "possible" };
}
