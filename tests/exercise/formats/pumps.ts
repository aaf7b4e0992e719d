// The readers that we wrote, each as a function of one text, for tests that feed them anything.

import * as z from "zod";
import { passageOf } from "../../../src/exercise/formats/chcko/html.ts";
import { withFrame } from "../../../src/exercise/formats/chcko/scripts.ts";
import { macrosIn } from "../../../src/exercise/formats/finish/macros.ts";
import { labelsOf } from "../../../src/exercise/formats/finish/picture-labels.ts";
import { picturesVary } from "../../../src/exercise/formats/fixed-pictures.ts";
import { leftoversIn } from "../../../src/exercise/formats/flaws/leftovers.ts";
import { untidyFormulas } from "../../../src/exercise/formats/flaws/untidy.ts";
import { makeInstance } from "../../../src/exercise/formats/instance.ts";
import { READERS } from "../../../src/exercise/formats/readers.ts";
import { findJson } from "../../../src/exercise/formats/testbank/output.ts";
import { bodyOf } from "../../../src/exercise/formats/testbank/parts.ts";
import { webReadIn } from "../../../src/exercise/formats/testbank/web-reads.ts";
import { translated } from "../../../src/exercise/render/latex/translate.ts";
import { renderPhrase } from "../../../src/exercise/render/markdown.ts";
import { tidy } from "../../../src/exercise/render/tidy/tidy.ts";
import { readFrontMatter } from "../../../src/files/settings.ts";
import { faultsIn } from "../../../src/model/fault.ts";
import { documentFor } from "../../../src/runtime/tikz/document.ts";

function read(format, files) {
  const bank = {
    files: Object.keys(files),
    sources: new Set(),
    has: (path) => Object.hasOwn(files, path),
    under: () => [],
    text: (path) => files[path],
    bytes: (path) => Buffer.from(files[path]),
  };
  return READERS[format].read(READERS[format].find(bank)[0].file, bank).exercise;
}

// Only the reading is under test here, so nothing is run or drawn.
const runner = { draw: async () => ({ ok: true, svg: "<svg/>" }) };
const html = { image: () => "", drawing: () => "", address: () => undefined };

const READS = {
  async markdown(text) {
    const exercise = { ...read("markdown", { "exercises/a.md": text }), language: null };
    const instance = await makeInstance(exercise, { seed: 1, lang: "en", runner, warn() {} });
    picturesVary({ ...exercise, language: "r" });
    untidyFormulas(instance, { ...exercise, language: "r" });
  },
  rendering(text) {
    leftoversIn({ text, line: 1 }, { files: {} });
    renderPhrase(text, { formula: () => "" });
  },
  "front matter": (text) => readFrontMatter(`---\na: ${text}\n---\n`, z.strictObject({}), "a.md"),
  latex(text) {
    macrosIn(text);
    tidy(text.slice(0, 20_000));
    translated(text);
  },
  picture: (text) => [labelsOf(text), documentFor(text.replace(/\P{ASCII}/gu, ""))],
  async testbank(text) {
    webReadIn(text);
    findJson(text, "context");
    await bodyOf({ context: text, questions: [] }, text, text, "en");
    read("testbank", { "exercises/a.json": '{"code": "a.py"}', "exercises/a.py": text });
  },
  chcko(text) {
    passageOf(text, html);
    const files = { "exercises/chcko/p/a/__init__.py": text, "exercises/chcko/p/a/en.html": text };
    withFrame({ head: "", body: `<script></script>\ue0120\ue011${text}` }, read("chcko", files), {});
  },
};

/** Each ends well or with a fault for the author. Anything else is thrown. */
export const READERS_OF_TEXT = Object.fromEntries(
  Object.entries(READS).map(([name, work]) => [
    name,
    async (text) => {
      try {
        await work(text);
        return "read";
      } catch (error) {
        return faultsIn(error)[0].message;
      }
    },
  ]),
);

/** What opens, closes or separates something in one of the formats. */
export const MARKS = [
  ...String.raw`[ [[ ] ]] [[a]] ]( ![ ( ) { } $ $$ $x$ \( \[ \ \\ ~~~ * ** _ ^ | - + > < <!-- <b> </i> <a <a· <img· <pre> <code> <svg <script>
  <select <p> " ' """ \" # #< ># #<#a># #<a># #<!  ##·Hint ##·Question % <% & : , . 1 0 a a. a: é {" \a \def\a \def\a{ \newcommand{\a}[ \a{
  \begin{ \begin{align} \begin{a} \begin{tikzpicture} \end{tikzpicture} \tidy{ \ce{ \SI{ \si[ \small \vspace{ {\small \frac{ \frac \sin \int \text{
  \foreach \tikzset{ node node( [l= import· import·( from· round( #<#exercise># x.tikz C:\ · ¶ ¶¶ ¶- ¶>`
    .split(/\s+/)
    .map((mark) => mark.replaceAll("·", " ").replaceAll("¶", "\n")),
  "`",
  "```",
  "\n```\n",
  "\n```tikz\n",
  "\t",
];
