import { make } from "../../exercise/render/dom/make.ts";
import { mostOf } from "../../marking/gradebook/marks.ts";
import { totalPoints } from "../../model/verdict.ts";
import { classWords, historyWords, problemWords } from "../../wording/topics.ts";
import { element, loadData, ROOT, settings } from "../browser/page/page.ts";
import { reloadIfOutdated, startPage } from "../browser/page/shell.ts";
import { pointsText } from "../browser/problem/blanks.ts";
import { ROWS_AT_ONCE, tagLinks } from "../markup/catalog.ts";
import { type CatalogRow, instancePath } from "../records.ts";
import { draftRows } from "./draft-rows.ts";
import { resultOf, weakTags } from "./history/attempt-results.ts";
import { keyOf, load, remove } from "./history/database.ts";
import { exportHistory, importHistory } from "./history/history-file.ts";
import { isOfOwnQuestion } from "./history/progress.ts";
import type { Attempt } from "./history/records.ts";
import { currentRole } from "./roles/roles.ts";
import { about, coloured, progressBar, questionAddress, row, rowButton, timeText } from "./row.ts";
import { answerText } from "./work/answer-text.ts";

const DAY = 86_400_000;
const MOST_TAGS = 8;
const { lang } = settings;
const [say, verdictWord] = [historyWords(lang), problemWords(lang)];
const filter = (name: string) => element<HTMLSelectElement>(`#filters [name=${name}]`);
let exercises = new Map<string, CatalogRow>();
let attempts: Attempt[] = [];
let countsInSet = (_attempt: Attempt) => false;
let shown = ROWS_AT_ONCE;

const titleOf = ({ exercise, title }: Attempt) => exercises.get(exercise)?.title ?? title;

function matching(): Attempt[] {
  const [exercise, result, days] = [
    filter("exercise").value,
    filter("result").value,
    Number(filter("age").value),
  ];
  const hasAge = (age: number) => (days > 0 ? age < days * DAY : days === 0 || age >= -days * DAY);
  return attempts.filter(
    (each) =>
      (!exercise || each.exercise === exercise) &&
      (!result || resultOf(each) === result) &&
      hasAge(Date.now() - each.time),
  );
}

function addressOf({ exercise, seed, given, lang: own }: Attempt, attempt: string): string {
  // An answer is read in the language that it was typed in, if the site still has that.
  const hasLanguage = attempt !== "new" && document.querySelector(`a[hreflang="${own}"]`);
  const path = instancePath({ id: exercise, seed, lang: hasLanguage ? own : lang }, given);
  return `${ROOT}${path}&attempt=${encodeURIComponent(attempt)}`;
}

async function drop(doomed: Attempt[]): Promise<void> {
  await remove(
    "attempts",
    doomed.map((attempt) => keyOf("attempts", attempt)),
  );
  await refresh();
  element("#found").focus();
}

function attemptRow(attempt: Attempt): HTMLElement {
  const { exercise, answers, time, seed, set, place } = attempt;
  const [title, result] = [titleOf(attempt), resultOf(attempt)];
  const judged = answers.filter(({ verdict }) => verdict !== "unchecked");
  const points = pointsText(totalPoints(judged), mostOf(judged));
  const typed = answers.map(({ typed: text, verdict }) => {
    const chip = coloured(verdict, "typed", answerText(text).trim() || "–");
    chip.append(make("span", { className: "spoken" }, ` (${verdictWord(verdict)})`));
    return chip;
  });
  const content = [
    make("span", { className: "title" }, title, " ", coloured(result, "badge", verdictWord(result))),
    about(timeText(time), result !== "unchecked" && points, set, say("seed", { seed })),
    make("span", { className: "tags" }, ...typed),
  ];
  const isOnSite = exercises.size === 0 || exercises.has(attempt.exercise);
  const link = (word: "reopen" | "redo", href: string) => make("a", { className: "button", href }, say(word));
  // An answer that counts for a set is corrected there, or the set would keep the old one.
  const links =
    place && countsInSet(attempt)
      ? [link("reopen", questionAddress(place, exercise))]
      : [link("reopen", addressOf(attempt, attempt.key)), link("redo", addressOf(attempt, "new"))];
  return row(content, [
    ...(isOnSite ? links : []),
    rowButton(classWords(lang)("delete"), `${title}, ${timeText(time)}`, () => drop([attempt])),
  ]);
}

function showAttempts(): void {
  const found = matching();
  element("#attempts").replaceChildren(...found.slice(0, shown).map(attemptRow));
  element("#found").textContent =
    attempts.length === 0 ? say("noAttempts") : say("attemptCount", { i: found.length, n: attempts.length });
  element("#more").hidden = found.length <= shown;
  element("#delete-all").hidden = found.length < 2;
}

function showWeakTags(): void {
  const weak = weakTags(attempts, (id) => exercises.get(id)?.tags ?? []).slice(0, MOST_TAGS);
  const items = weak.map(({ tag, share }) => {
    const text = make("span", { className: "about" }, share.toLocaleString(lang, { style: "percent" }));
    return make("li", {}, make("span", { innerHTML: tagLinks([tag], "../") }), progressBar(share), text);
  });
  element("#weak ul").replaceChildren(...items);
  element("#weak").hidden = weak.length === 0;
}

async function refresh(): Promise<void> {
  const role = await currentRole();
  const blanks = await load("blanks", role.key);
  countsInSet = (attempt) => isOfOwnQuestion(attempt, role, blanks);
  attempts = (await load("attempts", role.key)).sort((a, b) => b.time - a.time);
  const select = filter("exercise");
  const { value } = select;
  const titles = [...new Map(attempts.map((each) => [each.exercise, titleOf(each)]))].sort(([, a], [, b]) =>
    a.localeCompare(b, lang),
  );
  select.length = 1;
  select.append(...titles.map(([id, title]) => new Option(title, id, false, id === value)));
  element("#roles-switch").hidden = (await load("roles")).length < 2;
  const drafts = await draftRows(role, exercises);
  element("#drafts ul").replaceChildren(...drafts);
  element("#drafts").hidden = drafts.length === 0;
  showWeakTags();
  showAttempts();
}

const picker = element<HTMLInputElement>("#history-file");
element("#filters").addEventListener("input", () => {
  shown = ROWS_AT_ONCE;
  showAttempts();
});
element("#more").addEventListener("click", () => {
  shown += 4 * ROWS_AT_ONCE;
  showAttempts();
});
element("#delete-all").addEventListener(
  "click",
  () => confirm(say("confirmAttempts", { n: matching().length })) && drop(matching()),
);
element("#export").addEventListener("click", () =>
  exportHistory(element<HTMLInputElement>("#all-roles").checked),
);
element("#import").addEventListener("click", () => picker.click());
picker.addEventListener("change", async () => {
  const notice = picker.files?.[0] ? await importHistory(picker.files[0]) : "";
  picker.value = "";
  await refresh();
  element("#moved").textContent = notice;
});
document.addEventListener("visibilitychange", () => document.hidden || refresh());
startPage();
void loadData<CatalogRow[]>(element("#weak").dataset.catalog ?? "")
  .then((rows) => (exercises = new Map(rows.map((each) => [each.id, each]))), reloadIfOutdated)
  .then(refresh);
