import { type ExportRequest, exportAssessment } from "../../../jobs/export.ts";
import type { Assessment } from "../../../model/assessment.ts";
import { say } from "../../../wording/studio/export.ts";
import { address } from "../../app/address.ts";
import type { Session } from "../../backend/session.ts";

export type ExportChoices = Pick<ExportRequest, "to" | "variants" | "split">;

export function exportTo(
  session: Session,
  kind: Assessment["kind"],
  name: string,
  { to, variants, split }: ExportChoices,
) {
  const about = {
    key: `export ${kind} ${name}`,
    title: say("exporting"),
    address: address("run", kind, name),
  };
  return session.tasks.start(about, async (control) => {
    const choices: ExportChoices = { to, variants, split };
    const request = { ...session.request, ...choices, name: `${kind}s/${name}` };
    const { file, size, summary, notes } = await exportAssessment(session.host, request, control);
    return { choices, file: session.shown(file), size, summary, notes, time: Date.now() };
  });
}
