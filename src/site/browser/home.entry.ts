import { make } from "../../exercise/render/dom/make.ts";
import { type ContentsLink, formatContentsLink } from "../../marking/hand-ins/contents-link.ts";
import { Fault } from "../../model/fault.ts";
import { randomSeed } from "../../model/seeds/seed.ts";
import { problemWords, siteWords } from "../../wording/topics.ts";
import { searchOver } from "../catalog-search.ts";
import { lastRole } from "../classroom/roles/masthead.ts";
import { countText, ROWS_AT_ONCE, rowHtml } from "../markup/catalog.ts";
import type { CatalogRow } from "../records.ts";
import { recall, remember } from "./page/memory.ts";
import { element, loadData, replaceQuery, settings } from "./page/page.ts";
import { offerSharing } from "./page/share.ts";
import { reloadIfOutdated, startPage } from "./page/shell.ts";

const { lang } = settings;
const say = siteWords(lang);
const form = element<HTMLFormElement>(".filters");
const list = element(".rows");
const fields = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];
const query = new URLSearchParams(location.search);
// A tag's link knows nothing of the ticks, so this tab remembers them.
const tagged =
  query.has("tags") && !query.has("pick") ? recall<string[]>("sessionStorage", "picked") : undefined;
const picked = new Set(tagged ?? query.getAll("pick"));
const sharedSeed = String(randomSeed() % 100_000);
let search: ReturnType<typeof searchOver> | undefined;
let solved = new Set<string>();
let shown = ROWS_AT_ONCE;

const catalog = () => loadData<CatalogRow[]>(element("#bank").dataset.catalog ?? "");
const filters = () => fields.filter(({ value }) => value).map(({ name, value }) => [name, value]);

function contentsUrl(choices: Partial<ContentsLink> = {}): string {
  const entries = [...picked].map((id) => ({ id, count: 1 }));
  return new URL(`contents/?${formatContentsLink({ entries, others: [], ...choices })}`, location.href).href;
}

function showPicked(): void {
  for (const box of list.querySelectorAll("input")) box.checked = picked.has(box.value);
  remember("sessionStorage", "picked", [...picked]);
  element("#picked").hidden = picked.size === 0;
  element("#picked [role=status]").textContent = say("picked", { n: picked.size });
  element<HTMLAnchorElement>("#open").href = contentsUrl();
  replaceQuery(String(new URLSearchParams([...filters(), ...[...picked].map((id) => ["pick", id])])));
}

function showSolved(): void {
  for (const badge of list.querySelectorAll(".solved")) badge.remove();
  for (const box of list.querySelectorAll("input")) {
    if (solved.has(box.value))
      box.parentElement?.append(make("span", { className: "badge solved" }, say("solved")));
  }
}

async function showProgress(): Promise<void> {
  if (!lastRole() || document.hidden) return;
  solved = await (await import("../classroom/home-progress.ts")).showProgress(await catalog());
  showSolved();
}

async function showRows(): Promise<void> {
  const status = element("#found");
  try {
    search ??= searchOver(await catalog());
    const rows = search(Object.fromEntries(filters()));
    list.innerHTML = rows
      .slice(0, shown)
      .map((row) => rowHtml(row, lang))
      .join("");
    status.textContent = countText(rows.length, lang);
    element("#more").hidden = rows.length <= shown;
  } catch (error) {
    reloadIfOutdated(error);
    status.textContent = error instanceof Fault ? say("badQuery") : problemWords(lang)("unreachable");
  }
  showPicked();
  showSolved();
}

for (const field of fields) {
  const value = query.get(field.name);
  if (value === null) continue;
  // A link may ask for a value that no exercise has any more.
  if (field instanceof HTMLSelectElement && ![...field.options].some((option) => option.value === value))
    field.add(new Option(value));
  field.value = value;
  field.closest("label")?.removeAttribute("hidden");
}
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => {
  shown = ROWS_AT_ONCE;
  void showRows();
});
list.addEventListener("change", ({ target }) => {
  const { checked, value } = target as HTMLInputElement;
  picked[checked ? "add" : "delete"](value);
  showPicked();
});
element("#more").addEventListener("click", async () => {
  const first = shown;
  shown += 4 * ROWS_AT_ONCE;
  await showRows();
  list.children[first]?.querySelector("a")?.focus();
});
element("#clear").addEventListener("click", () => {
  picked.clear();
  showPicked();
  fields[0]?.focus();
});
offerSharing((choices) =>
  contentsUrl({
    heading: String(choices.get("heading")),
    step: choices.has("stepwise") ? 0 : undefined,
    seed: choices.has("same") ? sharedSeed : undefined,
  }),
);
startPage();
// The list can do without it.
const tryProgress = () => showProgress().catch(reloadIfOutdated);
document.addEventListener("visibilitychange", tryProgress);
const progress = tryProgress();
if (filters().length === 0) showPicked();
else void Promise.all([showRows(), progress]).then(() => scrollY === 0 && element("#bank").scrollIntoView());
