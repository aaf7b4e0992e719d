import { copyField, saveJson } from "../../../exercise/render/dom/take-away.ts";
import { type Assignment, deadlineOf } from "../../../marking/hand-ins/assignment.ts";
import { codeOf } from "../../../marking/hand-ins/code.ts";
import type { HandIn } from "../../../marking/hand-ins/hand-in.ts";
import { groupText, nameKey } from "../../../marking/responses/role.ts";
import { classWords, siteWords } from "../../../wording/topics.ts";
import { element, settings } from "../../browser/page/page.ts";
import { addListing } from "../history/listings.ts";
import type { Place } from "../history/progress.ts";
import type { Work } from "./work.ts";

const say = classWords(settings.lang);

export async function offerHandIn(assignment: Assignment, work: Work, places: Place[]) {
  await work.refresh();
  const { role } = work;
  const { key: _key, colour: _colour, version: _version, visitor: _visitor, ...names } = role;
  const time = Date.now();
  const handIn: HandIn = {
    psetgen: "hand-in",
    version: 1,
    set: assignment.name,
    link: assignment.link,
    role: names,
    time: new Date(time).toISOString(),
    questions: places.flatMap((place) => work.question(place) ?? []),
  };
  const dialog = element<HTMLDialogElement>("#hand-in");
  const code = element<HTMLTextAreaElement>("[name=code]", dialog);
  const status = element("[role=status]", dialog);
  const isLate = time > (deadlineOf(assignment.assessment.due) ?? time);
  element(".who", dialog).textContent = [role.id, groupText(role)].filter(Boolean).join(" · ");
  // One filled blank makes a question count as answered.
  const empty = places.flatMap((place) => work.countingAt(place)).filter(({ isAnswered }) => !isAnswered);
  element(".progress", dialog).textContent = [
    `${say("answered", work.progress(places))}.`,
    ...(empty.length > 0 ? [say("leftEmpty", { n: empty.length })] : []),
    ...(isLate ? [say("isLate")] : []),
  ].join(" ");
  code.value = codeOf(handIn);
  status.textContent = "";
  const noteHandIn = () => addListing(role, assignment, { handedIn: { student: nameKey(role.id), time } });
  code.oncopy = noteHandIn;
  element("[name=file]", dialog).onclick = () => {
    saveJson([assignment.link ? assignment.assessment.title : assignment.name, role.id], "psetgen", handIn);
    status.textContent = say("nowSend");
    void noteHandIn();
  };
  element("[name=copy]", dialog).onclick = async () => {
    if (!(await copyField(code))) return;
    status.textContent = `${siteWords(settings.lang)("copied")}. ${say("nowSend")}`;
    void noteHandIn();
  };
  dialog.showModal();
}
