// Seeds and stored work follow the first name that an exercise, a set or an exam had.

export interface Renamed {
  /** Its earlier names, the oldest first. */
  formerly?: string[];
}

/** The name that seeds are derived from, and that work is stored under. */
export function firstName(name: string, { formerly }: Renamed): string {
  return formerly?.[0] ?? name;
}

/** All that stored work may call it. */
export function allNames(name: string, { formerly = [] }: Renamed): string[] {
  return [name, ...formerly];
}
