import { LANGUAGE_PATTERN } from "../../model/exercise.ts";

const LANGUAGE_NAMES = {
  en: /^(english|englisch|anglais|ingl[éê]s|inglese|engels|английский)$/i,
  de: /^(german|deutsch|allemand|alemán|alemão|tedesco|duits|немецкий)$/i,
  fr: /^(french|französisch|fran[çc]ais|franc[éê]s|francese|frans|французский)$/i,
  es: /^(spanish|spanisch|espagnol|espa[ñn]ol|espanhol|spagnolo|spaans|испанский)$/i,
  pt: /^(portuguese|portugiesisch|portugais|portugu[eéê]s|portoghese|portugees|португальский)$/i,
  it: /^(italian|italienisch|italien|italiano|italiaans|итальянский)$/i,
  nl: /^(dutch|niederländisch|néerlandais|(neerland|holand)[éê]s|olandese|nederlands|нидерландский)$/i,
  ru: /^(russian|russisch|russe|russ?o|русский)$/i,
};

export const LANGUAGE_CODES = Object.keys(LANGUAGE_NAMES);

/** The code for a roster's cell, if that names a language. */
export function languageNamed(text: string): string | undefined {
  const named = Object.entries(LANGUAGE_NAMES).find(([, names]) => names.test(text))?.[0];
  const code = named ?? text.replace("_", "-").replace(/^[a-z]+/i, (base) => base.toLowerCase());
  return LANGUAGE_PATTERN.test(code) ? Intl.getCanonicalLocales(code)[0] : undefined;
}
