// Gives each formula of a tagged paper its words. A screen reader would skip it otherwise.

import { createRequire } from "node:module";
import { CLEAR_VOICES, voiceFor } from "../../../exam/printing/tagged-notes.ts";
import { escapeHtml } from "../../../exercise/render/escape.ts";
import { speakable } from "./speakable.ts";

/** Without these, the root of x + 1 sounds like the root of x, plus 1. */
const CLEAR_SPEECH = {
  domain: "clearspeak",
  style: "Roots_RootEnd:Fraction_EndFrac:AbsoluteValue_AbsEnd:Matrix_SpeakColNum:Caps_SayCaps",
};
const SPELT_OUT = { domain: "mathspeak", style: "default" };
const FORMULA = /<span class="katex" data-mathml="([^"]*)"/g;

interface Engine {
  setupEngine(options: Record<string, string>): Promise<unknown>;
  engineReady(): Promise<unknown>;
  toSpeech(mathml: string): string;
}

/** The engine has one language at a time. */
let turn: Promise<unknown> = Promise.resolve();

async function speak(html: string, locale: string): Promise<string> {
  const engine: Engine = createRequire(import.meta.url)("speech-rule-engine");
  await engine.engineReady();
  await engine.setupEngine({
    locale,
    markup: "punctuation",
    ...(CLEAR_VOICES.includes(locale) ? CLEAR_SPEECH : SPELT_OUT),
  });
  await engine.engineReady();
  return html.replace(FORMULA, (_, mathml: string) => {
    const words = escapeHtml(engine.toSpeech(speakable(decodeURIComponent(mathml))));
    return `<span class="katex" role="img" lang="${locale}" aria-label="${words}"`;
  });
}

/** `html` has its formulas in the `spoken` form of `render/tex.ts`. */
export function withSpokenFormulas(html: string): Promise<string> {
  const lang = /<article [^>]*lang="([^"]*)"/.exec(html)?.[1] ?? "";
  const spoken = turn.then(() => speak(html, voiceFor(lang)));
  turn = spoken.catch(() => undefined);
  return spoken;
}
