// A workbook stores dates, times, percentages and padded ids as plain numbers. Only the cell's format tells them apart.

const DAY_MILLISECONDS = 86_400_000;
/** The days from a workbook's day 0 to 1970. */
const EPOCH = { from1900: 25_569, from1904: 24_107 };

function kindOf(format: string | number): "date" | "time" | "percent" | undefined {
  if (typeof format === "number") {
    const isIn = (...ranges: [number, number][]) =>
      ranges.some(([from, to]) => format >= from && format <= to);
    if (isIn([9, 10])) return "percent";
    if (isIn([18, 21], [32, 35], [45, 47])) return "time";
    return isIn([14, 36], [50, 58]) ? "date" : undefined;
  }
  const letters = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, "");
  if (letters.includes("%")) return "percent";
  if (/[dy]|mmm/i.test(letters)) return "date";
  return /[hms]/i.test(letters) ? "time" : undefined;
}

/** `3:04`, `27:00` or `3:04:05`. */
function timeText(days: number): string {
  const seconds = Math.round(days * 86_400);
  const rest = [Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return [Math.floor(seconds / 3600), ...rest.map((part) => String(part).padStart(2, "0"))].join(":");
}

/** `2027-03-04` for 46450. */
export function dateOfSerial(days: number, isFrom1904 = false): string | undefined {
  const date = new Date((days - EPOCH[isFrom1904 ? "from1904" : "from1900"]) * DAY_MILLISECONDS);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().slice(0, 10);
}

/** Without the noise of its binary form, as on screen. */
const rounded = (number: number) => String(Number(number.toPrecision(15)));

/** `format` is a format's code, or the id of a built-in one. */
export function numberText(stored: string, format: string | number = 0, isFrom1904 = false): string {
  const [number, kind] = [Number(stored), format === 0 ? undefined : kindOf(format)];
  if (kind === "time" && number >= 0) return timeText(number);
  if (kind === "percent") return `${rounded(number * 100)}%`;
  const date = kind && dateOfSerial(number, isFrom1904);
  if (date) return date;
  // Long whole numbers stay as written.
  const digits = /^(\d+)(\.0)?$/.exec(stored)?.[1];
  if (!digits) return rounded(number);
  return typeof format === "string" && /^0+$/.test(format) ? digits.padStart(format.length, "0") : digits;
}
