// A device's history as one file, to keep or to take to another device.

import { saveJson } from "../../../exercise/render/dom/take-away.ts";
import { CLASS_LIMITS } from "../../../marking/responses/limits.ts";
import { classWords, historyWords } from "../../../wording/topics.ts";
import { settings } from "../../browser/page/page.ts";
import { currentRole, switchRole } from "../roles/roles.ts";
import { load, transact } from "./database.ts";
import { merge } from "./merge.ts";
import { type History, historySchema } from "./records.ts";

const say = historyWords(settings.lang);

export async function exportHistory(hasAllRoles: boolean): Promise<void> {
  const role = await currentRole();
  const start = hasAllRoles ? [] : [role.key];
  const history: History = {
    psetgen: "history",
    version: 2,
    course: settings.course,
    roles: [role, ...(await load("roles", ...start)).filter(({ key }) => key !== role.key)],
    attempts: await load("attempts", ...start),
    blanks: await load("blanks", ...start),
    listings: await load("listings", ...start),
  };
  saveJson(
    [settings.course, hasAllRoles ? "" : role.id, new Date().toISOString().slice(0, 10)],
    "history",
    history,
  );
}

async function dataIn(file: File): Promise<{ psetgen?: unknown; version?: unknown } | undefined> {
  if (file.size > CLASS_LIMITS.historyBytes) return undefined;
  const data = JSON.parse(await file.text());
  if (data.version !== 1) return data;
  return (await import("../../../migrations/browser-store.ts")).migrateHistory(data);
}

/** Gives the words that tell how it went. */
export async function importHistory(file: File): Promise<string> {
  const data = await dataIn(file).catch(() => undefined);
  const history = historySchema.safeParse(data).data;
  if (!history) return say(data?.psetgen === "history" && Number(data.version) > 2 ? "newerFile" : "badFile");
  if (history.course !== settings.course && !confirm(say("otherCourse", { course: history.course })))
    return "";
  const [role, first] = [await currentRole(), history.roles[0]];
  const isNameless = first && !first.id && role.id && first.key !== role.key;
  const adopter = isNameless && confirm(say("importAs", { id: role.id })) ? role : undefined;
  const owner = await transact("readwrite", (stores) => merge(history, stores, adopter));
  if (!owner) return say("notImported");
  await switchRole(() => owner);
  const who = owner.id ? classWords(settings.lang)("switched", { id: owner.id }) : "";
  return `${say("imported", { n: history.attempts.length, answers: history.blanks.filter((it) => it.isAnswered).length })} ${who}`;
}
