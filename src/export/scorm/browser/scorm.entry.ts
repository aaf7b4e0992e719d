import { scoringNotice } from "../../../exam/paper/scoring-notice.ts";
import { make } from "../../../exercise/render/dom/make.ts";
import { nameKey } from "../../../marking/responses/role.ts";
import { planAssessment } from "../../../model/assessment.ts";
import { maximumOf } from "../../../model/scoring.ts";
import { formatPoints, totalPoints } from "../../../model/verdict.ts";
import { fitFrames } from "../../../site/browser/page/frames.ts";
import { recall, remember } from "../../../site/browser/page/memory.ts";
import { element, embedded, settings } from "../../../site/browser/page/page.ts";
import { phrasebook } from "../../../wording/phrasebook.ts";
import type { Packed, PackedExercise } from "../record.ts";
import { type Interaction, Platform } from "./platform.ts";
import { keyOf, ScormQuestion } from "./question.ts";
import { type BlankWork, merged, resumed, suspended, type Work } from "./work.ts";

const TYPING_PAUSE = 1500;
/** Someone who never pauses is saved all the same, and a failed save is tried again as often. */
const LONGEST_WAIT = 10_000;

const { lang } = settings;
const say = phrasebook("platform")(lang);
const { assessment, sectionTexts, secret, exercises } = embedded<Packed>("packed");
const platform = new Platform();
// After a reload of its frame, the platform may be gone, and the student is still the same.
const learner = platform.learner ?? recall<string>("sessionStorage", "learner");
remember("sessionStorage", "learner", learner);
const keptName = `work ${JSON.stringify([assessment.name, learner ?? ""])}`;
const kept = recall<{ work: Work; isSent: boolean }>("localStorage", keptName);
const carried = resumed(platform.get("cmi.suspend_data"));
// A platform that had all the work and has none now has started a new attempt.
const isNewAttempt = platform.learner !== undefined && !carried && kept?.isSent;
const earlier = merged(isNewAttempt ? {} : (kept?.work ?? {}), carried ?? {});

const attempt = { who: learner ?? "", changed };
const questions = planAssessment(assessment, secret, nameKey(attempt.who)).map(
  (slot, index) =>
    new ScormQuestion(slot, index + 1, exercises[slot.id] as PackedExercise, earlier[keyOf(slot)], attempt),
);
let left = new Set<BlankWork>();
let [isSent, keepsHere, isOver] = [false, true, false];
let waitingSince: number | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

const workNow = (): Work =>
  Object.fromEntries(questions.flatMap(({ key, work }) => (work ? [[key, work]] : [])));

function keepHere(): void {
  const work = workNow();
  remember("localStorage", keptName, { work, isSent });
  keepsHere = JSON.stringify(recall<{ work: Work }>("localStorage", keptName)?.work) === JSON.stringify(work);
}

function standing() {
  const blanks = questions.flatMap(({ blanks, slot: { bonus, penalty = 0 } }) =>
    blanks.map((blank) => ({ ...blank, bonus, penalty })),
  );
  const earned = blanks.map(({ most, work, isChoice, penalty }) => ({
    points: most * (isChoice && work?.text && work.credit === 0 ? -penalty : (work?.credit ?? 0)),
  }));
  const got = Math.max(0, totalPoints(earned));
  const most = maximumOf(blanks.map(({ most, bonus }) => ({ points: most, bonus })));
  const isStarted = blanks.some(({ most, work }) => most > 0 && work?.credit !== undefined);
  const isChecked = blanks.every(
    ({ work, bonus, isChoice, penalty }) =>
      work?.credit !== undefined || (!work?.text && (bonus || (isChoice && penalty > 0))),
  );
  return {
    got,
    most,
    score: isStarted ? Math.min(100, Number(((100 * got) / (most || 1)).toFixed(2))) : undefined,
    isChecked,
    isSolved: isChecked && got >= most,
    hasUnchecked: blanks.some(({ work }) => work?.text && !work.isChecked),
  };
}

function write(selector: string, text: string): void {
  // A screen reader would read it out again.
  if (element(selector).textContent !== text) element(selector).textContent = text;
}

function show(): void {
  const { got, most, hasUnchecked } = standing();
  const score =
    most > 0 ? say("score", { got: formatPoints(got, lang), most: formatPoints(most, lang) }) : "";
  write("#total", score);
  const hasWork = questions.some(({ work }) => work);
  write(
    "#saving",
    [isSent && hasWork && say("saved"), hasUnchecked && say("toCheck")].filter(Boolean).join(" "),
  );
  for (const question of questions) question.refresh(left, keepsHere);
}

function save(): void {
  clearTimeout(timer);
  waitingSince = undefined;
  if (isOver) return;
  const carrying = suspended(workNow());
  left = carrying.left;
  isSent = platform.save(questions.some(({ work }) => work) ? carrying.data : undefined, standing());
  keepHere();
  write("#connection", isSent ? "" : say(learner === undefined ? "absent" : keepsHere ? "unsent" : "unkept"));
  if (!isSent && platform.learner) timer = setTimeout(save, LONGEST_WAIT);
  show();
}

function changed(interactions: Interaction[] = []): void {
  for (const interaction of interactions) platform.record(interaction);
  isSent = false;
  keepHere();
  show();
  waitingSince ??= Date.now();
  clearTimeout(timer);
  // Checks that end together are sent together.
  const isDue = interactions.length > 0 || Date.now() - waitingSince > LONGEST_WAIT;
  if (interactions.length > 0) waitingSince = 0;
  timer = setTimeout(save, isDue ? 0 : TYPING_PAUSE);
}

addEventListener("online", save);
document.addEventListener("visibilitychange", () => isSent || save());
addEventListener("beforeunload", (event) => {
  if (!isSent) save();
  if (!keepsHere && (!isSent || left.size > 0) && questions.some(({ work }) => work)) event.preventDefault();
});
addEventListener("pagehide", () => {
  if (!isSent) save();
  platform.finish();
  isOver = true;
});
// The session with the platform has ended, so a page that comes back from the history starts anew.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
element("#check-all").addEventListener("click", () =>
  Promise.all(questions.map(({ problem }) => problem?.answers.length && problem.check())),
);

fitFrames();
const notice = scoringNotice(
  questions.map(({ slot, blanks }, index) => ({
    ...slot,
    number: index + 1,
    hasChoice: blanks.some(({ isChoice }) => isChoice),
  })),
  lang,
);
if (notice) element("#sheet").before(make("p", { className: "aside" }, notice));
for (const { section, slot } of questions) {
  const text = slot.section?.text?.text;
  if (slot.heading) section.append(make("h2", { className: "section" }, slot.heading));
  if (text) section.append(make("div", { className: "text", innerHTML: sectionTexts[text] }));
  element("#sheet").append(section);
}
save();
for (const question of questions) void question.mount(kept?.isSent === false);
