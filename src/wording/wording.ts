import type en from "./languages/en.json";

/** `{name}` marks the place of a value. A phrase with plural forms follows `{n}`, by the language's own rules. */
export type Phrase = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);
export type Topic = keyof typeof en;
export type KeyOf<T extends Topic> = keyof (typeof en)[T];

/** All that students read in one language. */
export type Phrases = { [T in Topic]: Record<KeyOf<T>, Phrase> };
/** `plurals` is the language whose rules choose a form: English, where English words stand in. */
export type Wording = Phrases & { plurals: string };
/** A course's own words, by language in lower case, topic and key. */
export type OwnWording = Record<string, Record<string, Record<string, Phrase>>>;

export const PLACEHOLDER = /\{(\w+)\}/g;
