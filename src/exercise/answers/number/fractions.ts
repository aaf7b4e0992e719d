/** The fraction that a float such as 1/3 was computed from. */
export function simpleFraction(x: number): string | undefined {
  for (let bottom = 1; bottom <= 100_000 && Math.abs(x) < 1e9; bottom++) {
    const top = Math.round(x * bottom);
    if (Math.abs(top / bottom - x) <= Math.abs(x) * 1e-13) return `${top}/${bottom}`;
    // Past this, any float is near some fraction.
    if (Math.abs(x) * bottom * bottom > 1e10) break;
  }
  return undefined;
}
