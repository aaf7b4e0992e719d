import { expect, test } from "vitest";
import type { Destination } from "../../src/exam/destination.ts";
import { numberedCopies } from "../../src/exam/sitting.ts";

const manifest = (ids: number[], sitting?: string) => ({
  sitting,
  copies: ids.map((id) => ({ id: String(id) })),
});
type Printed = ReturnType<typeof manifest>;

function numbers(
  count: number,
  sitting: string | undefined,
  own: number[] | undefined,
  ...others: Printed[]
) {
  const otherPrintings = () => others.map((each) => ({ manifest: each }));
  const destination = { sitting, previous: own && manifest(own, sitting), otherPrintings };
  return numberedCopies(count, destination as Destination).map(({ id }) => Number(id));
}

test("further copies take no number of another sitting, and printed ones keep theirs", () => {
  expect(numbers(1, "resit", undefined, manifest([1, 2]))).toEqual([3]);
  expect(numbers(3, undefined, [1, 2], manifest([3], "resit"))).toEqual([1, 2, 4]);
  expect(numbers(2, "resit", [3], manifest([1, 2, 4]))).toEqual([3, 5]);
  expect(numbers(1, "resit", [3], manifest([1, 2]), manifest([4], "late"))).toEqual([3]);
  expect(numbers(1, undefined, [1, 2, 4], manifest([3], "resit"))).toEqual([1]);
});

test("another class, or a shard, is numbered from 1", () => {
  expect(numbers(2, undefined, undefined, manifest([1, 2]), manifest([3], "resit"))).toEqual([1, 2]);
  expect(numbers(3, undefined, [1, 2], manifest([1, 2, 3]))).toEqual([1, 2, 3]);
});
