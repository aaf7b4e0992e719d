// `#wording` in Node: every language, under the words of the course that is open.
import { AsyncLocalStorage } from "node:async_hooks";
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

const scoped = new AsyncLocalStorage<OwnWording>();
const merged = new WeakMap<OwnWording, Map<string, Wording>>();
let usual: OwnWording = {};

/** From now on. A command has one course, and every sentence would otherwise have to be handed its words. */
export function useOwnWording(own: OwnWording): void {
  usual = own;
}

/** For `work` alone, where several courses may be open. */
export function withOwnWording<T>(own: OwnWording, work: () => T): T {
  return scoped.run(own, work);
}

function merge(own: OwnWording, tag: string): Wording {
  const [base = ""] = tag.split("-");
  const topics = Object.entries(LANGUAGES[base] ?? en).map(([topic, phrases]) => [
    topic,
    { ...phrases, ...own[base]?.[topic], ...own[tag]?.[topic] },
  ]);
  return { ...Object.fromEntries(topics), plurals: LANGUAGES[base] || own[base] || own[tag] ? base : "en" };
}

/** `de-CH` has the words of `de`, and a language without words those of English. */
export function wordingFor(lang: string): Wording {
  const own = scoped.getStore() ?? usual;
  const known = merged.get(own) ?? new Map<string, Wording>();
  const wording = known.get(lang) ?? merge(own, lang.toLowerCase());
  merged.set(own, known.set(lang, wording));
  return wording;
}
