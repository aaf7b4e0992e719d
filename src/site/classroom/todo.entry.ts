import { make } from "../../exercise/render/dom/make.ts";
import { type Assignment, deadlineOf } from "../../marking/hand-ins/assignment.ts";
import { parseContentsLink } from "../../marking/hand-ins/contents-link.ts";
import { linkAssignment } from "../../marking/hand-ins/link-assignment.ts";
import type { Assessment } from "../../model/assessment.ts";
import { classWords } from "../../wording/topics.ts";
import { element, embedded, loadData, settings } from "../browser/page/page.ts";
import { reloadIfOutdated, startPage } from "../browser/page/shell.ts";
import { dueText } from "../markup/catalog.ts";
import type { CatalogRow } from "../records.ts";
import { load, remove } from "./history/database.ts";
import { handInTime } from "./history/listings.ts";
import { hasTypedSince } from "./history/progress.ts";
import type { Listing, Role } from "./history/records.ts";
import { currentRole } from "./roles/roles.ts";
import { about, coloured, progressBar, row, rowButton, setAddress, timeText } from "./row.ts";
import { type Task, taskOf } from "./work/task.ts";

const say = classWords(settings.lang);
const assessments = embedded<Assessment[]>("set-data");

function fromLink({ name, link = "" }: Listing, exercises: Map<string, CatalogRow>): Assignment[] {
  // Without the catalogue, every name is taken for an exercise's.
  const parsed = parseContentsLink(link, (id) => exercises.size === 0 || exercises.has(id));
  const titles = parsed.entries.map(({ id }) => exercises.get(id)?.title ?? id);
  const title = parsed.heading ?? titles.slice(0, 3).join(", ") + (titles.length > 3 ? ", …" : "");
  return titles.length > 0 ? [{ ...linkAssignment(parsed, title), name, link }] : [];
}

function taskRow(
  { assignment, blanks, progress, handedIn }: Task & { handedIn?: number },
  role: Role,
): HTMLElement {
  const { name, link, assessment } = assignment;
  const href = setAddress(name, link);
  const isOverdue = !handedIn && Date.now() > (deadlineOf(assessment.due) ?? Number.POSITIVE_INFINITY);
  const isChanged = handedIn && hasTypedSince(blanks, role, handedIn);
  const standing = handedIn
    ? say(isChanged ? "changedSince" : "handedIn", { date: timeText(handedIn) })
    : isOverdue && say("overdue");
  const content = [
    make("a", { className: "title", href }, assessment.title),
    about(
      assessment.due && dueText(assessment.due, settings.lang),
      say("answered", progress),
      progress.correct > 0 && say("solved", progress),
    ),
    progressBar(progress.answered, progress.n || 1),
  ];
  const badges = standing
    ? [coloured(isOverdue || isChanged ? "partial" : "correct", "badge", standing)]
    : [];
  const drop = rowButton(say("remove"), assessment.title, () =>
    remove("listings", [[role.key, name]]).then(show),
  );
  return row(content, [...badges, ...(link ? [drop] : [])]);
}

async function show(): Promise<void> {
  const role = await currentRole();
  const [rows, listings, all] = await Promise.all([
    loadData<CatalogRow[]>(element("#sets").dataset.catalog ?? "").catch(reloadIfOutdated),
    load("listings", role.key),
    load("blanks", role.key),
  ]);
  const exercises = new Map((rows ?? []).map((each) => [each.id, each]));
  const assignments: Assignment[] = [
    ...assessments.map((assessment) => ({ name: assessment.name, assessment })),
    ...listings.filter(({ link }) => link).flatMap((listing) => fromLink(listing, exercises)),
  ];
  const tasks = assignments.map((assignment) => ({
    ...taskOf(assignment, role, all, exercises),
    handedIn: handInTime(listings, assignment.name, role),
  }));
  const rank = ({ assignment }: Task) => deadlineOf(assignment.assessment.due) ?? Number.MAX_SAFE_INTEGER;
  tasks.sort((a, b) => Number(Boolean(a.handedIn)) - Number(Boolean(b.handedIn)) || rank(a) - rank(b));
  element("#sets").replaceChildren(...tasks.map((task) => taskRow(task, role)));
  element("#no-id").hidden = Boolean(role.id);
  element("#status").textContent = tasks.length === 0 ? say("nothingToDo") : "";
}

startPage();
document.addEventListener("visibilitychange", () => document.hidden || show());
void show();
