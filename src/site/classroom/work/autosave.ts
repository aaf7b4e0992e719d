import { make } from "../../../exercise/render/dom/make.ts";
import { isMarked } from "../../../marking/gradebook/marks.ts";
import type { Answer } from "../../../model/answer.ts";
import type { Verdict } from "../../../model/verdict.ts";
import { problemWords } from "../../../wording/topics.ts";
import { settings } from "../../browser/page/page.ts";
import type { Problem } from "../../browser/problem/problem.ts";
import type { Drawn } from "../../records.ts";
import { checksIn, ownNumbers, type Place, seededNumbers, workAt } from "../history/progress.ts";
import type { Blank } from "../history/records.ts";
import { answerText } from "./answer-text.ts";
import { type Asked, askedBy, compare } from "./asked.ts";
import type { Work } from "./work.ts";

const say = problemWords(settings.lang);

function isAnswered(answer: Answer, typed = ""): boolean {
  const untouched = "starter" in answer ? answer.starter : "options" in answer ? "[]" : "";
  return !["", untouched.trim()].includes(typed.trim());
}

function resultOf({ verdict, points, message, followed }: Verdict, answer: Answer): Blank["result"] {
  const credit = verdict === "correct" ? 1 : points / (answer.points || 1);
  return { verdict, credit, message, followed };
}

function verdictOf({ result, lang }: Blank, answer: Answer): Verdict | undefined {
  if (!result) return undefined;
  const { credit, message, ...rest } = result;
  return {
    ...rest,
    points: credit * answer.points,
    read: null,
    message: lang === settings.lang ? message : "",
  };
}

/** Saves what a problem's blanks hold, with their verdicts, and puts it back whenever it shows those numbers again. */
export class Autosave {
  readonly #problem: Problem;
  readonly #work: Work;
  readonly #place: Place;
  readonly #own: Drawn | undefined;
  readonly #notice = make("p", { className: "notice earlier" });
  #asked: Asked;
  /** The blanks as they were when they were last saved or put back. */
  #seen = { typed: {} as Record<string, string>, verdicts: new Map<string, Verdict>() };
  /** The records that the page shows, to tell another tab's from them. */
  #shown: Blank[] | undefined;

