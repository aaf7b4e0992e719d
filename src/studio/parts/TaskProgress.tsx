import { say } from "../../wording/studio/app.ts";
import { endTask } from "../app/data.ts";
import type { Task } from "../backend/tasks.ts";
import { Problems } from "./Problems.tsx";

/** A task while it runs, and why it did not finish. Its result is for the screen to show. */
export function TaskProgress({ task }: { task?: Task }) {
  if (task?.state === "cancelled")
    return (
      <p role="status" class="quiet">
        {say("cancelled")}
      </p>
    );
  if (task?.state !== "running") return <Problems problems={task?.problems} />;
  const { key, title, progress } = task;
  return (
    <div class="task">
      <span>{progress ? say("progress", progress) : `${title}…`}</span>
      <progress aria-label={title} value={progress?.done} max={progress?.total} />
      <button type="button" onClick={() => endTask(key)}>
        {say("cancel")}
      </button>
    </div>
  );
}
