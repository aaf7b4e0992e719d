// Prints versions of the page with their keys, from the same markup as `psetgen exam`.

import { type AppendixText, type Copy, hidesPoints } from "../../../exam/paper/copy.ts";
import { fitPapers } from "../../../exam/paper/fit.ts";
import { renderCopy } from "../../../exam/paper/render.ts";
import { make } from "../../../exercise/render/dom/make.ts";
import { escapeHtml } from "../../../exercise/render/escape.ts";
import { loadLibrariesFor } from "../../../exercise/render/libraries.ts";
import { fetchBytes } from "../../../hosts/browser/fetch-bytes.ts";
import type { OwnSlot } from "../../../marking/hand-ins/assignment.ts";
import { exerciseIdsOf } from "../../../model/assessment.ts";
import { toBase64 } from "../../../model/base64.ts";
import { messageOf } from "../../../model/fault.ts";
import type { Instance } from "../../../model/instance.ts";
import { scoringOf } from "../../../model/scoring.ts";
import { nextSeed } from "../../../model/seeds/derived-seed.ts";
import { problemWords, siteWords } from "../../../wording/topics.ts";
import type { Drawn } from "../../records.ts";
import { element, ROOT, settings } from "../page/page.ts";
import { type Instances, looksOf } from "../problem/instances.ts";
import type { AssessmentPlan } from "./plan.ts";
import { instancesOf } from "./problems.ts";
import { offerSeries, PREBUILT_ONLY } from "./series.ts";

const TRIES_FOR_A_CHANGE = 10;
const PREVIEW_STYLE = `:root { color-scheme: light } body { margin: 0 } body > :not(#papers) { display: none }
@media screen { #papers > * { margin: 2rem auto } #papers > p { text-align: center } #papers button { font: 1rem system-ui; padding: .5rem 1rem } }
@media print { #papers > p { display: none } }`;

const { lang } = settings;
const say = siteWords(lang);

async function withFiles({ instance, hosted = {} }: Drawn): Promise<Instance> {
  const files = Object.entries(hosted).map(async ([name, path]) => [
    name,
    toBase64(await fetchBytes(ROOT + path)),
  ]);
  return { ...instance, files: { ...instance.files, ...Object.fromEntries(await Promise.all(files)) } };
}

async function appendixText(id: string): Promise<AppendixText> {
  const instances = await instancesOf(id);
  const [drawn] = (await instances.prebuilt()) as [Drawn];
  await loadLibrariesFor([drawn.instance]);
  return { title: instances.card.title, instance: await withFiles(drawn) };
}

/** An instance that is not in `used` yet, if the exercise has one. */
async function unusedFor(
  instances: Instances,
  { seed, given }: OwnSlot,
  used: Set<string>,
  isPrebuiltOnly: boolean,
): Promise<{ drawn: Drawn; isRepeat: boolean }> {
  const { exercise, generators } = instances.card;
  const prebuilt = await instances.prebuilt();
  const isNew = ({ instance }: Drawn) => !used.has(looksOf(instance));
  let drawn = prebuilt.find(isNew) ?? (prebuilt[seed % prebuilt.length] as Drawn);
  const isMadeHere = exercise && (given || !isPrebuiltOnly);
  for (let tries = 0, next = seed; isMadeHere && tries < TRIES_FOR_A_CHANGE; tries++, next = nextSeed(next)) {
    drawn = await instances.at(next, given);
    if (isNew(drawn) || generators.length === 0) break;
  }
  const isRepeat = generators.length > 0 && !isNew(drawn);
  used.add(looksOf(drawn.instance));
  return { drawn, isRepeat };
}

