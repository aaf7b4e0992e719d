import fs from "node:fs";
import { join } from "node:path";
import { BIN, exampleCourse, megabytes, seconds, timeNode } from "./measure.mjs";

function print(copies) {
  const course = exampleCourse();
  fs.writeFileSync(
    join(course, "content/exams/quiz.md"),
    "---\nexercises: [linear-equation, linear-system]\n---\n",
  );
  return timeNode([BIN, "exam", "quiz", "--copies", String(copies), "--seed", "bench"], course, {
    withMemory: true,
  });
}

export async function benchExam() {
  const [few, many] = [await print(100), await print(1000)];
  const ratio = (many.seconds / few.seconds).toFixed(1);
  return [
    ["100 copies of a quiz in Python and R, with keys", seconds(few.seconds)],
    ["1,000 copies", `${seconds(many.seconds)}, ${ratio} times as long; ${megabytes(many.bytes)} of memory`],
  ];
}
