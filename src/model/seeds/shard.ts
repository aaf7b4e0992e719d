/** One of `count` shares of a list. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Shares are consecutive, so that their results, one after the other, are the whole result. */
export function shareOf<T>(items: readonly T[], { index, count }: Shard = { index: 1, count: 1 }): T[] {
  const edge = (share: number) => Math.ceil((items.length * share) / count);
  return items.slice(edge(index - 1), edge(index));
}