  /** `work` must be loaded. `own` has the numbers that follow from the role's id. */
  constructor(problem: Problem, work: Work, place: Place, own?: Drawn) {
    [this.#problem, this.#work, this.#place, this.#own] = [problem, work, place, own];
    this.#asked = askedBy(problem.drawn);
    this.#notice.setAttribute("role", "status");
    problem.box.prepend(this.#notice);
    if (own) this.#carryOver();
    const typed = problem.typed();
    this.#save(problem.answers.filter((answer) => isAnswered(answer, typed[answer.name])));
    this.#restore();
    // Blanks that stay empty are handed in too: ticking nothing can be right.
    if (own && this.#comparison !== "other" && this.#comparison !== "edited") this.#assumeUntouched();
    work.addEventListener("changed", () => this.#restore());
    problem.addEventListener("drawn", () => {
      [this.#asked, this.#shown] = [askedBy(problem.drawn), undefined];
      this.#restore();
    });
    // The blanks are filled one by one, so only their last state is looked at.
    problem.addEventListener("changed", () => queueMicrotask(() => this.#save(this.#changed())));
    problem.onCheck(({ verdicts, isRepeat }) =>
      this.#save(problem.answers, Number(!isRepeat && [...verdicts.values()].some(isMarked))),
    );
  }

  /** How often the numbers on the page were checked. */
  get checks(): number {
    return this.#comparison === "other" ? 0 : checksIn(this.#saved);
  }

  get #numbers(): string {
    const { drawn } = this.#problem;
    return drawn === this.#own ? ownNumbers(this.#work.role) : seededNumbers(drawn);
  }

  get #saved(): Blank[] {
    return workAt(this.#work.blanks, this.#place).get(this.#numbers) ?? [];
  }

  get #comparison(): ReturnType<typeof compare> | undefined {
    const [last] = this.#saved;
    return last && compare(last, this.#problem.instances.card, this.#problem.drawn.instance, this.#asked);
  }

  /** Answers from before the role had this id stay, where the question is the same. */
  #carryOver(): void {
    if (this.#saved.length > 0) return;
    const { card } = this.#problem.instances;
    const { seed } = this.#problem.drawn.instance;
    const isSame = ({ asked }: Blank) =>
      card.generators.length === 0 ||
      (asked?.text === this.#asked.text && asked.values === this.#asked.values);
    const earlier = [...workAt(this.#work.blanks, this.#place).values()].find((group) => group.every(isSame));
    if (earlier) this.#work.save(earlier.map((blank) => ({ ...blank, numbers: this.#numbers, seed })));
  }

  #assumeUntouched(): void {
    const [last] = this.#saved;
    const untouched = this.#problem.answers.filter(({ name }) => !this.#saved.some((it) => it.name === name));
    const never = { time: 0, typedAt: 0, ...(last && { exerciseVersion: last.exerciseVersion }) };
    this.#work.assume(this.#recordsOf(untouched, 0).map((blank) => ({ ...blank, ...never })));
  }

  #changed(): Answer[] {
    const { answers, verdicts } = this.#problem;
    const [typed, seen] = [this.#problem.typed(), this.#seen];
    return answers.filter(
      ({ name }) => typed[name] !== seen.typed[name] || verdicts.get(name) !== seen.verdicts.get(name),
    );
  }

  #look(): void {
    this.#seen = { typed: this.#problem.typed(), verdicts: new Map(this.#problem.verdicts) };
  }

  #save(changed: Answer[], newChecks = 0): void {
    if (changed.length === 0) return;
    const { answers, instances } = this.#problem;
    // A question is saved in one version of its exercise, all of it.
    const isOlder =
      this.#comparison === "other" || this.#saved[0]?.exerciseVersion !== instances.card.version;
    const records = this.#recordsOf(isOlder && this.#shown ? answers : changed, newChecks);
    if (this.#shown) {
      this.#look();
      this.#shown = [...this.#shown, ...records];
    }
    this.#work.save(records);
  }

  #recordsOf(answers: Answer[], newChecks: number): Blank[] {
    const [problem, saved] = [this.#problem, this.#saved];
    const typed = problem.typed();
    // Later than what it replaces, even after the clock was put back.
    const time = Math.max(Date.now(), ...saved.map((blank) => blank.time + 1));
    const common = {
      version: 1 as const,
      role: this.#work.role.key,
      set: this.#work.set,
      exercise: this.#place.id,
      repeat: this.#place.repeat,
      numbers: this.#numbers,
      exerciseVersion: problem.instances.card.version,
      seed: problem.drawn.instance.seed,
      asked: this.#asked,
      checks: this.checks + newChecks,
      time,
    };
    const { isSealed, title } = problem.instances.card;
    return answers.map((answer) => {
      const { name } = answer;
      const labels = "options" in answer ? answer.options.map(({ label }) => label) : undefined;
      const [text = "", verdict] = [typed[name], problem.verdicts.get(name)];
      const before = saved.find((blank) => blank.name === name && blank.typed === text);
      const isNewVerdict = verdict !== undefined && verdict !== this.#seen.verdicts.get(name);
      return {
        ...common,
        name,
        typed: text,
        ...(isSealed && { sealed: { title, labels } }),
        lang: before && !isNewVerdict ? before.lang : settings.lang,
        isAnswered: verdict?.verdict === "correct" || isAnswered(answer, text),
        result: verdict && resultOf(verdict, answer),
        typedAt: before?.typedAt ?? time,
      };
    });
  }

  #restore(): void {
    const [problem, saved, comparison] = [this.#problem, this.#saved, this.#comparison];
    // An essay or a program took too long to write to be taken away.
    const fitting = problem.answers.flatMap((answer) => {
      const blank = saved.find(({ name }) => name === answer.name);
      return blank && (comparison !== "other" || problem.isLong(answer)) ? [{ answer, blank }] : [];
    });
    const news = fitting.filter(({ blank }) => blank.time > 0 && !this.#shown?.includes(blank));
    const lost = saved.filter((blank) => blank.isAnswered && !fitting.some((it) => it.blank === blank));
    const isChanged = comparison !== "same" && saved.some((blank) => blank.isAnswered);
    const earlier = lost.map(({ typed, sealed }) => answerText(typed, sealed?.labels)).reverse();
    const notice = isChanged
      ? [say("changed"), lost.length > 0 ? say("earlier", { typed: earlier.join("; ") }) : ""]
      : [];
    this.#notice.textContent = notice.join(" ");
    // A verdict from another version of the exercise holds only if it was "correct", and the keys are the same.
    const holds = ({ result, asked }: Blank) =>
      !result || comparison === "same" || (result.credit === 1 && asked?.values === this.#asked.values);
    const isFirst = !this.#shown;
    this.#shown = saved;
    if (news.length > 0)
      problem.restore(
        news.map(({ answer, blank }) => [
          answer,
          blank.typed,
          holds(blank) ? verdictOf(blank, answer) : undefined,
        ]),
      );
    if (isFirst || news.length > 0) this.#look();
    const outdated = saved.filter((blank) => !holds(blank));
    if (isFirst && outdated.length > 0)
      this.#work.save(outdated.map((blank) => ({ ...blank, result: undefined })));
  }
}
