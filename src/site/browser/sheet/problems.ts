import { answersWorth } from "../../../exam/paper/numbering.ts";
import { make } from "../../../exercise/render/dom/make.ts";
import { loadChemistryFor } from "../../../exercise/render/latex/chemistry.ts";
import { type OwnSlot, prebuiltIndex } from "../../../marking/hand-ins/assignment.ts";
import { messageOf } from "../../../model/fault.ts";
import { problemWords } from "../../../wording/topics.ts";
import { recordAttempt } from "../../classroom/history/attempts.ts";
import { workAt } from "../../classroom/history/progress.ts";
import { Autosave } from "../../classroom/work/autosave.ts";
import type { Seat } from "../../classroom/work/seat.ts";
import type { Work } from "../../classroom/work/work.ts";
import { problemWithControls } from "../../markup/controls.ts";
import type { Bundle, Drawn } from "../../records.ts";
import { recall, remember } from "../page/memory.ts";
import { loadData, ROOT, settings } from "../page/page.ts";
import { reloadIfOutdated } from "../page/shell.ts";
import { Problem } from "../problem/problem.ts";
import { Supply } from "../problem/supply.ts";

const say = problemWords(settings.lang);

/** The path of each exercise's bundle, by its id. */
export function loadBundles(): Promise<Record<string, string>> {
  return loadData(settings.bundles ?? "");
}

export async function supplyOf(id: string): Promise<Supply> {
  const path = (await loadBundles())[id] ?? "";
  return new Supply((await loadData<Bundle>(path)).card, path);
}

/** A prebuilt instance that needs no download. */
async function prebuiltFor(supply: Supply, item: OwnSlot, who: string): Promise<Drawn> {
  const prebuilt = await supply.prebuilt();
  return prebuilt[prebuiltIndex(item, who, prebuilt.length)] as Drawn;
}

/** With `isFixed`, the item's own seed is used. Without, it is used only when the prebuilt ones run out. */
function drawItem(supply: Supply, item: OwnSlot, who: string, isFixed: boolean): Promise<Drawn> {
  const { exercise, generators, prebuilt } = supply.card;
  const needsOwn = isFixed || item.given || (generators.length > 0 && item.repeat > prebuilt);
  return exercise && needsOwn ? supply.at(item.seed, item.given) : prebuiltFor(supply, item, who);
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
  seat?: Seat;
}

/** Fills `section` with a heading and the item's problem. A failure is told there, and gives undefined. */
export async function mountItem(
  section: HTMLElement,
  item: OwnSlot,
  index: number,
  { who, isFixed, work, neighbours, seat }: Mounting,
): Promise<Problem | undefined> {
  const title = make("h2", { tabIndex: -1 }, `${index + 1}. ${item.id}`);
  const box = make("div", { className: "exercise" }, say("drawing"));
  section.append(title, box);
  try {
    const supply = await supplyOf(item.id);
    title.textContent = `${index + 1}. ${supply.card.title}`;
    const slot = `${work.role.key} ${work.set} ${item.id} ${item.repeat}`;
    // A visitor comes back to the numbers that they saw or worked on last.
    const [[worked] = []] = workAt(work.blanks, item).values();
    const redrawn = isFixed ? undefined : (recall<number>("sessionStorage", `seed ${slot}`) ?? worked?.seed);
    let notice = "";
    const drawn = await (redrawn
      ? supply.at(redrawn, item.given)
      : drawItem(supply, item, who, isFixed)
    ).catch((error) => {
      reloadIfOutdated(error);
      notice = `${say("otherNumbers")} (${messageOf(error)})`;
      return prebuiltFor(supply, item, who);
    });
    await loadChemistryFor(drawn.instance);
    const prefix = `p${index}`;
    box.innerHTML = problemWithControls(supply.card, drawn, { root: ROOT, prefix });
    const problem = new Problem(box, supply, drawn, {
      prefix,
      answersOf: ({ instance }) => answersWorth(instance, item.points),
      keepsPoints: true,
      neighbours,
    });
    if (seat) seat.add(problem, item, !notice);
    else {
      new Autosave(problem, work, item);
      problem.onCheck((check) => recordAttempt(problem, check));
    }
    if (!seat || !work.role.id) problem.tell(notice);
    problem.addEventListener("drawn", () =>
      remember("sessionStorage", `seed ${slot}`, problem.drawn.instance.seed),
    );
    return problem;
  } catch (error) {
    reloadIfOutdated(error);
    box.textContent = say("unreachable");
    return undefined;
  }
}
