// A workbook stores dates, times and padded ids as plain numbers. Only the cell's format tells them apart.

const DAY_MILLISECONDS = 86_400_000;
/** The days from a workbook's day 0 to 1970. */
const EPOCH = { from1900: 25_569, from1904: 24_107 };

function kindOf(format: string | number): "date" | "time" | undefined {
  if (typeof format === "number") {
    const isIn = (...ranges: [number, number][]) =>
      ranges.some(([from, to]) => format >= from && format <= to);
    if (isIn([18, 21], [32, 35], [45, 47])) return "time";
    return isIn([14, 36], [50, 58]) ? "date" : undefined;
  }
  const letters = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, "");
  if (/[dy]|mmm/i.test(letters)) return "date";
  return /[hms]/i.test(letters) ? "time" : undefined;
}

/** `3:04`, `27:00` or `3:04:05`. */
function timeText(days: number): string {
  const seconds = Math.round(days * 86_400);
  const rest = [Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return [Math.floor(seconds / 3600), ...rest.map((part) => String(part).padStart(2, "0"))].join(":");
}

/** `format` is a format's code, or the id of a built-in one. */
export function numberText(stored: string, format: string | number = 0, isFrom1904 = false): string {
  const [number, kind] = [Number(stored), format === 0 ? undefined : kindOf(format)];
  if (kind === "time" && number >= 0) return timeText(number);
  const date = kind && new Date((number - EPOCH[isFrom1904 ? "from1904" : "from1900"]) * DAY_MILLISECONDS);
  if (date && !Number.isNaN(date.getTime())) return date.toISOString().slice(0, 10);
  // Whole numbers stay as written. Others lose the noise of their binary form, as on screen.
  const digits = /^(\d+)(\.0)?$/.exec(stored)?.[1];
  if (!digits) return String(Number(number.toPrecision(15)));
  return typeof format === "string" && /^0+$/.test(format) ? digits.padStart(format.length, "0") : digits;
}
