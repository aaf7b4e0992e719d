// TestBank's HTTP interface, for its clients: R Markdown exams and check50 checks.
import type { Course } from "../../../course/course.ts";
import { makeInstance, usableInstance } from "../../../exercise/formats/instance.ts";
import { makerOf } from "../../../exercise/formats/makers.ts";
import { type Exercise, LANGUAGE_PATTERN } from "../../../model/exercise.ts";
import { faultsIn } from "../../../model/fault.ts";
import { type Instance, testBankJson } from "../../../model/instance.ts";
import { MAX_SEED, randomSeed } from "../../../model/seeds/seed.ts";
import type { Draw } from "../../../runtime/generator.ts";
import type { Runner } from "../../../runtime/job.ts";
import { type Disclosure, disclosureNow, showsSolution } from "../../../site/disclosure/disclosure.ts";
import type { Reply } from "../file-server.ts";
import { isSecret } from "../private-server.ts";

export interface ApiOptions {
  course: Course;
  runner: Runner;
  /** What `auth=` must be. Without one, nothing that needs it is given out. */
  key?: string;
  log?(message: string): void;
}

/** TestBank's own check50 example draws its seeds from all that NumPy takes. */
const MAX_PYTHON_SEED = 2 ** 32 - 1;

/** A client sets the text itself, perhaps with LaTeX. */
const CLIENTS_OWN: Draw["allow"] = ["printed-source", "paragraph-sign", "image-format"];

function json(data: object, status = 200): Reply {
  return { status, name: ".json", content: JSON.stringify(data), headers: { "cache-control": "no-store" } };
}

async function instanceFor(exercise: Exercise, draw: Omit<Draw, "seed">, seed?: number): Promise<Instance> {
  if (seed === undefined) return usableInstance(exercise, { ...draw, seed: randomSeed() | 1 });
  if (seed <= MAX_SEED) return makeInstance(exercise, { ...draw, seed });
  // `makeInstance` refuses a larger seed, which no page or paper could name. It comes only without includes.
  return (await makerOf(exercise)).instantiate(exercise, { ...draw, seed });
}

/** Answers `GET /ID?seed=N&solution&auth=KEY`. A path of any other shape is left to the caller. */
export function testBankApi({ course, runner, key, log = console.error }: ApiOptions) {
  let known: Promise<Disclosure> | undefined;
  return async (path: string, { searchParams: query }: URL): Promise<Reply | undefined> => {
    const id = /^\/([^/]+)\/?$/.exec(path)?.[1]?.normalize("NFC");
    if (!id) return undefined;
    const isTeacher = Boolean(key && isSecret(query.get("auth") ?? "", key));
    known ??= disclosureNow(course, runner);
    const disclosure = await known;
    const exercise = (isTeacher ? course : disclosure).exercises.find((each) => each.id === id);
    if (!exercise) return json({ error: `No exercise matching ID ${id}` }, 404);
    const typed = query.get("seed") ?? "";
    const seed = typed ? Number(typed) : undefined;
    const most =
      exercise.language === "python" && exercise.includes.length === 0 ? MAX_PYTHON_SEED : MAX_SEED;
    if (seed !== undefined && (!/^\d+$/.test(typed) || seed < 1 || seed > most)) {
      return json({ error: `The seed must be a whole number from 1 to ${most}.` }, 400);
    }
    const lang = query.get("lang") ?? course.settings.language;
    if (!LANGUAGE_PATTERN.test(lang))
      return json({ error: "lang must be a language code, such as de." }, 400);

    const section = query.has("solution") ? "solution" : "exercise";
    const isOpen = showsSolution(exercise, disclosure);
    // As in TestBank, odd seeds are for practice, and the solutions of even ones need the key.
    const isWithheld = (used = 1) => section === "solution" && !isTeacher && (!isOpen || used % 2 === 0);
    const refusal = json({ solutions: "unauthorized" });
    if (isWithheld(seed)) return refusal;
    try {
      const instance = await instanceFor(exercise, { lang, runner, allow: CLIENTS_OWN }, seed);
      return isWithheld(instance.seed) ? refusal : json(testBankJson(instance, section));
    } catch (error) {
      const report = faultsIn(error).join("\n");
      log(report);
      // A fault's text can quote the solution's code and values.
      return json({ error: isTeacher ? report : `Exercise ${id} failed. The server's log says why.` }, 500);
    }
  };
}
