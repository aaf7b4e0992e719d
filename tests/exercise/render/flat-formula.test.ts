// A formula on paper must be the picture that KaTeX's own markup gives. Run this when KaTeX is upgraded.
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { renderTex } from "../../../src/exercise/render/tex.ts";
import { launchBrowser } from "../../../src/hosts/node/chromium/launch.ts";
import { printFile } from "../../../src/hosts/node/printing/print-files.ts";
import { mediaType } from "../../../src/model/media-type.ts";

const FORMULAS = String.raw`
f'(x) = 3x^{8} e^{-2.5 x} + a_1 - b_{i,j}^2 \cdot c^{d^{e_f}}
\frac{a + 1}{b^2} + \dfrac{1}{1 + \tfrac{x}{y}} - \binom{n}{k} + \cfrac{1}{2 + \cfrac{1}{3}} + x^{\frac12}
\sqrt{x} + \sqrt[3]{a^2 + b} + \sqrt{\frac{s^2_{n-1}}{n}} + \sqrt{\sqrt{\frac{\frac ab}{\frac cd}}}
\sum_{i=1}^n x_i + \int_0^\infty f\,dx + \prod_{k} a + \lim_{x \to 0} \frac{\sin x}{x} + \oint_C + \iint_D
\bar{y} \hat\beta_1 \tilde{n} \vec{v} \dot{x} \widehat{AB} \overline{z + w} \underline{q} \overrightarrow{PQ}
\left( \frac{1}{2} \right] \Bigl\{ x \Bigr\} \left. \frac{df}{dx} \right|_{0} \left\langle a \middle| b \right\rangle
\begin{pmatrix} 1 & -20 \\ x^2 & \frac12 \\ 3 & 4 \\ 5 & 6 \end{pmatrix} \begin{vmatrix} a & b \\ c & d \end{vmatrix}
\begin{aligned} f(x) &= (x + 1)^2 \\ &= x^2 + 2x + 1 \\ & \\ g &\le 2 \end{aligned}
\begin{cases} 0 & \text{if } x < 0 \\ 1 & \text{otherwise} \end{cases}
\begin{array}{l|cr} a & bbb & c \\ \hline dddd & e & fff \end{array}
a \neq b \notin C, \; x \not< y \quad \mathbb{R} \mathcal{N} \mathbf{v} \boldsymbol{\mu} \mathrm{d} \mathsf{T} \mathtt{k}
\text{a <b> \textbf{bold \textit{both}} \& } 50\% \operatorname{Var}(X) \bmod 2 \pmod{7} \! \! x
\color{red} x^2 + \textcolor{blue}{\frac ab} \boxed{x = 1} \cancel{5} \colorbox{yellow}{note}
\underbrace{a + b}_{n} \overset{!}{=} \underset{i}{\max} \xrightarrow{t} \phantom{xx} y \substack{a \\ bb}
{\small a^2} {\Large b_1} {\scriptstyle c} {\displaystyle \sum_k} {}^{14}_{6}\mathrm{C} \raisebox{1ex}{up} \rule{1em}{2pt}
\frac{a \neq b}{\sum_{\mathclap{1 \le i \le n}} \mathllap{x} y} \begin{matrix} x \ne 0 \\ y \not\in A \end{matrix} e^{x \neq y}
\text{größer 王} é
`
  .trim()
  .split("\n");
/** Large type makes the rounding to whole pixels small. */
const PIXELS_PER_EM = 200;
const TOLERANCE = 0.02 * PIXELS_PER_EM;

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
  await page.route("**/*", (route) => {
    const file = printFile(new URL(route.request().url()).pathname);
    return file ? route.fulfill({ contentType: mediaType(file.name), body: file.body }) : route.abort();
  });
  await page.goto("http://psetgen.invalid/");
  await page.addStyleTag({ content: ".katex { font-size: 1em } .katex-display { margin: 0 !important }" });
});
afterAll(() => browser.close());

/** In the page: every glyph, rule and drawing with its look and place, and the room above and below the baseline. */
async function marksOf([html, className, size]) {
  document.body.innerHTML = `<div class="${className}" style="font:${size}px/1.32 KaTeX_Main;width:40000px">${html}</div>`;
  const root = document.body.firstElementChild;
  root.querySelector(".katex-mathml")?.remove();
  root.getBoundingClientRect();
  await document.fonts.ready;
  const line = root.getBoundingClientRect();
  const baseline = root.querySelector(".katex-html").appendChild(document.createElement("b"));
  baseline.style.display = "inline-block";
  const origin = baseline.getBoundingClientRect().top;
  const mark = (look, { left, top, width, height }) => ({ look, place: [left, top - origin, width, height] });
  const marks = [mark("end", baseline.getBoundingClientRect())];
  const walker = document.createTreeWalker(root);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const style = getComputedStyle(node instanceof Text ? node.parentElement : node);
    if (node instanceof Text) {
      for (const { 0: glyph, index } of node.data.matchAll(/[^\s\u200b]/gu)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + glyph.length);
        const font = `${style.fontFamily.split(",")[0]} ${style.fontStyle} ${style.fontWeight}`;
        marks.push(mark(`${glyph} ${font} ${style.color}`, range.getBoundingClientRect()));
      }
    } else if (
      node.matches("svg") ||
      style.borderWidth !== "0px" ||
      style.backgroundColor !== "rgba(0, 0, 0, 0)"
    ) {
      marks.push(mark(`${node.localName} ${style.color}`, node.getBoundingClientRect()));
    }
  }
  return { marks, room: [origin - line.top, line.bottom - origin] };
}

test.each(FORMULAS.flatMap((tex) => [[tex, false] as const, [tex, true] as const]))(
  "%s (displayed: %s)",
  async (tex, isDisplay) => {
    const own = await page.evaluate(marksOf, [renderTex(tex, isDisplay, "page"), "", PIXELS_PER_EM]);
    const flat = await page.evaluate(marksOf, [renderTex(tex, isDisplay, "paper"), "paper", PIXELS_PER_EM]);
    expect(flat.marks.map(({ look }) => look)).toEqual(own.marks.map(({ look }) => look));
    const moved = flat.marks.flatMap(({ look, place }, index) => {
      const shifts = place.map((value, side) => Math.round(value - own.marks[index].place[side]));
      return shifts.some((shift) => Math.abs(shift) > TOLERANCE) ? [`${look}: ${shifts}`] : [];
    });
    expect(moved, moved.slice(0, 3).join("; ")).toEqual([]);
    // KaTeX adds the leading of each font in use, which holds no ink.
    for (const side of [0, 1])
      expect(Math.abs(flat.room[side] - own.room[side])).toBeLessThan(0.3 * PIXELS_PER_EM);
  },
);

test.each(["ltr", "rtl"])(
  "a formula between Hebrew words runs from left to right (%s)",
  async (direction) => {
    const html = `<p dir="${direction}">אב ${renderTex("1 - 2 = 3", false, "paper")} גד</p>`;
    const { marks } = await page.evaluate(marksOf, [html, "paper", 20]);
    const glyphs = marks.toSorted((a, b) => a.place[0] - b.place[0]).map(({ look }) => look[0]);
    expect(glyphs.join("")).toContain("1−2=3");
  },
);

test("a usual formula has less than a third of KaTeX's elements", () => {
  const count = (html: string) => html.split("<span").length;
  const [tex = ""] = FORMULAS;
  expect(count(renderTex(tex, false, "paper"))).toBeLessThan(count(renderTex(tex, false, "page")) / 3);
});
