// A set as a student's assignment: whose it is, which problems are their own, and the way to hand them in.

import { button, make } from "../../../exercise/render/dom/make.ts";
import type { Assignment } from "../../../marking/hand-ins/assignment.ts";
import { groupText, nameKey } from "../../../marking/responses/role.ts";
import { classWords } from "../../../wording/topics.ts";
import { element, settings } from "../../browser/page/page.ts";
import type { Problem } from "../../browser/problem/problem.ts";
import type { Drawn } from "../../records.ts";
import { recordAttempt } from "../history/attempts.ts";
import { addListing } from "../history/listings.ts";
import type { Place } from "../history/progress.ts";
import { withOffer } from "../roles/role-link.ts";
import { Autosave } from "./autosave.ts";
import { limitChecks } from "./check-limit.ts";
import { markWhenSolved, showCount, warnUntilHandedIn } from "./set-progress.ts";
import type { Work } from "./work.ts";

const say = classWords(settings.lang);

export class AssignmentView {
  readonly #assignment: Assignment;
  readonly #work: Work;
  /** Without those that turn out to have no blanks. */
  #places: Place[];

  constructor(work: Work, assignment: Assignment, places: Place[]) {
    this.#assignment = assignment;
    this.#places = places;
    this.#work = work;
    work.addEventListener("changed", () => showCount(work, this.#places, assignment.assessment));
    void warnUntilHandedIn(work);
    if (assignment.link) void addListing(work.role, assignment);
    if (work.role.id) this.#showOwner();
    else this.#askForId();
  }

  /** `isOwn` is false for an instance that stands in for one that could not be made. */
  add(problem: Problem, place: Place, isOwn: boolean): void {
    const work = this.#work;
    const { name, link, assessment } = this.#assignment;
    const own = work.role.id && isOwn ? problem.drawn : undefined;
    if (isOwn && problem.answers.length === 0) this.#places = this.#places.filter((other) => other !== place);
    const autosave = new Autosave(problem, work, place, own);
    showCount(work, this.#places, assessment);
    markWhenSolved(problem, place, work);
    if (work.role.id) this.#showStanding(problem, own);
    // Without an id, no numbers are the student's own, and all count towards progress.
    const counts = () => !work.role.id || problem.drawn === own;
    const where = { set: name, link, repeat: place.repeat, student: nameKey(work.role.id) };
    problem.onCheck((check) =>
      recordAttempt(problem, check, { set: assessment.title, place: counts() ? where : undefined }),
    );
    const { attempts } = assessment;
    if (!attempts || problem.instances.card.isSealed || problem.answers.length === 0) return;
    const showLimit = limitChecks(problem, () => (counts() ? attempts - autosave.checks : undefined));
    problem.addEventListener("drawn", showLimit);
    work.addEventListener("changed", showLimit);
    showLimit();
  }

  /** Says so above a problem whose answers will not be handed in. */
  #showStanding(problem: Problem, own: Drawn | undefined): void {
    const line = make("p", { className: "notice standing" });
    line.setAttribute("role", "status");
    problem.box.before(line);
    const back = button(say(own ? "backToOwn" : "retry"), async () => {
      if (!own) return location.reload();
      await problem.show(own);
      problem.focus();
    });
    const text = make("span", {}, say(own ? "practice" : "notOwn"));
    const show = () => line.replaceChildren(...(problem.drawn === own ? [] : [text, back]));
    problem.addEventListener("drawn", show);
    show();
  }

  #showOwner(): void {
    const { role } = this.#work;
    const panel = element("#owner");
    panel.style.setProperty("--colour", role.colour);
    element("b", panel).textContent = role.id;
    element(".about", panel).textContent = groupText(role);
    const handIn = element("#hand-in-button");
    // Fetched now, so that handing in needs no connection.
    const dialog = import("./hand-in-dialog.ts");
    handIn.addEventListener("click", async () =>
      (await dialog).offerHandIn(this.#assignment, this.#work, this.#places),
    );
    panel.hidden = handIn.hidden = false;
  }

  #askForId(): void {
    const form = element<HTMLFormElement>("#ask-id");
    const work = this.#work;
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const id = String(new FormData(form).get("student"));
      if (!nameKey(id)) return;
      location.search = withOffer(location.search, { ...work.role, colour: undefined, id });
    });
    const warn = () => {
      element("#id-changes", form).hidden = work.progress(this.#places).answered === 0;
    };
    work.addEventListener("changed", warn);
    warn();
    form.hidden = false;
  }
}
