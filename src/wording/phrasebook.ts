/** One sentence in each language of the interface. `{name}` marks the place of a value. */
export interface Phrase {
  en: string;
  de: string;
  fr: string;
  es: string;
}

export type Say<Key extends string> = (key: Key, values?: Record<string, string | number>) => string;

/** The language that the interface speaks for `lang`. Others fall back to English. */
export function interfaceLanguage(lang: string): keyof Phrase {
  const base = lang.toLowerCase().split("-")[0];
  return base === "de" || base === "fr" || base === "es" ? base : "en";
}

export function phrasebook<Key extends string>(phrases: Record<Key, Phrase>): (lang: string) => Say<Key> {
  return (lang) =>
    (key, values = {}) =>
      phrases[key][interfaceLanguage(lang)].replace(/\{(\w+)\}/g, (mark, name) =>
        String(values[name] ?? mark),
      );
}
