export const MAX_SEED = 2147483647;

export function parseSeed(text: string | null | undefined): number | undefined {
  const seed = /^\d{1,10}$/.test(text ?? "") ? Number(text) : 0;
  return seed >= 1 && seed <= MAX_SEED ? seed : undefined;
}

export function randomSeed(): number {
  const [word = 0] = crypto.getRandomValues(new Uint32Array(1));
  return (word % MAX_SEED) + 1;
}