async function makeCopies(
  { assessment, slotsFor }: AssessmentPlan,
  series: string,
  count: number,
  onCopy: (n: number) => void,
) {
  const used = new Set<string>();
  const copies: Copy[] = [];
  let hasRepeats = false;
  const appendix = assessment.appendix && (await Promise.all(assessment.appendix.map(appendixText)));
  for (let n = 1; n <= count; n++) {
    onCopy(n);
    const questions: Copy["questions"] = [];
    for (const slot of slotsFor(`version ${n} ${series}`)) {
      const instances = await instancesOf(slot.id);
      const { drawn, isRepeat } = await unusedFor(instances, slot, used, series.endsWith(PREBUILT_ONLY));
      await loadLibrariesFor([drawn.instance, assessment]);
      hasRepeats ||= isRepeat;
      questions.push({
        instance: await withFiles(drawn),
        points: slot.points,
        ...scoringOf(slot),
        space: slot.space ?? instances.card.space ?? assessment.space,
        heading: slot.heading,
        startsPage: slot.startsPage,
        section: slot.section,
      });
    }
    const { title, date, due, instructions, images, columns, paper = settings.paper } = assessment;
    copies.push({
      course: settings.course,
      title,
      date,
      due,
      instructions,
      images,
      logo: element("#print").dataset.logo,
      columns,
      hidesPoints: hidesPoints(assessment.kind, questions),
      lang,
      paper,
      cover: assessment.cover,
      questions,
      appendix,
      student: { id: series ? `${n} (${series})` : String(n) },
    });
  }
  return { copies, hasRepeats };
}

/** Puts the papers in the page's place, under their own style sheets, until they are closed. */
async function preview(html: string, note: string, styleUrls: string[]): Promise<void> {
  const siteStyles = document.querySelectorAll<HTMLLinkElement>("link[rel=stylesheet]");
  const paperStyles = styleUrls.map((href) => make("link", { rel: "stylesheet", href }));
  const loaded = (link: HTMLElement) =>
    new Promise((onload, onerror) => document.head.append(Object.assign(link, { onload, onerror })));
  await Promise.all(paperStyles.map(loaded));
  const papers = make("div", { id: "papers" });
  const buttons = `<button name="print">${escapeHtml(say("print"))}</button> <button name="close">${escapeHtml(say("close"))}</button>`;
  papers.innerHTML = `<style>${PREVIEW_STYLE}</style><p>${buttons} ${escapeHtml(note)}</p>${html}`;
  for (const style of siteStyles) style.media = "not all";
  document.body.append(papers);
  element("[name=print]", papers).addEventListener("click", () => print());
  element("[name=close]", papers).addEventListener("click", () => {
    papers.remove();
    for (const style of paperStyles) style.remove();
    for (const style of siteStyles) style.media = "";
    element("#print-button").focus();
  });
  await fitPapers(papers);
}

/** Among many versions would be the student's own numbers. */
async function mayPrintKeys({ assessment }: AssessmentPlan): Promise<boolean> {
  const all = await Promise.all(exerciseIdsOf(assessment).map(instancesOf));
  return all.every(({ card }) => card.hasSolution);
}

export async function offerPrinting(plan: AssessmentPlan): Promise<void> {
  const dialog = element<HTMLDialogElement>("#print");
  const form = element<HTMLFormElement>("form", dialog);
  const notice = element(".notice", form);
  const start = element<HTMLButtonElement>("[value=print]", form);
  const hasKeys = await mayPrintKeys(plan).catch(() => false);
  element("#with-keys", form).hidden = !hasKeys;
  element("#keys-held", form).hidden = hasKeys;
  const series = offerSeries(form, plan);
  form.onsubmit = async (event) => {
    if (event.submitter !== start) return;
    event.preventDefault();
    const choices = new FormData(form);
    const n = Number(choices.get("versions"));
    start.disabled = true;
    try {
      const copiesOf = (series: string) =>
        makeCopies(plan, series, n, (i) => {
          notice.textContent = `${problemWords(lang)("drawing")} ${say("place", { i, n })}`;
        });
      // Where the runtime cannot be had, the prebuilt instances still make papers, as another series.
      const { copies, hasRepeats } = await copiesOf(series.use()).catch(() => copiesOf(series.use(true)));
      notice.textContent = "";
      if (!dialog.open) return;
      const rendered = copies.map((copy) => renderCopy(copy, { isNumbered: false }));
      const sides = [
        ...rendered.map(({ paper }) => paper),
        ...(hasKeys && choices.has("keys") ? rendered.map(({ key }) => key) : []),
      ];
      const styles = dialog.dataset.styles?.split(" ") ?? [];
      await preview(sides.join(""), hasRepeats ? say("fewVersions") : "", styles);
      dialog.close();
      element("#papers [name=print]").focus();
      print();
    } catch (error) {
      notice.textContent = `${problemWords(lang)("unreachable")} (${messageOf(error)})`;
    } finally {
      start.disabled = false;
    }
  };
  dialog.showModal();
}
