import { make } from "../../../exercise/render/dom/make.ts";
import { ownSlots, seedOwner } from "../../../marking/hand-ins/assignment.ts";
import { LIMITS } from "../../../model/limits.ts";
import { problemWords, siteWords } from "../../../wording/topics.ts";
import { offerClassLink } from "../../classroom/roles/class-link.ts";
import { currentRole, visitorName } from "../../classroom/roles/roles.ts";
import { AssignmentView } from "../../classroom/work/assignment-view.ts";
import { Work } from "../../classroom/work/work.ts";
import { dueText } from "../../markup/catalog.ts";
import { keepGeneratorsOffline } from "../../offline/report.ts";
import { element, settings } from "../page/page.ts";
import { reloadIfOutdated, startPage } from "../page/shell.ts";
import { type AssessmentPlan, planPage } from "./plan.ts";
import { loadBundles, mountQuestion } from "./problems.ts";
import { anchoredIn, questionSections } from "./sections.ts";
import { showStepwise } from "./steps.ts";
import { type Question, showScoring, showTotal } from "./total.ts";

const { lang } = settings;
const say = siteWords(lang);

function showHeading({ link, assignment, linkProblems }: AssessmentPlan, isEmpty: boolean): void {
  if (assignment?.link && assignment.assessment.due)
    Object.assign(element("#due"), { textContent: dueText(assignment.assessment.due, lang), hidden: false });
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

function showSealed(): void {
  element("#sealed").hidden = false;
  element("#check-all").hidden = true;
}

async function start(): Promise<void> {
  const [bundles, role] = await Promise.all([loadBundles(), currentRole()]);
  const plan = planPage((id) => Object.hasOwn(bundles, id));
  const { link, assessment, assignment } = plan;
  if (assessment.due) keepGeneratorsOffline();
  // A link may name an exercise whose id is "embed".
  if (!link.others.includes("embed")) document.documentElement.classList.remove("embedded");
  // A student with an id gets the numbers that `grade` works out. Others get those of the link's seed, or any.
  const own = role.id ? assignment : undefined;
  const isFixed = own !== undefined || link.seed !== undefined;
  const who = own ? seedOwner(own, role.id) : isFixed ? "" : visitorName(role);
  const slots = own ? ownSlots(own, role.id) : plan.slotsFor(who);
  const work = new Work(role, assignment?.name ?? assessment.name);
  await work.refresh();
  const assignmentView = assignment && new AssignmentView(work, assignment, slots);
  const sections = questionSections(slots, link.step !== undefined);
  element("#sheet").replaceChildren(...sections);
  showHeading(plan, slots.length === 0);
  if (link.step !== undefined && sections.length > 1 && !link.others.includes("bare"))
    showStepwise(link, sections);
  offerClassLink(role, assessment.due);
  document
    .querySelector("#print-button")
    ?.addEventListener("click", async () => (await import("./print.ts")).offerPrinting(plan));
  const questions: Question[] = [];
  const neighbours = () => questions.flatMap(({ problem, first }) => [problem.drawn, first]);
  const total = () => showTotal(questions, assignmentView && work);
  work.addEventListener("changed", total);
  element("#check-all").addEventListener("click", () => {
    for (const { problem } of questions) if (problem.answers.length > 0) void problem.check();
  });
  await Promise.all(
    slots.map(async (place, index) => {
      const mounting = { who, isFixed, work, neighbours, assignmentView };
      const problem = await mountQuestion(sections[index] as HTMLElement, place, index, mounting);
      if (!problem) return;
      questions.push({ problem, place, number: index + 1, first: problem.drawn });
      showScoring(questions);
      if (problem.instances.card.isSealed) showSealed();
      problem.addEventListener("drawn", total);
      total();
    }),
  );
  // "Reopen" names a question, which was not there when the browser looked for it.
  if (link.step === undefined) anchoredIn(sections)?.scrollIntoView();
}

startPage();
start().catch((error) => {
  reloadIfOutdated(error);
  element("#sheet-notice").textContent = problemWords(lang)("unreachable");
});
