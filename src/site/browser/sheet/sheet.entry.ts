import { make } from "../../../dom/make.ts";
import { LIMITS } from "../../../exercise/limits.ts";
import { formatPoints, totalPoints } from "../../../exercise/verdict.ts";
import { ownSlots, seedOwner } from "../../../responses/hand-ins/assignment.ts";
import { problemWords, siteWords } from "../../../wording/topics.ts";
import { recordAttempt } from "../../classroom/history/attempts.ts";
import { offerClassLink } from "../../classroom/roles/class-link.ts";
import { visitorName } from "../../classroom/roles/masthead.ts";
import { currentRole } from "../../classroom/roles/roles.ts";
import { Seat } from "../../classroom/work/seat.ts";
import { dueText } from "../../markup/catalog.ts";
import { keepGeneratorsOffline } from "../../offline/report.ts";
import { element, settings } from "../page/page.ts";
import { reloadIfOutdated, startPage } from "../page/shell.ts";
import type { Problem } from "../problem/problem.ts";
import { planPage, type SheetPlan } from "./plan.ts";
import { loadBundles, mountItem } from "./problems.ts";
import { itemSections } from "./sections.ts";
import { showStepwise } from "./steps.ts";

const { lang } = settings;
const say = siteWords(lang);
const problems: Problem[] = [];

function showTotal(): void {
  const blanks = problems.flatMap(({ answers, verdicts, weight }) =>
    answers.map(({ name, points }) => ({ most: points * weight, weight, result: verdicts.get(name) })),
  );
  const sum = (pointsOf: (blank: (typeof blanks)[number]) => number) =>
    formatPoints(totalPoints(blanks.map((blank) => ({ points: pointsOf(blank) }))), lang);
  const text = say("total", {
    got: sum(({ result, weight }) => (result?.points ?? 0) * weight),
    most: sum(({ most }) => most),
    tried: sum(({ result, most }) => (result && result.verdict !== "blank" ? most : 0)),
  });
  const shown = blanks.some(({ result }) => result) ? text : "";
  if (element("#total").textContent !== shown) element("#total").textContent = shown;
}

function showHeading({ link, assignment, linkProblems }: SheetPlan, isEmpty: boolean): void {
  if (assignment?.link && assignment.sheet.due)
    Object.assign(element("#due"), { textContent: dueText(assignment.sheet.due, lang), hidden: false });
  if (link.heading) {
    element("h1").textContent = link.heading;
    document.title = `${link.heading} · ${settings.course}`;
  }
  const notes = linkProblems
    .slice(0, 10)
    .map(({ kind, name }) => say(kind, { name, n: LIMITS.exercisesPerLink }));
  element("#sheet-notice").textContent = notes.join(" ");
  element(".tools").hidden = element(".totals").hidden = isEmpty;
  if (isEmpty) element("#sheet").append(make("a", { href: "../" }, say("nothingPicked")));
}

async function start(): Promise<void> {
  const [bundles, role] = await Promise.all([loadBundles(), currentRole()]);
  const plan = planPage((id) => Object.hasOwn(bundles, id));
  const { link, sheet, assignment } = plan;
  if (sheet.due) keepGeneratorsOffline();
  // A link may name an exercise whose id is "embed".
  if (!link.others.includes("embed")) document.documentElement.classList.remove("embedded");
  // A student with an id gets the numbers that `grade` works out. Others get those of the link's seed, or any.
  const own = role.id ? assignment : undefined;
  const isFixed = own !== undefined || link.seed !== undefined;
  const who = own ? seedOwner(own, role.id) : isFixed ? "" : visitorName();
  const items = own ? ownSlots(own, role.id) : plan.itemsFor(who);
  const seat = assignment && new Seat(role, assignment, items);
  const owner = role.id ? `${role.key} ${assignment?.name ?? sheet.name}` : sheet.name;
  const sections = itemSections(items, link.step !== undefined);
  element("#sheet").replaceChildren(...sections);
  showHeading(plan, items.length === 0);
  if (link.step !== undefined && sections.length > 1 && !link.others.includes("bare"))
    showStepwise(link, sections);
  offerClassLink(role, sheet.due);
  document
    .querySelector("#print-button")
    ?.addEventListener("click", async () => (await import("./print.ts")).offerPrinting(plan));
  element("#check-all").addEventListener("click", () =>
    Promise.all(problems.filter(({ answers }) => answers.length > 0).map((problem) => problem.check())),
  );
  await Promise.all(
    items.map(async (item, index) => {
      const problem = await mountItem(sections[index] as HTMLElement, item, index, {
        who,
        isFixed,
        owner,
        seat,
      });
      if (!problem) return;
      problems.push(problem);
      problem.addEventListener("marked", () => recordAttempt(problem, sheet.title));
      for (const name of ["changed", "drawn"]) problem.addEventListener(name, showTotal);
    }),
  );
}

startPage();
start().catch((error) => {
  reloadIfOutdated(error);
  element("#sheet-notice").textContent = problemWords(lang)("unreachable");
});
