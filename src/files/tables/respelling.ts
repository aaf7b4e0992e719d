// What spreadsheets, in any language, make of a text that is typed into an ordinary cell.
import { dateOfSerial } from "./workbook-numbers.ts";

const MONTH =
  /(jan|feb|fév|m[aä]r|mrz|a[pvb]r|ma[iy]|jun|juin|jul|juil|aug|ago|aoû|sep|o[ck]t|nov|d[eéi][cz]|ene)\p{L}*\.?/u
    .source;
/** What becomes of 3/4, 1.5, 3:4, -x+1, negative and long numbers. Students do not write so. */
const SPOILT = [
  /^\d{4}([./-])\d\d?\1\d\d?(?!\d)|^\d\d?([./-] ?)\d\d?\2(\d\d|\d{4})\.?( \d\d?:\d\d.*)?$/,
  new RegExp(`^\\d\\d?[-./ ]+${MONTH}([- ]\\d+)?$|^${MONTH}[-./ ]+\\d+$`, "iu"),
  /^\d\d[-.]\p{L}{3,4}\.?$|^\p{L}{3,4}[-.]\d\d$|^\d+[年月년월] ?\d+[月日월일]/u,
  /^\d+:\d\d:00( [AP]M)?$/i,
  /^#[^\s\d]+[?!]$|^#N\/[AD]$|^#NV$|^#+$|^(Err|Fehler) ?:\d+$/,
  /^-?\d([.,]\d+)?E[-+]\d\d+$/,
  /^\([\d.,]+\)$/,
];

/** Each language's words for true and false. */
const TRUTH_WORDS = [
  "true wahr vrai verdadero verdadeiro vero waar sant sand sann tosi prawda pravda igaz doğru истина істина",
  "false falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis yanlış ложь хибність",
].map((words) => words.split(" "));

/** The days of 2020 to 2049, as a workbook counts them. A date that is typed without a year gets the current one. */
const PRESENT = { from: 43_831, to: 54_788 };
/** From 1930, since 3/32 is taken for March 1932. */
const EARLIEST = 10_959;
const MOST_ZEROS = 7;

export function looksSpoilt(cell: string): boolean {
  return SPOILT.some((shape) => shape.test(cell));
}

/** Whether it may be a date that has lost its format. */
export function isPresentDay(cell: string): boolean {
  return /^\d{5}$/.test(cell) && Number(cell) >= PRESENT.from && Number(cell) <= PRESENT.to;
}

/** With either mark as the decimal one, and the other between thousands. */
function numbersIn(text: string): number[] {
  return [
    /^(\d{1,3}(?:[, ']\d{3})+|\d*)(\.\d*)?(e[-+]?\d+)?$/,
    /^(\d{1,3}(?:[. ']\d{3})+|\d*)(,\d*)?(e[-+]?\d+)?$/,
  ]
    .map((shape) => shape.exec(text) ?? [])
    .map(([, whole = "", decimals = "", power = ""]) =>
      Number.parseFloat(whole.replace(/\D/g, "") + decimals.replace(",", ".") + power),
    )
    .filter(Number.isFinite);
}

/** The numbers that a spreadsheet may store for a text. A time is a share of a day. */
function valuesOf(typed: string): number[] {
  const text = typed
    .toLowerCase()
    .replace(/\p{Sc}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
  const truth = TRUTH_WORDS.findIndex((words) =>
    words.some((word) => word.toUpperCase() === text.toUpperCase()),
  );
  if (truth >= 0) return [1 - truth];
  const time = /^(\d+) ?: ?(\d*)(?: ?: ?(\d+))?([.,]\d+)? ?([ap]m)?$/.exec(text);
  if (time) {
    const [, first, second, third, decimals = "", half] = time;
    const hours = half ? (Number(first) % 12) + (half === "pm" ? 12 : 0) : Number(first);
    const seconds = hours * 3600 + Number(second) * 60 + Number(third ?? 0);
    // With decimals, 3:4.5 is minutes and seconds.
    return [(seconds / (decimals && !third ? 60 : 1) + Number(`0.${decimals.slice(1)}`)) / 86_400];
  }
  const [, sign = "", size = "", percent] = /^([-+(]?) ?(.*?) ?(%)?\)?$/.exec(text) ?? [];
  const [, whole, over, under] = /^(?:(\d+) )?(\d+)\/(\d+)$/.exec(size) ?? [];
  // A sign makes a fraction a formula. Without one, or a whole part, it is a date.
  const sizes =
    over && (sign || whole) ? [Number(whole ?? 0) + Number(over) / Number(under)] : numbersIn(size);
  return sizes.map((value) => (sign && sign !== "+" ? -value : value) / (percent ? 100 : 1));
}

/** Whether a spreadsheet may have made `cell` of `typed`. It saves a number that it worked out as it is shown. */
export function mayComeFrom(cell: string, typed: string): boolean {
  const margin = /[:/]/.test(typed) && /[.,]\d{5}/.test(cell) ? 1e-4 : 1e-14;
  const values = valuesOf(cell);
  return valuesOf(typed).some((a) => values.some((b) => Math.abs(a - b) <= margin * Math.abs(a)));
}

function datesBehind(cell: string): string[] {
  const isDay = /^\d{5}$/.test(cell) && Number(cell) >= EARLIEST && Number(cell) <= PRESENT.to;
  if (!isDay) return [];
  const [year = "", month = "", day = ""] = dateOfSerial(Number(cell))?.split("-") ?? [];
  const orders = [
    [day, month],
    [month, day],
    [day, month, year],
    [month, day, year],
    [year, month, day],
    [day, month, year.slice(2)],
    [month, day, year.slice(2)],
    ...(day === "01" ? [year, year.slice(2)].map((each) => [month, each]) : []),
  ];
  const padded = orders.flatMap((parts) => ["/", ".", "-"].map((mark) => parts.join(mark)));
  return [...padded.map(unpadded), ...padded];
}

const unpadded = (text: string) => text.replace(/(?<!\d)0(?=\d)/g, "");

/** Texts of which a spreadsheet may have made `cell`. Zeros around a number matter only `asText`. */
export function originalsOf(cell: string, asText: boolean): string[] {
  const zeros = Array.from({ length: asText ? MOST_ZEROS : 0 }, (_, index) => "0".repeat(index + 1));
  const isWhole = /^\d+$/.test(cell);
  const originals = [
    ...datesBehind(cell),
    ...(/^\d+([:/-]\d+)+$/.test(cell) ? [unpadded(cell)] : []),
    ...(isWhole ? zeros.flatMap((some) => [some + cell, `${cell}.${some}`]) : []),
    ...(/^-?\d+[.,]\d+$/.test(cell) ? zeros.map((some) => cell + some) : []),
    // Autocorrection turns 1/2 into ½, and (c) into ©.
    cell.replace(/[¼-¾]/g, (sign) => sign.normalize("NFKC").replace("⁄", "/")).replace("©", "(c)"),
  ];
  return [...new Set(originals)].filter((original) => original !== cell);
}
