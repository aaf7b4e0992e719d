// One problem of the package, and the student's work on it.

import { answersWorth } from "../../../exam/paper/numbering.ts";
import { loadMarking } from "../../../exercise/answers/load.ts";
import { make } from "../../../exercise/render/dom/make.ts";
import { loadLibrariesFor } from "../../../exercise/render/libraries.ts";
import { prebuiltIndex } from "../../../marking/hand-ins/assignment.ts";
import type { Slot } from "../../../model/assessment.ts";
import { sharedOut } from "../../../model/points.ts";
import { loadData, ROOT, settings } from "../../../site/browser/page/page.ts";
import { Instances, looksOf } from "../../../site/browser/problem/instances.ts";
import { Problem } from "../../../site/browser/problem/problem.ts";
import { offerLeavingEmpty, pointsUnder } from "../../../site/browser/set/penalty.ts";
import { problemWithControls } from "../../../site/markup/controls.ts";
import type { Bundle, Drawn } from "../../../site/records.ts";
import { phrasebook } from "../../../wording/phrasebook.ts";
import { paperWords, problemWords } from "../../../wording/topics.ts";
import type { PackedExercise } from "../record.ts";
import type { Interaction } from "./platform.ts";
import { type BlankWork, type ProblemWork, shortHash } from "./work.ts";

/** The student's attempt at the whole package. */
export interface Attempt {
  /** Whom the seeds are derived for. */
  who: string;
  /** Its work has changed. After a check, `interactions` has the answers that are new. */
  changed(interactions?: Interaction[]): void;
}

const say = problemWords(settings.lang);
const hashOfLooks = ({ instance }: Drawn) => shortHash(looksOf(instance));

export function keyOf({ id, repeat }: Slot): string {
  return shortHash([id, repeat], 6);
}

export class ScormQuestion {
  readonly section: HTMLElement;
  readonly slot: Slot;
  readonly key: string;
  work: ProblemWork | undefined;
  problem: Problem | undefined;
  readonly #number: number;
  readonly #packed: PackedExercise;
  readonly #attempt: Attempt;
  /** What each blank holds before anything is typed, such as a program's starter. */
  #untouched: Record<string, string> = {};
  #notice = "";

