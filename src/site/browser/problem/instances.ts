import type { Instance } from "../../../model/instance.ts";
import { randomSeed } from "../../../model/seeds/seed.ts";
import type { Bundle, Card, Drawn } from "../../records.ts";
import { recall, remember } from "../page/memory.ts";
import { loadData } from "../page/page.ts";

const TRIES_FOR_A_CHANGE = 8;

/** Equal for instances that a student cannot tell apart. */
export function looksOf({ context, parts, answers }: Instance): string {
  return JSON.stringify([
    context.text,
    parts.map(({ question }) => question.text),
    answers.map(({ key }) => key),
  ]);
}

/** One exercise's instances: the prebuilt ones while the runtime starts, and then its own without end. */
export class Instances {
  readonly card: Card;
  /** Why the generator last failed, until it works again. */
  failure: unknown;
  readonly #bundle: string;
  readonly #seen = new Set<number>();
  /** The generator has run, so the next instance costs no download. */
  #isWarm = false;
  #warming: Promise<void> | undefined;
  /** An instance that was made ahead. */
  #ready: Promise<Drawn> | undefined;

  constructor(card: Card, bundle: string) {
    this.card = card;
    this.#bundle = bundle;
  }

  async prebuilt(): Promise<Drawn[]> {
    return (await loadData<Bundle>(this.#bundle)).prebuilt;
  }

  /** The instance for this seed. With `isExact`, an unusable seed is an error and leads to no other. */
  async at(seed: number, given?: Drawn["given"], isExact = false): Promise<Drawn> {
    const prebuilt = given ? [] : await this.prebuilt();
    const [first] = prebuilt;
    const canVary = ({ instance }: Drawn) =>
      this.card.generators.length > 0 || instance.answers.some((answer) => "options" in answer);
    if (first && !canVary(first)) return { ...first, instance: { ...first.instance, seed } };
    // A prebuilt seed that was unusable has its replacement in its place.
    const known =
      prebuilt.find(({ instance }) => instance.seed === seed) ?? (isExact ? undefined : prebuilt[seed - 1]);
    return (
      known ??
      recall<Drawn>("sessionStorage", this.#name(seed, given)) ??
      this.#generate(seed, given, isExact)
    );
  }

  /** Lets a reload show this instance again at once. */
  keep(drawn: Drawn, replaced?: Drawn): void {
    if (replaced) remember("sessionStorage", this.#name(replaced.instance.seed, replaced.given), undefined);
    this.#seen.add(drawn.instance.seed);
    if (!drawn.hosted) remember("sessionStorage", this.#name(drawn.instance.seed, drawn.given), drawn);
  }

  /** An instance unlike these, at once wherever that is possible. `onFailure` hears when the runtime does not start. */
  async fresh(current: Drawn, neighbours: Drawn[], onFailure: () => void): Promise<Drawn> {
    const taken = new Set([current, ...neighbours].map(({ instance }) => looksOf(instance)));
    if (current.given && this.card.exercise) return this.#generate(randomSeed(), current.given);
    const generated = () => (this.#isWarm ? this.#differentFrom(taken).catch(() => undefined) : undefined);
    const next = await generated();
    if (next) return next;
    const prebuilt = await this.prebuilt();
    if (this.card.exercise)
      this.#warming ??= this.#warmUp()
        .catch(onFailure)
        .finally(() => (this.#warming = undefined));
    const at = prebuilt.findIndex(({ instance }) => instance.seed === current.instance.seed);
    const others = [...prebuilt.slice(at + 1), ...prebuilt.slice(0, Math.max(0, at))].filter(
      ({ instance }) => !taken.has(looksOf(instance)),
    );
    const unseen = others.find(({ instance }) => !this.#seen.has(instance.seed));
    if (unseen) return unseen;
    if (!this.failure) await this.#warming;
    return (await generated()) ?? others[0] ?? current;
  }

  async #warmUp(): Promise<void> {
    this.#ready = this.#generate(randomSeed());
    await this.#ready;
  }

  /** The next instance is made while the student works on this one. */
  async #differentFrom(taken: Set<string>): Promise<Drawn | undefined> {
    for (let tries = 1; ; tries++) {
      const made = this.#ready ?? this.#generate(randomSeed());
      this.#ready = undefined;
      const drawn = await made;
      const isTaken = taken.has(looksOf(drawn.instance));
      if (isTaken && tries < TRIES_FOR_A_CHANGE) continue;
      setTimeout(() => this.#ready ?? this.#warmUp().catch(() => (this.#ready = undefined)));
      return isTaken ? undefined : drawn;
    }
  }

  async #generate(seed: number, given?: Drawn["given"], isExact = false): Promise<Drawn> {
    try {
      const drawn = await (await import("./generate.ts")).generate(this.card, seed, given, isExact);
      this.#isWarm = true;
      this.failure = undefined;
      return drawn;
    } catch (error) {
      this.#isWarm = false;
      this.failure = error;
      this.#ready = undefined;
      throw error;
    }
  }

  #name(seed: number, given: Drawn["given"]): string {
    return `instance ${this.#bundle} ${seed} ${JSON.stringify(given ?? {})}`;
  }
}
