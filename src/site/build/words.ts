import { wordingFor } from "#wording";
import type { Topic } from "../../wording/wording.ts";
import type { Store } from "./store.ts";

/** An exercise's page is the first view of most students, so it goes without these. */
const OTHER_PAGES_ONLY: Topic[] = ["classroom", "history", "paper"];

/** The path of a script that gives a page its words. It must run before the page's modules do. */
export function wordsScript(store: Store, lang: string, page: "exercise" | "any" = "any"): string {
  const leftOut: string[] = page === "exercise" ? OTHER_PAGES_ONLY : [];
  const wording = Object.entries(wordingFor(lang)).filter(([topic]) => !leftOut.includes(topic));
  return store.add(`self.wording=${JSON.stringify(Object.fromEntries(wording))}`, "js");
}
