// The points at which two expressions are compared. They are the same every time.

import { nodesOf, type Tree } from "../syntax/tree.ts";
import type { Point } from "./evaluate.ts";

export interface Space {
  variables: string[];
  positive: string[];
  integers: string[];
}

/** Park and Miller's generator: numbers between 0 and 1. */
function stream(): () => number {
  let state = 20_000_003;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Mostly modest, since exponentials outgrow everything. The length is odd, so each meets both signs. */
const SCALES = [1, 3, 0.3, 10, 2, 0.03, 6, 100, 1, 1000, 0.001];

/** Endless. `trees` lend their numbers, near which a domain may end or a formula may bend. */
export function* samplePoints({ variables, positive, integers }: Space, trees: Tree[]): Generator<Point> {
  const random = stream();
  const numbers = trees
    .flatMap(nodesOf)
    .flatMap((node) => (node.kind === "number" ? [Number(node.text)] : []));
  const landmarks = [...new Set(numbers)]
    .filter((number) => number > 0 && number < 1e30)
    .sort((a, b) => b - a);
  for (let round = 0; ; round++) {
    const size = (name: string, index: number) => {
      const landmark = landmarks[Math.floor(round / 6) % landmarks.length];
      if (round % 3 === 2 && landmark && random() < 1.5 / variables.length + 0.2) {
        // At first just past it. Later on either side, and ever closer, to find a narrow domain.
        const offset = round < 36 ? random() * landmark : (random() - 0.5) * landmark * 10 ** (-6 * random());
        return Math.min(landmark + offset, integers.includes(name) ? 1e6 : 1e31);
      }
      if (integers.includes(name))
        return round < 14 && index === 0 ? round / 2 : random() * (round % 5 ? 13 : 40);
      const scale = SCALES[index === 0 ? round % SCALES.length : Math.floor(random() * SCALES.length)] ?? 1;
      return scale * (0.3 + random()) * (round > 100 && round % 4 < 2 ? 10 ** (24 * random() - 12) : 1);
    };
    yield new Map(
      variables.map((name, index) => {
        // The first rounds go through all patterns of signs.
        const isNegative = round < 16 && index < 4 ? (round >> index) & 1 : random() < 0.5;
        const sign = isNegative && !positive.includes(name) ? -1 : 1;
        const drawn = size(name, index);
        if (!integers.includes(name)) return [name, (sign * drawn).toPrecision(12)];
        return [name, String(sign * Math.max(positive.includes(name) ? 1 : 0, Math.floor(drawn)))];
      }),
    );
  }
}
