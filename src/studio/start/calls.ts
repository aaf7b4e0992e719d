import { basename } from "pathe";
import { exampleCourse } from "../../course/scaffold/examples.ts";
import { isNewOrEmpty } from "../../files/git-ignore.ts";
import { titleFrom } from "../../files/templates.ts";
import { initCourse } from "../../jobs/init.ts";
import type { Session } from "../backend/session.ts";

export function folder({ root, host }: Session) {
  const isEmpty = isNewOrEmpty(host.fs, root) || String(host.fs.list(root)) === ".psetgen";
  return { root, title: titleFrom(basename(root)), isEmpty };
}

export async function start(session: Session, title: string, hasExamples: boolean): Promise<void> {
  const files = hasExamples ? exampleCourse() : {};
  await initCourse(session.host, { ...session.request, title: title.trim() || undefined, files });
  session.changed();
}
