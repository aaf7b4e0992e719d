// Polling works on every system and on shared drives, and with editors that save by renaming.
import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import glob from "fast-glob";
import { join } from "pathe";

const LEAST_PAUSE = 250;
/** Where looking is slow, it still takes no more than a fifth of the time. */
const PAUSE_FOR_EACH_LOOK = 4;

export function stampByTime(path: string): string {
  const stat = statSync(path, { throwIfNoEntry: false });
  return `${stat?.size} ${stat?.mtimeMs} ${stat?.ctimeMs}`;
}

export function stateOf(root: string): string {
  const files = glob.sync("{exercises,content,classes,wheels}/**", {
    cwd: root,
    suppressErrors: true,
    deep: 20,
  });
  return String(files.map((file) => [file, stampByTime(join(root, file))]));
}

/** Calls `onChange`, and waits for it, whenever the course has left the state that it was last seen in. */
export async function watchCourse(
  root: string,
  seen: string,
  onChange: () => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  for (let state = seen, taken = 0; ; ) {
    await sleep(Math.max(LEAST_PAUSE, PAUSE_FOR_EACH_LOOK * taken));
    if (signal?.aborted) return;
    const started = performance.now();
    const now = stateOf(root);
    taken = performance.now() - started;
    if (now === state) continue;
    state = now;
    await onChange();
  }
}
