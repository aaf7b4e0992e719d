// What all parts of a Word file are written with. Lengths are in twips, twentieths of a point.
import { type Attributes, leaf, node } from "../xml.ts";

export const MILLIMETRE = 1440 / 25.4;
/** Each level of questions, parts and lists is indented by so much. */
export const INDENT = 454;

export const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
export const NAMESPACES = {
  "xmlns:w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
  "xmlns:m": `${OFFICE}/math`,
  "xmlns:r": `${OFFICE}/relationships`,
};

/** An element of WordprocessingML. A plain value is its `val`. Word minds the order of children. */
export function w(
  name: string,
  value: string | number | Attributes = {},
  ...children: (string | string[])[]
) {
  const attributes = Object.entries(typeof value === "object" ? value : { val: value }).map(([key, own]) => [
    key.includes(":") ? key : `w:${key}`,
    typeof own === "number" ? Math.round(own) : own,
  ]);
  return node(`w:${name}`, Object.fromEntries(attributes), ...children);
}

export function border(side: string, eighths = 4, color = "auto", space = 0): string {
  return w(side, { val: "single", sz: eighths, space, color });
}

export interface RunFormat {
  style?: string;
  isBold?: boolean;
  isItalic?: boolean;
  isStruck?: boolean;
  color?: string;
  isUnderlined?: boolean;
  script?: "subscript" | "superscript";
}

export function runProperties(format: RunFormat, isRightToLeft = false): string[] {
  return [
    format.style && w("rStyle", format.style),
    format.isBold && w("b") + w("bCs"),
    format.isItalic && w("i") + w("iCs"),
    format.isStruck && w("strike"),
    format.color && w("color", format.color),
    format.isUnderlined && w("u", "single"),
    format.script && w("vertAlign", format.script),
    isRightToLeft && w("rtl"),
  ].flatMap((each) => each || []);
}

export function run(text: string, format: RunFormat = {}, isRightToLeft = false): string {
  const properties = runProperties(format, isRightToLeft);
  const content = leaf("w:t", text, { "xml:space": "preserve" });
  return w("r", {}, properties.length > 0 ? w("rPr", {}, properties) : "", content);
}

export const TAB = w("r", {}, w("tab"));

const COLORS: Record<string, string> = {
  red: "FF0000",
  green: "008000",
  blue: "0000FF",
  orange: "FFA500",
  purple: "800080",
  magenta: "FF00FF",
  teal: "008080",
  brown: "A52A2A",
  gray: "808080",
  grey: "808080",
};

/** A colour of CSS, if it is a common one or in hexadecimal. */
export function colorOf(css = ""): string | undefined {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(css)?.[1];
  if (digits) return digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  return Object.hasOwn(COLORS, css) ? COLORS[css] : undefined;
}
