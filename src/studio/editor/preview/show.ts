// Shows an instance in the preview's frame, with the code of the site's pages and of the printed papers.
import { fitPapers } from "../../../exam/paper/fit.ts";
import { renderCopy } from "../../../exam/paper/render.ts";
import { make } from "../../../exercise/render/dom/make.ts";
import { loadLibrariesFor } from "../../../exercise/render/libraries.ts";
import { fitFrames } from "../../../site/browser/page/frames.ts";
import { element, ROOT, settings } from "../../../site/browser/page/page.ts";
import { Instances } from "../../../site/browser/problem/instances.ts";
import { Problem, type ProblemOptions } from "../../../site/browser/problem/problem.ts";
import { problemWithControls } from "../../../site/markup/controls.ts";
import type { Card } from "../../../site/records.ts";
import { directionOf } from "../../../wording/direction.ts";
import type { Shown } from "../calls.ts";

export type Form = "page" | "paper" | "key";

/** Without generators, the page offers no new numbers of its own. */
const CARD: Card = { id: "", title: "", version: "", generators: [], hasSolution: true, prebuilt: 1 };
const [SHEET_MARGINS, LARGEST_ZOOM] = [32, 1.15];
const [page, box, sheet] = [element("#page"), element(".exercise"), element("#sheet")];
let problem: Problem | undefined;

fitFrames();
page.dir = directionOf(settings.lang);

async function showPage({ instance }: Shown, means: ProblemOptions["means"]): Promise<void> {
  const drawn = { instance, hosted: {} };
  if (!problem) {
    box.innerHTML = problemWithControls(CARD, drawn, { root: ROOT, prefix: "p" });
    problem = new Problem(box, new Instances(CARD, ""), drawn, { prefix: "p" });
  } else if (problem.drawn.instance !== instance) {
    // What was tried and opened stays while the teacher types.
    const helps = () => [...box.querySelectorAll("details")];
    const wereOpen = helps().map(({ open }) => open);
    const isSame = JSON.stringify(problem.answers) === JSON.stringify(instance.answers);
    const typed = problem.typed();
    await problem.show(drawn);
    if (isSame) problem.fill(typed);
    for (const [index, help] of helps().entries()) help.open = wereOpen[index] ?? false;
  }
  problem.options.means = means;
}

function zoomToFit(): void {
  const shown = sheet.querySelector<HTMLElement>(":scope > :not(.measured)");
  const room = innerWidth - SHEET_MARGINS;
  shown?.style.setProperty("zoom", String(Math.min(LARGEST_ZOOM, room / Number(shown.dataset.width))));
}
addEventListener("resize", zoomToFit);

async function showSheet({ instance, title, space }: Shown, form: "paper" | "key"): Promise<void> {
  const { lang, paper } = settings;
  const copy = { title, lang, paper, student: { id: "1" }, questions: [{ instance, space }] };
  const next = make("div", {
    className: "measured",
    innerHTML: renderCopy(copy, { isNumbered: false })[form],
  });
  sheet.append(next);
  await fitPapers(next);
  next.dataset.width = String(next.offsetWidth);
  next.className = "";
  for (const old of [...sheet.children]) if (old !== next) old.remove();
  zoomToFit();
}

/** One call at a time. */
export async function show(shown: Shown, form: Form, means: ProblemOptions["means"]): Promise<void> {
  await loadLibrariesFor(shown.instance);
  const used = form === "page" ? "site" : "paper";
  for (const style of document.querySelectorAll<HTMLLinkElement>("head > [id$=-styles]")) {
    const media = style.id.includes(used) ? "all" : "not all";
    if (style.media !== media) style.media = media;
  }
  [page.hidden, sheet.hidden] = [form !== "page", form === "page"];
  if (form === "page") sheet.replaceChildren();
  await (form === "page" ? showPage(shown, means) : showSheet(shown, form));
}
