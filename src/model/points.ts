// Shares out a question's points, so that the printed shares add up to the printed whole.
import { totalPoints } from "./verdict.ts";

interface Worth {
  points: number;
}

/** Whole shares of `count`, each as near to its weight's as they can be, and none below its `least`. */
function apportioned(count: number, weights: number[], least: number[]): number[] {
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  const exact = weights.map((weight) => (count * weight) / whole);
  const shares = exact.map((share, index) => Math.max(least[index] ?? 0, Math.floor(share + 1e-9)));
  for (
    let left = count - shares.reduce((sum, share) => sum + share, 0);
    left !== 0;
    left -= Math.sign(left)
  ) {
    const needs = shares.map((share, index) =>
      left < 0 && share === least[index] ? -Infinity : Math.sign(left) * ((exact[index] ?? 0) - share),
    );
    const index = needs.indexOf(Math.max(...needs));
    shares[index] = (shares[index] ?? 0) + Math.sign(left);
  }
  return shares;
}

/** In halves where each weight can have one for each of its `counts`, or at least one. Otherwise in hundredths. */
function shares(points: number, weights: number[], counts = weights.map(Math.sign)): number[] {
  const fits = (least: number[]) => least.reduce((sum, each) => sum + each, 0) <= 2 * points;
  const least = Number.isInteger(2 * points) && [counts, counts.map(Math.sign)].find(fits);
  if (least) return apportioned(2 * points, weights, least).map((halves) => halves / 2);
  const hundredths = Math.floor(100 * points + 1e-6);
  const rest = points - hundredths / 100;
  const last = weights.findLastIndex((weight) => weight > 0);
  return apportioned(
    hundredths,
    weights,
    weights.map(() => 0),
  ).map((share, index) => totalPoints([{ points: share / 100 + (index === last ? rest : 0) }]));
}

/** Shares `points` among the groups, and then within each, in proportion to what the items have. */
export function sharedOut<Item extends Worth>(points: number, groups: Item[][]): Item[][] {
  const own = totalPoints(groups.flat());
  if (own === points || groups.flat().length === 0) return groups;
  const weights = groups.map((group) => group.map((item) => (own > 0 ? item.points : 1)));
  const sums = weights.map((group) => group.reduce((sum, weight) => sum + weight, 0));
  const counts = weights.map((group) => group.filter((weight) => weight > 0).length);
  return shares(points, sums, counts).map((share, index) => {
    const each = share > 0 ? shares(share, weights[index] ?? []) : [];
    return (groups[index] ?? []).map((item, place) => ({ ...item, points: each[place] ?? 0 }));
  });
}
