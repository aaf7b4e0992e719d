import { BIN, exampleCourse, megabytes, seconds, timeNode } from "./measure.mjs";

export async function benchExam() {
  const print = (copies) =>
    timeNode([BIN, "exam", "midterm", "--copies", String(copies), "--seed", "bench"], exampleCourse());
  const [few, many] = [await print(100), await print(1000)];
  return [
    ["100 copies of the example's midterm, with keys", seconds(few.seconds)],
    [
      "1,000 copies",
      `${seconds(many.seconds)}, ${(many.seconds / few.seconds).toFixed(1)} times as long; ${megabytes(many.bytes)} of memory`,
    ],
  ];
}
