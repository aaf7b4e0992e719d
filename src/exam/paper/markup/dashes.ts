/** Points. On a thinner line than this, nobody sees the shape of a dash's end. */
const THIN = 1.5;
/** The two round ends of a dash have as much ink as this many widths of the line. */
const ROUND_ENDS = Math.PI / 4;

function flatEnded(tag: string): string {
  const property = (name: string) => new RegExp(`stroke-${name}(?::|=")\\s*([^;"]*)`).exec(tag)?.[1] ?? "";
  const [width, pattern] = [Number(property("width") || Number.NaN), property("dasharray")];
  const growth = ROUND_ENDS * width;
  const lengths = pattern.split(/[\s,]+/).map((text, index) => Number(text) + (index % 2 ? -growth : growth));
  const isPlain = width <= THIN && lengths.length % 2 === 0 && lengths.every((length) => length > 0);
  if (!isPlain || property("linecap") !== "round") return tag;
  return tag
    .replace(/(stroke-linecap(?::|=")\s*)round/, "$1butt")
    .replace(/(?<=stroke-dasharray(?::|="))[^;"]*/, lengths.map((length) => length.toFixed(3)).join());
}

/**
 * Chromium writes each dash into a PDF as an outline. With R's round ends, a plot with a dotted grid takes a
 * megabyte, and longer to print than the rest of its paper.
 */
export function withPlainDashes(svg: string): string {
  return svg.replace(/<path [^<>]*>/g, (tag) => (tag.includes("stroke-dasharray") ? flatEnded(tag) : tag));
}
