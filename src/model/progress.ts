import pMap from "p-map";

/** Told how much of a long piece of work is done. */
export type Progress = (label: string, done: number, total: number) => void;

/** Like `Promise.all` over a map, with at most `width` calls under way. It stops at the first error. */
export function mapSideBySide<T, R>(
  items: readonly T[],
  width: number,
  work: (item: T, index: number) => Promise<R>,
): Promise<R[]> {
  return pMap(items, work, { concurrency: width });
}
