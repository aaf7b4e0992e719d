import { sourcesOf } from "../../../exercise/answers/judging/follow.ts";
import { type MarkContext, markAnswer } from "../../../exercise/answers/mark.ts";
import { make } from "../../../exercise/render/dom/make.ts";
import type { Answer } from "../../../model/answer.ts";
import type { Exercise } from "../../../model/exercise.ts";
import { totalPoints, type Verdict } from "../../../model/verdict.ts";
import { problemWords } from "../../../wording/topics.ts";
import { type Drawn, instancePath } from "../../records.ts";
import { element, loadData, ROOT, settings } from "../page/page.ts";
import { reloadIfOutdated } from "../page/shell.ts";
import { watchWideContent } from "../page/wide.ts";
import { fillIn, isLong, pointsText, showEcho, showVerdict, typedIn } from "./blanks.ts";
import type { Instances } from "./instances.ts";
import { RUNTIME_NAMES } from "./runtime-progress.ts";
import { checkerFor, showWidgets } from "./widgets.ts";

export interface ProblemOptions {
  /** Starts the ids of its elements. */
  prefix: string;
  /** Gives the answers other points than their own. A lone exercise's page need not load the code for that. */
  answersOf?(drawn: Drawn): Answer[];
  /** It is part of a set, where "Try again" must not take away what has earned points. */
  keepsPoints?: boolean;
  /** The points that a verdict is shown with, where a wrong answer loses some. */
  pointsFor?(answer: Answer, verdict: Verdict): number;
  /** The instances on its page, which "New numbers" must not copy. */
  neighbours?(): Drawn[];
  /** Where an exercise's code is to run elsewhere than in this page. */
  means?: Pick<MarkContext, "runCheck" | "checker">;
}

/** One press of "Check", with what the blanks held at that moment. */
export interface Check {
  drawn: Drawn;
  typed: Record<string, string>;
  verdicts: Map<string, Verdict>;
  /** It told the student nothing new. */
  isRepeat: boolean;
}

const say = problemWords(settings.lang);
const TOUCH = matchMedia("(any-pointer: coarse)");

/**
 * Brings the markup of one problem to life. It saves nothing, but sends events: `drawn` when its numbers change,
 * `changed` whenever its blanks or verdicts do, and `marked` after a check that left a verdict on every blank.
 */
export class Problem extends EventTarget {
  readonly box: HTMLElement;
  readonly instances: Instances;
  readonly options: ProblemOptions;
  readonly verdicts = new Map<string, Verdict>();
  drawn: Drawn;
  /** Those of `drawn`, with the points that they have here. */
  answers: Answer[];
  /** A check waits for this, as saved answers may still be on their way. */
  ready: Promise<unknown> | undefined;
  /** Whether a check may start while so many others are running. */
  mayCheck = (_running: number) => true;
  readonly #form: HTMLFormElement;
  readonly #measure: () => void;
  #isDrawing = false;
  #running = 0;
  #widgets: Promise<unknown> | undefined;

  constructor(box: HTMLElement, instances: Instances, drawn: Drawn, options: ProblemOptions) {
    super();
    this.box = box;
    this.instances = instances;
    this.drawn = drawn;
    this.options = options;
    this.answers = options.answersOf?.(drawn) ?? drawn.instance.answers;
    this.#form = element("form", box);
    this.#measure = watchWideContent(box);
    this.#listen();
    instances.keep(drawn);
    this.#start();
  }

  get isSolved(): boolean {
    return this.answers.every(({ name }) => this.verdicts.get(name)?.verdict === "correct");
  }

