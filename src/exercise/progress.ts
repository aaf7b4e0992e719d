/** Told how much of a long piece of work is done. */
export type Progress = (label: string, done: number, total: number) => void;

/** Like `Promise.all` over a map, with at most `width` calls under way. It stops at the first error. */
export async function mapSideBySide<T, R>(
  items: readonly T[],
  width: number,
  work: (item: T, index: number) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  let next = 0;
  const lane = async () => {
    try {
      while (next < items.length) {
        const index = next++;
        results[index] = await work(items[index] as T, index);
      }
    } finally {
      next = items.length;
    }
  };
  await Promise.all(Array.from({ length: width }, lane));
  return results;
}
