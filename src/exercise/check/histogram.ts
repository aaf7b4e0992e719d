import { counted } from "../../model/counted.ts";
import { escapeHtml } from "../render/escape.ts";
import type { SeededKey } from "./warnings.ts";

const MOST_BARS = 12;

type Bar = [label: string, count: number];

/** About ten bins with round edges. */
function binned(numbers: number[]): Bar[] {
  const [least = 0, most = 0] = [numbers[0], numbers.at(-1)];
  const rough = (most - least) / 10;
  const power = 10 ** Math.floor(Math.log10(rough));
  const width = power * ([1, 2, 5].find((step) => step * power >= rough) ?? 10);
  const binOf = (number: number) => Math.floor(number / width + 1e-9);
  const edge = (bin: number) => Number((bin * width).toPrecision(12));
  return Array.from({ length: binOf(most) - binOf(least) + 1 }, (_, index) => {
    const bin = binOf(least) + index;
    return [`${edge(bin)} to < ${edge(bin + 1)}`, numbers.filter((number) => binOf(number) === bin).length];
  });
}

function barsOf(keys: SeededKey[]): Bar[] {
  const byValue = [...keys].sort((a, b) => (a.number ?? 0) - (b.number ?? 0));
  const counts = new Map<string, number>();
  for (const { text } of byValue) counts.set(text, (counts.get(text) ?? 0) + 1);
  const numbers = byValue.flatMap(({ number }) => (Number.isFinite(number) ? [Number(number)] : []));
  const isNumeric = numbers.length === keys.length;
  if (isNumeric && counts.size <= MOST_BARS) return [...counts];
  if (isNumeric && numbers[0] !== numbers.at(-1)) return binned(numbers);
  const commonest = [...counts].sort((a, b) => b[1] - a[1]);
  const rest = commonest.splice(MOST_BARS);
  const others: Bar = [counted(rest.length, "other key"), rest.reduce((sum, [, count]) => sum + count, 0)];
  return rest.length > 0 ? [...commonest, others] : commonest;
}

/** How often each key came up, as a table with a bar in each row. */
export function histogram(name: string, keys: SeededKey[]): string {
  const bars = barsOf(keys);
  const most = Math.max(...bars.map(([, count]) => count));
  const rows = bars.map(([label, count]) => {
    const bar = `<svg width="160" height="12" aria-hidden="true"><rect width="${(160 * count) / most}" height="12"/></svg>`;
    return `<tr><th scope="row">${escapeHtml(label.length > 48 ? `${label.slice(0, 47)}…` : label)}</th><td>${bar} ${count}</td></tr>`;
  });
  return `<table class="histogram"><caption>Histogram of <code>${escapeHtml(name)}</code></caption>${rows.join("")}</table>`;
}
