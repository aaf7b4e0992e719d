// Makes printed questions again from today's exercises, and tells what has become of their keys.
import { type Course, exerciseCalled } from "../../course/course.ts";
import { keyStamp } from "../../exam/key-stamp.ts";
import type { BlankRecord, CopyRecord, QuestionRecord } from "../../exam/manifest.ts";
import { withVariant } from "../../exam/variants.ts";
import { issuedInstance } from "../../exercise/formats/instance.ts";
import { versionOf } from "../../exercise/formats/version.ts";
import { isSourceUnknown, variantFinder } from "../../migrations/printed-papers.ts";
import type { Answer } from "../../model/answer.ts";
import type { Exercise } from "../../model/exercise.ts";
import { type Fault, faultsIn } from "../../model/fault.ts";
import type { Runner } from "../../runtime/job.ts";
import type { Origin } from "../responses/record.ts";

/** What an exercise that has changed makes of a printed question. */
export type Change =
  | { kind: "same"; hasChecks: boolean }
  /** It asks the same. `blanks` have the new keys, and the printed points. */
  | { kind: "rekeyed"; blanks: BlankRecord[] }
  | { kind: "differs"; fault?: Fault }
  | { kind: "gone" };

/** Students answer by letter, so the options' order is part of the question. */
function optionsOf(answer: Answer | undefined): string {
  const prompts = answer && "prompts" in answer ? answer.prompts : [];
  const options = answer && "options" in answer ? answer.options : [];
  return JSON.stringify([...prompts, ...options].map(({ label }) => label));
}

export class Reprints {
  readonly #today = new Map<string, Exercise>();
  readonly #printedVariant: ReturnType<typeof variantFinder>;
  readonly #languages: string[];
  readonly #changes = new Map<string, Promise<Change>>();

  constructor(course: Course, copies: CopyRecord[]) {
    const asked = copies.flatMap(({ questions }) => questions);
    for (const id of new Set(asked.map(({ exercise }) => exercise))) {
      const exercise = exerciseCalled(course, id);
      if (exercise) this.#today.set(id, exercise);
    }
    this.#printedVariant = variantFinder(asked);
    this.#languages = [course.settings.language, ...new Set(copies.map(({ language }) => language))];
  }

  get exercises(): Exercise[] {
    return [...new Set(this.#today.values())];
  }

  /** What the question's exercise is called today. */
  idOf({ exercise }: QuestionRecord): string {
    return this.#today.get(exercise)?.id ?? exercise;
  }

  /** Undefined while the exercise is as it was printed. */
  async changeOf(question: QuestionRecord, lang: string, runner: Runner): Promise<Change | undefined> {
    const today = this.#today.get(question.exercise);
    if (today && versionOf(today) === question.source) return undefined;
    const key = JSON.stringify([
      question.exercise,
      question.seed,
      question.number,
      question.variant,
      question.blanks.map(({ points, answer }) => [points, keyStamp(answer)]),
      lang,
    ]);
    if (!this.#changes.has(key)) this.#changes.set(key, this.#compare(question, lang, runner));
    const change = await this.#changes.get(key);
    return change?.kind === "same" && isSourceUnknown(question) ? undefined : change;
  }

  /** The printed instance, for showing it and for the author's checks. */
  async originOf(question: QuestionRecord, lang: string, runner: Runner): Promise<Origin | undefined> {
    const kind = (await this.changeOf(question, lang, runner))?.kind;
    if (kind === "differs" || kind === "gone") return undefined;
    return this.#make(question, lang, runner).catch((error) => void faultsIn(error));
  }

  async #make({ exercise: id, seed }: QuestionRecord, lang: string, runner: Runner): Promise<Origin> {
    const exercise = this.#today.get(id) as Exercise;
    return {
      exercise,
      draw: { seed, lang },
      instance: await issuedInstance(exercise, { seed, lang, runner }),
    };
  }

  /** The manifest has the variant in the exam's own language, which it does not name. */
  async #isSameVariant(question: QuestionRecord, lang: string, runner: Runner): Promise<boolean> {
    for (const language of new Set([lang, ...this.#languages])) {
      const { instance } = await this.#make(question, language, runner);
      if ([withVariant(instance).variant, this.#printedVariant(instance)].includes(question.variant))
        return true;
    }
    return false;
  }

  async #compare(question: QuestionRecord, lang: string, runner: Runner): Promise<Change> {
    if (!this.#today.has(question.exercise)) return { kind: "gone" };
    try {
      if (!(await this.#isSameVariant(question, lang, runner))) return { kind: "differs" };
      const { answers } = (await this.#make(question, lang, runner)).instance;
      const blanks = question.blanks.map((blank): BlankRecord => {
        const answer = answers.find(({ name }) => name === blank.answer?.name);
        return { ...blank, answer: answer && { ...answer, points: blank.points } };
      });
      const agrees = (stamp: (answer?: Answer) => string) =>
        blanks.every(({ answer }, index) => stamp(answer) === stamp(question.blanks[index]?.answer));
      if (!agrees(optionsOf) || !agrees((answer) => answer?.name ?? "")) return { kind: "differs" };
      return agrees(keyStamp)
        ? { kind: "same", hasChecks: answers.some(({ check }) => check) }
        : { kind: "rekeyed", blanks };
    } catch (error) {
      return { kind: "differs", fault: faultsIn(error)[0] };
    }
  }
}
