// What a page's QR code says. Its 16 characters fit the smallest code, whose squares survive a poor scan best.
import { hashOf } from "../../../model/versions/hash.ts";

const FORMAT = "P";
const TAG_LENGTH = 3;
const PATTERN = new RegExp(`^${FORMAT}([A-Z0-9]{13})([A-Z0-9]{2})$`);

export interface PageCode {
  printing: string;
  page: number;
}

function digits(number: number, length: number): string {
  return number.toString(36).toUpperCase().padStart(length, "0").slice(-length);
}

function tagOf(value: unknown, length = TAG_LENGTH): string {
  return digits(Number.parseInt(hashOf(value).slice(0, 12), 16), length);
}

/** How the printings of an exam start, or those of one of its copies. */
export function printingPrefix(exam: string, id?: string): string {
  return tagOf(exam) + (id === undefined ? "" : tagOf([exam, id]));
}

/** `content` is what the paper says and where. All of it is on the paper for anyone to see. */
export function printingOf(exam: string, id: string, content: unknown): string {
  return printingPrefix(exam, id) + tagOf([exam, id, content], 7);
}

export function pageCodeText({ printing, page }: PageCode): string {
  return FORMAT + printing + digits(page, 2);
}

export function parsePageCode(text: string): PageCode | undefined {
  const [, printing, page] = PATTERN.exec(text) ?? [];
  return printing && page ? { printing, page: Number.parseInt(page, 36) } : undefined;
}
