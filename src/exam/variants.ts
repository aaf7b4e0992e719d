// Gives students different instances of an exercise, for as long as it has new ones.

import type { Instance } from "../model/instance.ts";
import { nextSeed } from "../model/seeds/derived-seed.ts";
import { hashOf } from "../model/versions/hash.ts";
import { visibleContent } from "./paper/copy-code.ts";

/** With this many draws for each variant in use, a last unused one is missed once in 20,000 times. */
const DRAWS_PER_VARIANT = 10;
const [FEWEST_DRAWS, MOST_DRAWS] = [40, 2000];

export interface Drawn {
  instance: Instance;
  variant: string;
}

/** Shuffled options make no new variant. */
export function withVariant(instance: Instance): Drawn {
  const { texts, blanks, files } = visibleContent(instance);
  const unordered = blanks.map((blank) => ({ ...blank, options: blank.options.toSorted() }));
  return { instance, variant: hashOf([texts, unordered, files]).slice(0, 20) };
}

/** The variants of one exercise that are on papers already. */
export class Variants {
  readonly #used = new Set<string>();
  #isExhausted = false;

  add(variant: string): void {
    this.#used.add(variant);
  }

  /**
   * Moves on from `first` to a variant that nobody has, or failing that, to one that is not in `own`. One of those
   * `onSite` is taken only when all others are in use, and the set is then emptied.
   */
  async choose(
    first: Drawn,
    { own, onSite }: { own: Set<string>; onSite: Set<string> },
    draw: (seed: number) => Promise<Drawn>,
  ): Promise<Drawn> {
    const avoided = this.#used.size + onSite.size;
    const limit = Math.min(MOST_DRAWS, Math.max(FEWEST_DRAWS, DRAWS_PER_VARIANT * avoided));
    let drawn = first;
    let [unused, shared]: (Drawn | undefined)[] = [];
    for (let count = 0; this.#used.has(drawn.variant) || onSite.has(drawn.variant); count++) {
      if (!this.#used.has(drawn.variant)) unused ??= drawn;
      else if (!own.has(drawn.variant)) shared ??= drawn;
      if (count === limit) onSite.clear();
      if (unused && onSite.size === 0) return unused;
      if (count === limit) this.#isExhausted = true;
      if (count === limit || (this.#isExhausted && (shared || own.size >= this.#used.size)))
        return shared ?? first;
      drawn = await draw(nextSeed(drawn.instance.seed));
    }
    return drawn;
  }
}
