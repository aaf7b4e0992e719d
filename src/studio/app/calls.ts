import { basename, join } from "pathe";
import { readCourseSettings } from "../../course/course-settings.ts";
import { faultsIn } from "../../model/fault.ts";
import type { Session } from "../backend/session.ts";

function titleOf({ root, host }: Session): string {
  try {
    return readCourseSettings(host.fs, root).title ?? basename(root);
  } catch (error) {
    // The screens show what is wrong with the settings.
    faultsIn(error);
    return basename(root);
  }
}

/** Every tab asks this a few times a second. */
export function status(session: Session) {
  const { root, home, host, tasks } = session;
  return {
    root,
    home,
    title: titleOf(session),
    isCourse: host.fs.exists(join(root, "exercises")),
    tasks: tasks.all,
  };
}

export function endTask({ tasks }: Session, key: string): void {
  tasks.end(key);
}