  /** Whether it is an essay, a program, or the like. */
  isLong(answer: Answer): boolean {
    return isLong(this.#form, answer);
  }

  onCheck(listener: (check: Check) => unknown): void {
    this.addEventListener("check", (event) => listener((event as CustomEvent<Check>).detail));
  }

  typed(answers = this.answers): Record<string, string> {
    return Object.fromEntries(answers.map((answer) => [answer.name, typedIn(this.#form, answer)]));
  }

  /** Puts these answers in the blanks, and empties the others. */
  fill(typed: Record<string, string>): void {
    const textOf = ({ name }: Answer) => (Object.hasOwn(typed, name) ? typed[name] : undefined);
    this.restore(this.answers.map((answer) => [answer, textOf(answer)]));
  }

  /** Puts back these blanks, with the verdicts that they had. Undefined empties a blank. */
  restore(blanks: [answer: Answer, typed?: string, verdict?: Verdict][]): void {
    for (const [answer, typed] of blanks) {
      fillIn(this.#form, answer, typed);
      this.#edited(answer);
    }
    for (const [answer, , verdict] of blanks) if (verdict) this.#mark(answer, verdict);
    if (this.verdicts.size > 0 && this.verdicts.size === this.answers.length) this.#showScore();
    this.#widgets = showWidgets(this.#form, this.answers);
    this.dispatchEvent(new Event("changed"));
  }

  /** Puts the cursor in the first blank that has no verdict, once its widget is there. */
  focus(): void {
    this.#button("check").focus();
    const field = ":is(input, textarea, select, .move, .cm-content):not([hidden], [type=hidden], :disabled)";
    const first = (blank: string) => this.box.querySelector<HTMLElement>(`${blank} ${field}`);
    void this.#widgets?.then(() => (first('.blank[data-verdict=""]') ?? first(".blank"))?.focus());
  }

  tell(notice: string): void {
    element(".notice:not(.earlier)", this.box).textContent = notice;
  }

  async show(drawn: Drawn): Promise<void> {
    const { loadLibrariesFor, problemHtml } = await import("./view.ts");
    await loadLibrariesFor(drawn.instance);
    const { problem, help } = problemHtml(this.instances.card, drawn, {
      root: ROOT,
      prefix: this.options.prefix,
    });
    this.instances.keep(drawn, this.drawn === drawn ? undefined : this.drawn);
    this.drawn = drawn;
    this.answers = this.options.answersOf?.(drawn) ?? drawn.instance.answers;
    element(".problem", this.box).innerHTML = problem;
    element(".helps", this.box).innerHTML = help;
    this.verdicts.clear();
    this.#start();
    this.#measure();
    this.dispatchEvent(new Event("drawn"));
  }

  /** With `isRepeat`, these answers have been checked before. */
  async check(isRepeat = false): Promise<void> {
    if (this.instances.card.isSealed || !this.mayCheck(this.#running)) return;
    const { drawn, answers } = this;
    const [typed, before] = [this.typed(), new Map(this.verdicts)];
    element(".score", this.box).textContent = say("checking");
    const runCheck = async (check: { name: string; of: string }, texts: string[]) =>
      (await import("./generate.ts")).runCheck(this.instances.card, drawn, check, texts);
    const siblings = answers.map((answer) => ({ answer, typed: typed[answer.name] ?? "" }));
    const verdicts = new Map<string, Verdict>();
    // A slow check must not put its verdict beside other numbers, or beside newer text.
    const isCurrent = (answer: Answer) =>
      drawn === this.drawn && typedIn(this.#form, answer) === typed[answer.name];
    this.#running++;
    const spoken = await Promise.all(
      answers.map(async (answer) => {
        const means = { lang: settings.lang, runCheck, siblings, checker: checkerFor(this.#form, answer) };
        const verdict = await markAnswer(answer, typed[answer.name] ?? "", {
          ...means,
          ...this.options.means,
        });
        verdicts.set(answer.name, verdict);
        return isCurrent(answer) ? this.#mark(answer, verdict) : "";
      }),
    );
    this.#running--;
    if (drawn !== this.drawn) return;
    const isMarked = answers.every(isCurrent);
    if (isMarked) this.#showScore(`${spoken.join(". ")}. `);
    else element(".score", this.box).textContent = say("editedMeanwhile");
    isRepeat ||= [...verdicts].every(([name, { verdict }]) => before.get(name)?.verdict === verdict);
    this.dispatchEvent(new CustomEvent<Check>("check", { detail: { drawn, typed, verdicts, isRepeat } }));
    this.dispatchEvent(new Event("changed"));
    if (isMarked) this.dispatchEvent(new Event("marked"));
  }

  /** Gives the words for a screen reader. */
  #mark(answer: Answer, verdict: Verdict): string {
    this.verdicts.set(answer.name, verdict);
    return showVerdict(this.#form, this.drawn, answer, this.#asShown(answer, verdict));
  }

  #asShown(answer: Answer, verdict: Verdict): Verdict {
    return { ...verdict, points: this.options.pointsFor?.(answer, verdict) ?? verdict.points };
  }

  #showScore(announcement = ""): void {
    const shown = this.answers.flatMap((answer) => {
      const verdict = this.verdicts.get(answer.name);
      return verdict ? this.#asShown(answer, verdict) : [];
    });
    const [got, most] = [totalPoints(shown), totalPoints(this.answers)];
    const spoken = make("span", { className: "spoken" }, announcement);
    element(".score", this.box).replaceChildren(spoken, pointsText(got, most));
    this.#button("again").hidden = this.isSolved && Boolean(this.options.keepsPoints);
  }

  async #fresh(): Promise<void> {
    if (this.#isDrawing) return;
    this.#isDrawing = true;
    const { instances } = this;
    const tellFailure = () => {
      const name = instances.card.generators.map((language) => RUNTIME_NAMES[language]).join(", ");
      reloadIfOutdated(instances.failure);
      this.tell(instances.failure ? say("noRuntime", { name }) : "");
    };
    const slow = setTimeout(() => this.tell(say("drawing")), 200);
    try {
      await this.show(await instances.fresh(this.drawn, this.options.neighbours?.() ?? [], tellFailure));
      tellFailure();
    } catch (error) {
      reloadIfOutdated(error);
      this.tell(say("unreachable"));
    } finally {
      clearTimeout(slow);
      this.#isDrawing = false;
    }
  }

  /** Empties what was not right or only followed, or all when all was right. Essays and programs took too long to write, and stay. */
  #tryAgain(): void {
    const { keepsPoints } = this.options;
    const stays = (answer: Answer) => {
      const { verdict, followed } = this.verdicts.get(answer.name) ?? {};
      const isGood = verdict === "correct" || (keepsPoints && verdict === "partial");
      return this.isLong(answer) || (isGood && !followed && (keepsPoints || !this.isSolved));
    };
    this.restore(this.answers.filter((answer) => !stays(answer)).map((answer) => [answer]));
    this.#button("again").hidden = true;
    this.focus();
  }

  #listen(): void {
    const form = this.#form;
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      await this.ready;
      await this.check();
    });
    form.addEventListener("input", ({ target }) => {
      const name = (target as HTMLElement).closest<HTMLElement>(".blank")?.dataset.name;
      for (const answer of this.answers) if (answer.name === name) this.#edited(answer);
      this.dispatchEvent(new Event("changed"));
    });
    form.addEventListener("focusin", ({ target }) => {
      if (!(target instanceof HTMLInputElement && target.dataset.signs && TOUCH.matches)) return;
      import("./signs.ts").then(
        ({ offerSigns }) => offerSigns(target),
        () => {},
      );
    });
    const fresh = this.#button("fresh");
    fresh.addEventListener("click", () => this.#fresh());
    // At the first sign of work, what "New numbers" needs is fetched. That is no runtime.
    const prepare = () => Promise.allSettled([this.instances.prebuilt(), import("./view.ts")]);
    if (!fresh.hidden) fresh.addEventListener("pointerenter", prepare, { once: true });
    if (!fresh.hidden) form.addEventListener("focusin", prepare, { once: true });
    this.#button("again").addEventListener("click", () => this.#tryAgain());
    this.box.querySelector(".source")?.addEventListener("toggle", async () => {
      const exercise = await loadData<Exercise>(this.instances.card.exercise ?? "").catch(() => undefined);
      element(".source code", this.box).textContent = exercise?.code ?? say("unreachable");
      this.#measure();
    });
  }

  #edited(answer: Answer): void {
    // What follows from it was judged by its earlier text.
    for (const stale of [answer, ...this.answers.filter((other) => sourcesOf(other).includes(answer.name))]) {
      showVerdict(this.#form, this.drawn, stale);
      this.verdicts.delete(stale.name);
    }
    showEcho(this.#form, answer).catch(() => {});
    element(".score", this.box).textContent = "";
  }

  #start(): void {
    const { instance, given } = this.drawn;
    // What was typed before this script arrived stays.
    this.fill(this.typed());
    this.box.dataset.seed = String(instance.seed);
    this.#button("again").hidden = true;
    this.#button("check").hidden = this.answers.length === 0 || Boolean(this.instances.card.isSealed);
    this.box.querySelector(".permalink")?.setAttribute("href", ROOT + instancePath(instance, given));
  }

  #button(action: string): HTMLButtonElement {
    return element(`[data-action=${action}]`, this.box);
  }
}
