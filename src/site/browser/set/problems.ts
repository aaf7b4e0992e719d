import { answersWorth } from "../../../exam/paper/numbering.ts";
import { make } from "../../../exercise/render/dom/make.ts";
import { loadLibrariesFor } from "../../../exercise/render/libraries.ts";
import { type OwnSlot, prebuiltIndex } from "../../../marking/hand-ins/assignment.ts";
import { messageOf } from "../../../model/fault.ts";
import { paperWords, problemWords } from "../../../wording/topics.ts";
import { recordAttempt } from "../../classroom/history/attempts.ts";
import { workAt } from "../../classroom/history/progress.ts";
import type { AssignmentView } from "../../classroom/work/assignment-view.ts";
import { Autosave } from "../../classroom/work/autosave.ts";
import type { Work } from "../../classroom/work/work.ts";
import { problemWithControls } from "../../markup/controls.ts";
import type { Bundle, Drawn } from "../../records.ts";
import { recall, remember } from "../page/memory.ts";
import { loadData, ROOT, settings } from "../page/page.ts";
import { reloadIfOutdated } from "../page/shell.ts";
import { Instances } from "../problem/instances.ts";
import { Problem } from "../problem/problem.ts";
import { offerLeavingEmpty, pointsUnder } from "./penalty.ts";

const say = problemWords(settings.lang);

/** The path of each exercise's bundle, by its id. */
export function loadBundles(): Promise<Record<string, string>> {
  return loadData(settings.bundles ?? "");
}

export async function instancesOf(id: string): Promise<Instances> {
  const path = (await loadBundles())[id] ?? "";
  return new Instances((await loadData<Bundle>(path)).card, path);
}

/** A prebuilt instance that needs no download. */
async function prebuiltFor(instances: Instances, slot: OwnSlot, who: string): Promise<Drawn> {
  const prebuilt = await instances.prebuilt();
  return prebuilt[prebuiltIndex(slot, who, prebuilt.length)] as Drawn;
}

/** With `isFixed`, the slot's own seed is used. Without, it is used only when the prebuilt ones run out. */
function drawFor(instances: Instances, slot: OwnSlot, who: string, isFixed: boolean): Promise<Drawn> {
  const { exercise, generators, prebuilt } = instances.card;
  const needsOwn = isFixed || slot.given || (generators.length > 0 && slot.repeat > prebuilt);
  return exercise && needsOwn ? instances.at(slot.seed, slot.given) : prebuiltFor(instances, slot, who);
}

export interface Mounting {
  /** Whom the seeds are derived for. */
  who: string;
  /** An id or the link's seed decides the numbers, so no prebuilt instance will do. */
  isFixed: boolean;
  work: Work;
  /** The instances that the page has shown first, or shows now. */
  neighbours(): Drawn[];
  /** Absent where the work is only practice. */
  assignmentView?: AssignmentView;
}

/** Fills `section` with a heading and the slot's problem. A failure is told there, and gives undefined. */
export async function mountQuestion(
  section: HTMLElement,
  slot: OwnSlot,
  index: number,
  { who, isFixed, work, neighbours, assignmentView }: Mounting,
): Promise<Problem | undefined> {
  const title = make("h2", { tabIndex: -1 }, `${index + 1}. ${slot.id}`);
  const box = make("div", { className: "exercise" }, say("drawing"));
  section.append(title, box);
  try {
    const instances = await instancesOf(slot.id);
    title.textContent = `${index + 1}. ${instances.card.title}`;
    if (slot.bonus) title.append(` (${paperWords(settings.lang)("bonus")})`);
    const memoryKey = `${work.role.key} ${work.set} ${slot.id} ${slot.repeat}`;
    // A visitor comes back to the numbers that they saw or worked on last.
    const [[worked] = []] = workAt(work.blanks, slot).values();
    const redrawn = isFixed
      ? undefined
      : (recall<number>("sessionStorage", `seed ${memoryKey}`) ?? worked?.seed);
    let notice = "";
    const drawn = await (redrawn
      ? instances.at(redrawn, slot.given)
      : drawFor(instances, slot, who, isFixed)
    ).catch((error) => {
      reloadIfOutdated(error);
      notice = `${say("otherNumbers")} (${messageOf(error)})`;
      return prebuiltFor(instances, slot, who);
    });
    await loadLibrariesFor(drawn.instance);
    const prefix = `p${index}`;
    box.innerHTML = problemWithControls(instances.card, drawn, { root: ROOT, prefix });
    const problem = new Problem(box, instances, drawn, {
      prefix,
      answersOf: ({ instance }) => answersWorth(instance, slot.points),
      keepsPoints: true,
      pointsFor: pointsUnder(slot),
      neighbours,
    });
    offerLeavingEmpty(problem, slot);
    if (assignmentView) assignmentView.add(problem, slot, !notice);
    else {
      new Autosave(problem, work, slot);
      problem.onCheck((check) => recordAttempt(problem, check));
    }
    if (!assignmentView || !work.role.id) problem.tell(notice);
    problem.addEventListener("drawn", () =>
      remember("sessionStorage", `seed ${memoryKey}`, problem.drawn.instance.seed),
    );
    return problem;
  } catch (error) {
    reloadIfOutdated(error);
    box.textContent = say("unreachable");
    return undefined;
  }
}
