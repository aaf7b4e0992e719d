import fs from "node:fs";
import { join } from "node:path";
import { ROOT } from "../compile.mjs";
import { BIN, megabytes, scratch, seconds, timeNode } from "./measure.mjs";

/** Three in Python to one in R. */
const MODELS = [
  "algebra/linear-equation",
  "algebra/quadratic",
  "statistics/screening-test",
  "physics/resistors",
];

/** Each has code of its own, so that none can use another's cached run. */
function courseOf(count) {
  const models = MODELS.map((name) => fs.readFileSync(join(ROOT, "exercises", `${name}.md`), "utf8"));
  const files = Array.from({ length: count }, (_, n) => [
    `exercises/topic-${n % 20}/e${n}.md`,
    models[n % models.length].replace(" generate\n", ` generate\nnumber = ${n}\n`),
  ]);
  return scratch(Object.fromEntries(files));
}

function filesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .map((name) => fs.statSync(join(folder, name)))
    .filter((stat) => stat.isFile());
}

export async function benchBuild() {
  const small = await timeNode([BIN, "build"], courseOf(200));
  const course = courseOf(2000);
  const large = await timeNode([BIN, "build"], course, { withMemory: true });
  const size = filesIn(join(course, "dist")).reduce((sum, stat) => sum + stat.size, 0);
  const again = async (work) => {
    const runs = () => filesIn(join(course, ".psetgen", "runs")).length;
    const before = runs();
    const { seconds: taken } = await timeNode([BIN, "build"], course);
    return [
      work,
      `${seconds(taken)}, ${(taken / large.seconds).toFixed(2)} of the first; ${runs() - before} runs of a generator`,
    ];
  };
  const unchanged = await again("that build again, unchanged");
  const edited = join(course, "exercises/topic-0/e0.md");
  fs.writeFileSync(edited, fs.readFileSync(edited, "utf8").replace("number = 0", "number = -1"));
  return [
    ["build of 200 exercises", seconds(small.seconds)],
    [
      "build of 2,000",
      `${seconds(large.seconds)}, ${(large.seconds / small.seconds).toFixed(1)} times as long; ${megabytes(large.bytes)} of memory; a site of ${megabytes(size)}`,
    ],
    unchanged,
    await again("again, with one generator edited"),
  ];
}
