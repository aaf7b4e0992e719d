import { LIMITS } from "../../exercise/limits.ts";
import { formatPoints, totalPoints } from "../../exercise/verdict.ts";
import { problemWords } from "../../wording/problem.ts";
import { siteWords } from "../../wording/site.ts";
import { element, loadData, settings } from "./page.ts";
import type { Problem } from "./problem.ts";
import { offerSharing } from "./share.ts";
import { planPage, type SheetPlan } from "./sheet-plan.ts";
import { mountItem } from "./sheet-problems.ts";
import { showStepwise } from "./sheet-steps.ts";
import { reloadIfOutdated, startPage } from "./shell.ts";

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

function showHeading({ link, problems: linkProblems }: SheetPlan, isEmpty: boolean): void {
  if (link.heading) {
    element("h1").textContent = link.heading;
    document.title = `${link.heading} · ${settings.course}`;
  }
  const notes = linkProblems
    .slice(0, 10)
    .map(({ kind, name }) => say(kind, { name, n: LIMITS.exercisesPerLink }));
  element("#sheet-notice").textContent = notes.join(" ");
  element(".tools").hidden = element(".totals").hidden = isEmpty;
  if (isEmpty)
    element("#sheet").append(
      Object.assign(document.createElement("a"), { href: "../", textContent: say("nothingPicked") }),
    );
}

async function start(): Promise<void> {
  const bundles = await loadData<Record<string, string>>(settings.bundles);
  const plan = planPage((id) => Object.hasOwn(bundles, id));
  const { link, sheet } = plan;
  const isFixed = link.seed !== undefined;
  const who = isFixed ? "" : plan.visitor;
  const items = plan.itemsFor(who);
  const sections = items.map(({ heading }) => {
    const section = Object.assign(document.createElement("section"), { className: "item" });
    if (heading)
      section.append(
        Object.assign(document.createElement("h2"), { className: "section", textContent: heading }),
      );
    return section;
  });
  element("#sheet").replaceChildren(...sections);
  showHeading(plan, items.length === 0);
  if (link.step !== undefined && sections.length > 1 && !link.others.includes("bare"))
    showStepwise(link, sections);
  offerSharing(() => location.href);
  element("#print-button").addEventListener("click", async () =>
    (await import("./print.ts")).offerPrinting(plan),
  );
  element("#check-all").addEventListener("click", () =>
    Promise.all(problems.filter(({ answers }) => answers.length > 0).map((problem) => problem.check())),
  );
  await Promise.all(
    items.map(async (item, index) => {
      const problem = await mountItem(sections[index] as HTMLElement, item, index, {
        who,
        isFixed,
        owner: sheet.name,
      });
      if (!problem) return;
      problems.push(problem);
      for (const name of ["changed", "drawn"]) problem.addEventListener(name, showTotal);
    }),
  );
}

startPage();
start().catch((error) => {
  reloadIfOutdated(error);
  element("#sheet-notice").textContent = problemWords(lang)("unreachable");
});
