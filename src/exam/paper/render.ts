import { escapeHtml } from "../../exercise/render/escape.ts";
import type { MathsOutput } from "../../exercise/render/tex.ts";
import type { Files } from "../../model/exercise.ts";
import { directionOf } from "../../wording/direction.ts";
import { paperWords } from "../../wording/topics.ts";
import type { Copy } from "./copy.ts";
import { contentHash, copyCode } from "./copy-code.ts";
import { appendixHtml } from "./markup/appendix.ts";
import { Handouts } from "./markup/handouts.ts";
import { keyHead, paperHead } from "./markup/head.ts";
import { pageRule } from "./markup/page-rule.ts";
import { hasMargin, sectionsHtml } from "./markup/sections.ts";
import { type Side, sideOf } from "./markup/side.ts";
import { numberQuestions } from "./numbering.ts";

export interface RenderedCopy {
  /** Each is one `article.paper` with its own page rule, for `paper.css`. */
  paper: string;
  key: string;
  /** The data files that the paper names. */
  files: Files;
}

/** Pages can be numbered only where the printer counts them, which a browser's print dialog does not. */
export function renderCopy(
  copy: Copy,
  { isNumbered = true, maths }: { isNumbered?: boolean; maths?: MathsOutput } = {},
): RenderedCopy {
  const content = contentHash(copy);
  const code = copy.code ?? copyCode(content);
  const questions = numberQuestions(copy.questions);
  const handouts = [...questions, ...(copy.appendix ?? [])].map((_, index) => new Handouts(index + 1));
  const article = (side: Side) => {
    const { isKey, lang } = side;
    const pageName = `${isKey ? "key" : "paper"}-${content.slice(0, 16)}`;
    const mark = [isKey && paperWords(lang)("key"), !copy.holders && code].filter(Boolean).join(" · ");
    const kinds = {
      key: isKey,
      large: side.isLarge,
      tagged: side.isTagged,
      scanned: side.scan,
      covered: side.cover,
      "with-margin": hasMargin(side, questions),
    };
    const classes = ["paper", side.paper, ...Object.entries(kinds).flatMap(([name, is]) => (is ? name : []))];
    const body = sectionsHtml(questions, side, handouts);
    const head = isKey
      ? keyHead(side, questions)
      : paperHead(side, questions, / data-(option|symbol)=/.test(body));
    return `<article class="${classes.join(" ")}" lang="${escapeHtml(lang)}" dir="${directionOf(lang)}" style="page:${pageName}">
<style>${pageRule(side, mark, pageName, isNumbered)}</style>${head}<div class="questions">${body}${appendixHtml(side, handouts.slice(questions.length))}</div></article>`;
  };
  return {
    paper: article(sideOf(copy, false, maths)),
    key: article(sideOf(copy, true, maths)),
    files: Object.assign({}, ...handouts.map(({ files }) => files)),
  };
}
