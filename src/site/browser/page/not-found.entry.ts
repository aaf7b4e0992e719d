// A host has one page for every wrong address. This puts the reader's language in it, and leaves the address to mend.
import { lastRole, showRole } from "../../classroom/roles/masthead.ts";
import { readersLanguage } from "./language.ts";
import { ROOT, settings } from "./page.ts";

async function translate(lang: string): Promise<void> {
  const response = await fetch(`${ROOT}${lang}/404.html`);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  Object.assign(document.documentElement, { lang: page.documentElement.lang, dir: page.dir });
  Object.assign(document, { title: page.title, body: page.body });
  showRole(lastRole());
}

const lang = readersLanguage(location.href.slice(ROOT.length).split("/")[0]);
if (lang && lang !== settings.lang) translate(lang).catch(() => {});