  constructor(
    slot: Slot,
    number: number,
    packed: PackedExercise,
    work: ProblemWork | undefined,
    attempt: Attempt,
  ) {
    [this.slot, this.#number, this.#packed, this.#attempt] = [slot, number, packed, attempt];
    this.key = keyOf(slot);
    this.work = work;
    this.section = make("section", { className: "item" });
  }

  /** Each blank with the points that it has in the score. */
  get blanks(): { most: number; isChoice: boolean; work?: BlankWork }[] {
    const { items, unscored } = this.#packed;
    const { points } = this.slot;
    const blanks = this.problem?.answers ?? (points === undefined ? items : sharedOut(points, items)).flat();
    return blanks
      .filter(({ name }) => name)
      .map(({ name = "", points }, index) => ({
        most: unscored.includes(name) ? 0 : points,
        isChoice: items.flat().some((item) => item.name === name && item.isChoice),
        work: this.work?.blanks[index],
      }));
  }

  /** With `isUnreported`, the platform may not have heard of the answers that were checked before. */
  async mount(isUnreported: boolean): Promise<void> {
    const title = make("h2", {}, `${this.#number}.`);
    const box = make("div", { className: "exercise" }, say("drawing"));
    this.section.append(title, box);
    try {
      const { card } = await loadData<Bundle>(this.#packed.bundle);
      title.append(` ${card.title}`, this.slot.bonus ? ` (${paperWords(settings.lang)("bonus")})` : "");
      const instances = new Instances(card, this.#packed.bundle);
      const drawn = await this.#draw(instances);
      await loadLibrariesFor(drawn.instance);
      const prefix = `p${this.#number}`;
      // With no generators, it offers no other numbers.
      box.innerHTML = problemWithControls({ ...card, generators: [] }, drawn, { root: ROOT, prefix });
      for (const link of box.querySelectorAll("a")) {
        if (link.href.startsWith(ROOT) && !link.download) link.replaceWith(...link.childNodes);
        else if (!link.download) link.target = "_blank";
      }
      this.problem = new Problem(box, instances, drawn, {
        prefix,
        answersOf: ({ instance }) => answersWorth(instance, this.slot.points),
        pointsFor: pointsUnder(this.slot),
      });
      offerLeavingEmpty(this.problem, this.slot);
    } catch {
      box.textContent = say("unreachable");
      return;
    }
    await this.#resume(this.problem, isUnreported);
  }

  /** Says what becomes of texts that the platform has no room for, and opens the solution once all is right. */
  refresh(left: Set<BlankWork>, keepsHere: boolean): void {
    const { blanks, problem } = this;
    const isLeft = blanks.some(({ work }) => work && left.has(work));
    const notices = [
      isLeft && (keepsHere ? "tooLong" : "tooLongUnkept"),
      blanks.some(({ work }) => work?.away) && "elsewhere",
    ] as const;
    const words = phrasebook("platform")(settings.lang);
    const notice = [this.#notice, ...notices.map((key) => key && words(key))].filter(Boolean).join(" ");
    if (problem?.box.querySelector(":scope > .notice")?.textContent !== notice) problem?.tell(notice);
    const isSolved = blanks.every(({ most, work }) =>
      most > 0 ? work?.credit === 1 : work?.credit !== undefined,
    );
    problem?.box.querySelector(".solution")?.toggleAttribute("hidden", !isSolved);
  }

  /** A prebuilt instance stands in where the student's own cannot be made, and stays once it has been worked on. */
  async #draw(instances: Instances): Promise<Drawn> {
    const prebuilt = await instances.prebuilt();
    const workedOn = prebuilt.find((drawn) => hashOfLooks(drawn) === this.work?.looks);
    const spare =
      workedOn ?? (prebuilt[prebuiltIndex(this.slot, this.#attempt.who, prebuilt.length)] as Drawn);
    if (!this.#packed.isMadeThere || (workedOn && instances.card.generators.length > 0)) return spare;
    return instances
      .at(this.slot.seed)
      .catch((error) => (this.work && !workedOn ? Promise.reject(error) : spare));
  }

  async #resume(problem: Problem, isUnreported: boolean): Promise<void> {
    const { answers } = problem;
    // Checking then goes on if the connection drops.
    for (const answer of answers) loadMarking(answer).catch(() => {});
    this.#untouched = problem.typed();
    if (this.work && this.work.looks !== hashOfLooks(problem.drawn)) {
      this.#notice = say("changed");
      const blanks = this.work.blanks.map(({ text }) => ({ text, isChecked: false }));
      this.work = { looks: hashOfLooks(problem.drawn), time: this.work.time + 1, blanks };
    }
    const saved = this.work?.blanks ?? [];
    const texts = answers.flatMap(({ name }, index) =>
      saved[index]?.text ? [[name, saved[index].text]] : [],
    );
    problem.fill(Object.fromEntries(texts));
    this.#read(problem);
    // The verdicts are shown again, unless that would check what the student has not.
    const typed = saved.filter(({ text }) => text);
    const wasChecked = typed.length > 0 && typed.every(({ isChecked }) => isChecked);
    const hear = () => this.#read(problem) && this.#attempt.changed();
    problem.addEventListener("changed", hear);
    problem.addEventListener("marked", () => {
      this.#attempt.changed(this.#takeVerdicts(problem, isUnreported));
      isUnreported = false;
    });
    this.#attempt.changed();
    if (wasChecked) await problem.check();
  }

  /** Takes over what is in the blanks, and says whether any of it is new. */
  #read(problem: Problem): boolean {
    const typed = problem.typed();
    let isNew = false;
    const blanks = problem.answers.map(({ name }, index) => {
      const before = this.work?.blanks[index] ?? { text: "", isChecked: false };
      const text = typed[name] === this.#untouched[name] ? "" : (typed[name] ?? "");
      isNew ||= text !== before.text;
      return text === before.text ? before : { text, credit: before.credit, isChecked: false };
    });
    if (isNew) this.#keep(problem, blanks);
    return isNew;
  }

  /** A blank that is empty, unreadable or could not be checked keeps the credit that it had. */
  #takeVerdicts(problem: Problem, reportsAll: boolean): Interaction[] {
    const interactions: Interaction[] = [];
    const blanks = this.blanks.map(({ most, work = { text: "", isChecked: false } }, index) => {
      const answer = problem.answers[index];
      const result = answer && problem.verdicts.get(answer.name);
      if (!result || work.away || result.verdict === "blank" || result.verdict === "unreadable") return work;
      const isMarked = result.verdict !== "unchecked";
      if (!isMarked && most > 0) return work;
      const credit =
        result.verdict === "correct" ? 1 : Number((result.points / (answer.points || 1)).toFixed(4));
      const id = `${this.#number}_${this.slot.id}_${answer.name}`;
      const response = work.text || (this.#untouched[answer.name] ?? "");
      const isKnown = work.isChecked && work.credit === credit;
      if (reportsAll || !isKnown)
        interactions.push({
          id,
          response,
          key: answer.shown?.text,
          credit: isMarked ? credit : undefined,
          points: most,
        });
      return isKnown ? work : { ...work, credit, isChecked: true };
    });
    if (blanks.some((blank, index) => blank.isChecked && blank !== this.work?.blanks[index]))
      this.#keep(problem, blanks);
    return interactions;
  }

  #keep({ drawn }: Problem, blanks: BlankWork[]): void {
    // Another device's clock may be ahead of this one's.
    const time = Math.max(Math.floor(Date.now() / 1000), (this.work?.time ?? 0) + 1);
    this.work = { looks: hashOfLooks(drawn), time, blanks };
  }
}
