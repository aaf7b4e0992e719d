import de from "./languages/de.json";
import en from "./languages/en.json";
import es from "./languages/es.json";
import fr from "./languages/fr.json";
import it from "./languages/it.json";
import nl from "./languages/nl.json";
import pt from "./languages/pt.json";
import ru from "./languages/ru.json";
import type { OwnWording, Phrases, Wording } from "./wording.ts";

export const LANGUAGES: Record<string, Phrases> = { en, de, fr, es, it, nl, pt, ru };

const merged = new WeakMap<OwnWording, Map<string, Wording>>();

function merge(own: OwnWording, tag: string): Wording {
  const [base = ""] = tag.split("-");
  const topics = Object.entries(LANGUAGES[base] ?? en).map(([topic, phrases]) => [
    topic,
    { ...phrases, ...own[base]?.[topic], ...own[tag]?.[topic] },
  ]);
  return { ...Object.fromEntries(topics), plurals: LANGUAGES[base] || own[base] || own[tag] ? base : "en" };
}

/** `de-CH` has the words of `de`, and a language without words those of English. */
export function wordingWith(own: OwnWording, lang: string): Wording {
  const known = merged.get(own) ?? new Map<string, Wording>();
  const wording = known.get(lang) ?? merge(own, lang.toLowerCase());
  merged.set(own, known.set(lang, wording));
  return wording;
}
