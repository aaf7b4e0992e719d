import { renderCopy } from "../paper/render.ts";
import type { Printout } from "./printer.ts";

const PLOT = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0L9 9" stroke="#000"/></svg>`;
const TEXT = String.raw`Some *text*, <code>code</code> and ![](data:image/svg+xml;base64,${btoa(PLOT)})

- $$\Bigg( \bigg( \Big( \big( \sum_i \bar{x}_i^2 \cdot \sqrt{\frac{1}{2}} \begin{pmatrix} a \\ b \end{pmatrix}$$`;

/** A page with a little of everything. A tab's first print is slow, and this takes that while an interpreter starts. */
export function samplePaper(): Printout[] {
  const copy = { title: "Sample", student: { id: "1" }, lang: "en", questions: [] };
  return [
    { title: copy.title, html: renderCopy({ ...copy, paper: "a4", instructions: { text: TEXT } }).paper },
  ];
}
