// Marks up a program so that it reads without colour too: keywords are bold, and comments italic.
import hljs from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import c from "highlight.js/lib/languages/c";
import cpp from "highlight.js/lib/languages/cpp";
import csharp from "highlight.js/lib/languages/csharp";
import go from "highlight.js/lib/languages/go";
import haskell from "highlight.js/lib/languages/haskell";
import java from "highlight.js/lib/languages/java";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import julia from "highlight.js/lib/languages/julia";
import kotlin from "highlight.js/lib/languages/kotlin";
import matlab from "highlight.js/lib/languages/matlab";
import python from "highlight.js/lib/languages/python";
import r from "highlight.js/lib/languages/r";
import rust from "highlight.js/lib/languages/rust";
import sql from "highlight.js/lib/languages/sql";
import xml from "highlight.js/lib/languages/xml";

const LANGUAGES = {
  bash,
  c,
  cpp,
  csharp,
  go,
  haskell,
  java,
  javascript,
  json,
  julia,
  kotlin,
  matlab,
  python,
  r,
  rust,
  sql,
  xml,
};
for (const [name, language] of Object.entries(LANGUAGES)) hljs.registerLanguage(name, language);
hljs.registerAliases(["python3", "py3"], { languageName: "python" });
hljs.registerAliases("octave", { languageName: "matlab" });

/** By the library's scopes: a tag, and one of the page's colours. As styles of their own, they need no style sheet. */
const LOOKS = new Map(
  Object.entries({
    keyword: ["b", "accent"],
    name: ["b", "accent"],
    type: ["b", "accent"],
    built_in: ["span", "accent"],
    string: ["span", "right"],
    number: ["span", "unsure"],
    literal: ["span", "unsure"],
    comment: ["i", "quiet"],
  }),
);

/** Undefined for a language that it does not know. */
export function highlight(code: string, language: string): string | undefined {
  if (!hljs.getLanguage(language)) return undefined;
  const endings: string[] = [];
  const { value } = hljs.highlight(code, { language, ignoreIllegals: true });
  return value.replace(/<span class="(?:hljs-)?([^" ]*)[^>]*>|<\/span>/g, (_, scope?: string) => {
    if (scope === undefined) return endings.pop() ?? "";
    const [tag, colour] = LOOKS.get(scope) ?? [];
    endings.push(tag ? `</${tag}>` : "");
    return tag ? `<${tag} style="color:var(--${colour})">` : "";
  });
}
