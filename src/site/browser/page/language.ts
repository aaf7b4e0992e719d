import { recall } from "./memory.ts";

/** The language that the reader wants most, of those that the page links to. `asked` goes before their own choices. */
export function readersLanguage(asked = ""): string | undefined {
  const offered = [...document.querySelectorAll<HTMLAnchorElement>("a[hreflang]")].map(
    (link) => link.hreflang,
  );
  const baseOf = (lang: string) => lang.toLowerCase().split("-")[0];
  const matching = (wanted: string) =>
    offered.find((lang) => lang.toLowerCase() === wanted.toLowerCase()) ??
    offered.find((lang) => baseOf(lang) === baseOf(wanted));
  const wishes = [asked, recall<string>("localStorage", "language") ?? "", ...navigator.languages];
  return wishes.map(matching).find(Boolean) ?? offered[0];
}
