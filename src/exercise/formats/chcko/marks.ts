// Where `page.py` has met an included item or a blank, it writes private-use characters around the id or the index.

export const INCLUDE_MARK = String.raw`\ue010(?<item>[^\ue011]*)\ue011`;
export const BLANK_MARK = String.raw`\ue012(?<blank>\d+)\ue011`;

export function hasBlank(html: string): boolean {
  return new RegExp(BLANK_MARK).test(html);
}
