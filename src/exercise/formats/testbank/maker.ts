import type { Exercise } from "../../../model/exercise.ts";
import { Fault } from "../../../model/fault.ts";
import type { Instance } from "../../../model/instance.ts";
import { type Draw, runScript } from "../../../runtime/generator.ts";
import { instanceOf } from "../body.ts";
import type { Maker } from "../format.ts";
import oldNumpy from "./old_numpy.py?raw";
import { findJson, isEmpty, type Printed, requireJson, unboxed } from "./output.ts";
import { bodyOf } from "./parts.ts";
import { filledIn, hasSection, type SectionName, scriptFor, type TestBankSource } from "./script.ts";
import { webReadIn } from "./web-reads.ts";

function run(exercise: Exercise<TestBankSource>, section: SectionName, draw: Draw) {
  const code = filledIn(scriptFor(exercise.source.script, section), exercise.id, draw.seed);
  const fault = webReadIn(code);
  if (fault) throw fault;
  const prelude = exercise.packages.some((name) => /^numpy\b/i.test(name)) ? oldNumpy : undefined;
  return runScript(exercise, { code, prelude, lineInFile: (line) => line }, draw);
}

function schemaFault(problem: string): Fault {
  return new Fault(`the script's JSON ${problem}`, {
    hint: "An exercise has context, questions and random. A solution has solutions and random.",
  });
}

function randomOf({ data }: Printed, isBoxed: boolean): Record<string, unknown> {
  const { random } = data;
  if (isEmpty(random)) return {};
  if (typeof random !== "object" || Array.isArray(random)) throw schemaFault('needs an object as "random"');
  return (isBoxed ? unboxed(random) : random) as Record<string, unknown>;
}

function exerciseJson(printed: Printed, isBoxed: boolean): Instance["json"]["exercise"] {
  const context = unboxed(printed.data.context);
  const questions = isEmpty(printed.data.questions) ? [] : [printed.data.questions].flat(2);
  if (typeof context !== "string") throw schemaFault('needs text as "context"');
  if (!questions.every((text) => typeof text === "string"))
    throw schemaFault('needs a list of texts as "questions"');
  return { context, questions, random: randomOf(printed, isBoxed) };
}

/** Where there are questions, a list of one solution stays a list. */
function solutionsJson(printed: unknown, isBoxed: boolean, hasQuestions: boolean): unknown {
  if (isEmpty(printed)) return [];
  if (!isBoxed) return printed;
  return hasQuestions && Array.isArray(printed) ? printed.map(unboxed) : unboxed(printed);
}

function checkSameDraw(asked: Record<string, unknown>, solved: Record<string, unknown>): void {
  const spelt = (value: unknown) => JSON.stringify(value);
  const name = Object.keys(asked).find((key) => key in solved && spelt(asked[key]) !== spelt(solved[key]));
  if (name === undefined) return;
  const [first, second] = [asked, solved].map((random) => spelt(random[name]).slice(0, 60));
  throw new Fault(`the exercise drew ${name} = ${first}, but its solution drew ${second}`, {
    hint: "Draw the random values once, before the two sections.",
  });
}

export const maker: Maker<TestBankSource> = {
  async instantiate(exercise, draw) {
    const isBoxed = exercise.language === "r";
    const first = await run(exercise, "exercise", draw);
    const second = hasSection(exercise.source.script, "solution")
      ? await run(exercise, "solution", draw)
      : undefined;
    const asked = exerciseJson(requireJson(first.stdout, "context"), isBoxed);
    const solved = second ? requireJson(second.stdout, "solutions") : findJson(first.stdout, "solutions");
    const random = solved ? randomOf(solved, isBoxed) : asked.random;
    checkSameDraw(asked.random, random);
    const body = await bodyOf(asked, solved?.spelt.solutions, exercise.source.script, draw.lang);
    const solutions = solutionsJson(solved?.data.solutions ?? [], isBoxed, asked.questions.length > 0);
    // The paper's own plot wins over one of the same name that the solution draws.
    const files = { ...exercise.files, ...second?.files, ...first.files };
    return instanceOf(exercise, draw, {
      body,
      files,
      json: { exercise: asked, solution: { solutions, random } },
    });
  },
};
