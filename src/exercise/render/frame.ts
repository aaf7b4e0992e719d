// An instance's HTML file, shown like an image. Its scripts run in a frame that reaches neither page nor network.
import { sha256 } from "@noble/hashes/sha2";
import { decodeFile, encodeText, toBase64 } from "../../model/base64.ts";
import type { Files } from "../../model/exercise.ts";
import { figureWords } from "../../wording/topics.ts";
import { fileNameIn } from "./addresses.ts";
import { escapeHtml } from "./escape.ts";
import loader from "./frame-loader.js?raw";
import { renderTex } from "./tex.ts";

export interface FrameContext {
  files?: Files;
  lang?: string;
  /** Whether frames can run here. Where they cannot, a note takes their place. */
  runsFrames?: boolean;
}

const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob:",
  "style-src 'unsafe-inline'",
  "img-src data: blob:",
  "form-action 'none'",
].join("; ");
// KaTeX's fonts are out of reach, so formulas show as MathML. What is fixed would cover the text for good.
const STYLE = `body{display:flow-root;margin:0;font:1rem/1.5 system-ui,sans-serif;color:#111;background:#fff}
  .katex-html{display:none} img,svg,canvas{max-width:100%}
  [style*="position:fixed"]{position:sticky!important;top:0;width:auto!important}`;
const FORMULA = /<(script|style|pre|code)\b.*?<\/\1\s*>|\\\((.*?)\\\)|\\\[(.*?)\\\]/gis;

/** A page's content security policy, with the one inline script that starts frames let through. */
export function allowingFrames(policy: string): string {
  return policy.replace("script-src", `script-src 'sha256-${toBase64(sha256(loader))}'`);
}

/** A frame carries its file inside it. Hosted as a page of the site, the file's scripts would have no sandbox. */
export function isFrameFile(name: string): boolean {
  return /\.html?$/i.test(name);
}

/** The attribute that marks an image as a frame, when its file is a page. */
export function frameMark(url: string, { files = {} }: FrameContext): string | undefined {
  const name = fileNameIn(url);
  return isFrameFile(name) && Object.hasOwn(files, name) ? `data-frame="${files[name]}"` : undefined;
}

function typeset(page: string): string {
  return page.replace(FORMULA, (whole, code?: string, inline?: string, display?: string) => {
    const tex = (inline ?? display ?? "")
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&amp;", "&");
    return code ? whole : renderTex(tex, inline === undefined);
  });
}

function frame(base64: string, title: string, lang: string): string {
  const page = encodeText(typeset(decodeFile(base64)));
  const start = `<!doctype html><html lang="${escapeHtml(lang)}"><title>${title}</title>
    <meta http-equiv="Content-Security-Policy" content="${POLICY}"><style>${STYLE}</style>
    <body><script data-page="${page}">${loader}</script>`;
  const style = "display:block;width:100%;height:410px;border:0";
  return `<iframe class="frame" title="${title}" sandbox="allow-scripts" style="${style}" srcdoc="${escapeHtml(start)}"></iframe>`;
}

/** Takes sanitised HTML, in which nothing but `frameMark` can have put that attribute. */
export function withFrames(html: string, { lang = "en", runsFrames }: FrameContext): string {
  if (!html.includes("data-frame=")) return html;
  const say = figureWords(lang);
  return html.replace(/<img [^>]*data-frame="([^"]*)"[^>]*>/g, (image, base64: string) =>
    runsFrames
      ? frame(base64, / alt="([^"]+)"/.exec(image)?.[1] ?? escapeHtml(say("interactive")), lang)
      : `<em class="frame-note">${escapeHtml(say("onlineOnly"))}</em>`,
  );
}
