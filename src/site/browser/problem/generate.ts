// Loaded on demand: it runs exercises in the browser, as the build does in Node.

import { checkRunner } from "../../../exercise/formats/author-check.ts";
import { makeInstance, usableInstance } from "../../../exercise/formats/instance.ts";
import { proofread } from "../../../exercise/render/instance.ts";
import { loadLibrariesFor } from "../../../exercise/render/libraries.ts";
import { BrowserRunner } from "../../../hosts/browser/runner.ts";
import type { Exercise } from "../../../model/exercise.ts";
import type { Value } from "../../../model/value.ts";
import type { Draw } from "../../../runtime/generator.ts";
import type { Hosting } from "../../../runtime/hosting.ts";
import type { Runner } from "../../../runtime/job.ts";
import type { Card, Drawn } from "../../records.ts";
import { loadData, ROOT, settings } from "../page/page.ts";
import { showDownload } from "./runtime-progress.ts";

let started: BrowserRunner | undefined;

const runner: Runner = {
  async run(job) {
    const hosting = await loadData<Hosting>(settings.hosting);
    started ??= new BrowserRunner({ root: ROOT, hosting, onDownload: showDownload });
    return started.run(job).finally(() => showDownload(job.language, 1));
  },
};

function exerciseOf(card: Card): Promise<Exercise> {
  return card.exercise
    ? loadData(card.exercise)
    : Promise.reject(new Error(`${card.id} does not run in a browser`));
}

/** With `isExact`, an unusable seed is an error. Without, it moves on to another by the fixed rule. */
export async function generate(
  card: Card,
  seed: number,
  given?: Drawn["given"],
  isExact = false,
): Promise<Drawn> {
  const make = isExact ? makeInstance : usableInstance;
  // The build has run it again already.
  const draw: Draw = { seed, lang: settings.lang, given, runner, allow: ["not-reproducible"] };
  const instance = await make(await exerciseOf(card), draw);
  await loadLibrariesFor(instance);
  proofread(instance);
  return { instance, given };
}

export async function runCheck(
  card: Card,
  drawn: Drawn,
  check: { name: string; of: string },
  texts: string[],
): Promise<Value> {
  const { seed, lang } = drawn.instance;
  const exercise = await (card.forChecks ? loadData<Exercise>(card.forChecks) : exerciseOf(card));
  return checkRunner(exercise, { seed, lang, given: drawn.given, runner })(check, texts);
}
