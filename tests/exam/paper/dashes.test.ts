import { expect, test } from "vitest";
import { withPlainDashes } from "../../../src/exam/paper/markup/dashes.ts";

const styled = (width: number, cap: string, dashes: string) =>
  `<path style="stroke-width:${width};stroke-linecap:${cap};stroke-dasharray:${dashes};" d="M 0 0 L 9 0"/>`;

test("thin round dashes get flat ends, with the same ink and the same period", () => {
  expect(withPlainDashes(styled(1, "round", "1,3"))).toBe(styled(1, "butt", "1.785,2.215"));
  expect(withPlainDashes('<path stroke-width="1" stroke-linecap="round" stroke-dasharray="1 3"/>')).toBe(
    '<path stroke-width="1" stroke-linecap="butt" stroke-dasharray="1.785,2.215"/>',
  );
});

test.each([
  styled(4, "round", "4,12"),
  styled(1, "butt", "1,3"),
  styled(1, "round", "none"),
  styled(1, "round", "3"),
  styled(1, "round", "3,0.5"),
  styled(1, "round", "1mm,2mm"),
  '<path style="stroke-linecap:round;stroke-dasharray:1,3"/>',
])("other lines stay as they are: %s", (svg) => expect(withPlainDashes(svg)).toBe(svg));
