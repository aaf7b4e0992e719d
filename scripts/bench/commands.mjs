import { BIN, exampleCourse, median, seconds, timeNode } from "./measure.mjs";

async function typical(args, cwd) {
  const times = [];
  for (let run = 0; run < 11; run++) times.push((await timeNode(args, cwd)).seconds);
  return median(times);
}

export async function benchCommands() {
  const course = exampleCourse();
  const floor = await typical(["-e", "0"]);
  const rows = [["node -e 0", `${Math.round(floor * 1000)} ms`]];
  for (const command of ["list", "show linear-equation --seed 7", "show regression --seed 7"]) {
    const taken = await typical([BIN, ...command.split(" ")], course);
    rows.push([`${command}, warm`, `${seconds(taken)}, ${(taken / floor).toFixed(1)} times node -e 0`]);
  }
  return rows;
}
