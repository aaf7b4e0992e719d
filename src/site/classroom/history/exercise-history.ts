// The exercise page's part in the store. A first visit loads the store only at the first sign of work.
import { hasMemory, recall, remember } from "../../browser/page/memory.ts";
import type { Problem } from "../../browser/problem/problem.ts";
import { warnUnsaved } from "./unsaved.ts";

type Practice = typeof import("../work/practice.ts");

/** Call it once the problem shows the numbers that the address asks for. `attempt` comes from a link of the Done page. */
export async function keepWork(problem: Problem, attempt: string | null): Promise<void> {
  // What is typed while the store is still on its way must outlast a reload too.
  const waitingName = () => `unsaved ${problem.instances.card.id} ${problem.drawn.instance.seed}`;
  const waiting = recall<Record<string, string>>("sessionStorage", waitingName());
  if (waiting) problem.fill(waiting);
  let isSaving = false;
  let loading: Promise<Practice | undefined> | undefined;
  const start = async () => {
    const practice = await import("../work/practice.ts");
    await practice.keepPractice(problem);
    isSaving = true;
    remember("sessionStorage", waitingName(), undefined);
    return practice;
  };
  const load = () =>
    (loading ??= start().catch(() => {
      warnUnsaved();
      return undefined;
    }));
  problem.box.addEventListener("focusin", load);
  problem.box.addEventListener("input", () => {
    if (!isSaving) remember("sessionStorage", waitingName(), problem.typed());
    void load();
  });
  problem.onCheck(async (check) => (await load())?.recordAttempt(problem, check));
  if (waiting || attempt || hasMemory() || problem.box.contains(document.activeElement)) await load();
  if (attempt === "new") problem.fill({});
  else if (attempt) await (await load())?.reopenAttempt(problem, attempt);
}
