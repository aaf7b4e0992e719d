// The script of report.html: filters, statistics of the students shown, and their work on a click.
import type { ReportData, ReportRow } from "./records.ts";
import { distribution, mean, median, type PickCount, pickCounts, questionStatistics } from "./statistics.ts";

const one = <T extends HTMLElement>(selector: string) => document.querySelector(selector) as T;
const data: ReportData = JSON.parse(one("#data").textContent ?? "");
const form = one<HTMLFormElement>("#filters");
const lines = [...document.querySelectorAll<HTMLElement>("#students tbody tr")];
/** Options with each student's own numbers can be as many as the students. */
const MOST_OPTIONS = 10;
const short = (number: number) => String(Number(number.toFixed(2)));

function node(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function bar(share: number): HTMLElement {
  const made = node("i");
  made.style.setProperty("--share", String(share));
  return made;
}

function isWanted({ groups, day }: ReportRow, line: HTMLElement): boolean {
  const wish = (name: string) => form.querySelector<HTMLInputElement>(`[name=${name}]`)?.value ?? "";
  const words = `${line.firstElementChild?.textContent} ${line.lastElementChild?.textContent}`.toLowerCase();
  return (
    words.includes(wish("search").trim().toLowerCase()) &&
    [...form.querySelectorAll("select")].every(
      ({ value, dataset }) => !value || value === groups[Number(dataset.group)],
    ) &&
    day >= wish("from") &&
    (!wish("until") || (day !== "" && day <= wish("until")))
  );
}

function showTotals(rows: ReportRow[]): void {
  const totals = rows.flatMap(({ total }) => total?.[0] ?? []);
  const most = Math.max(0, ...rows.map(({ total }) => total?.[1] ?? 0));
  const middle = `mean ${short(mean(totals))} and median ${short(median(totals))} of ${short(most)} points`;
  one("#summary").textContent =
    `Work from ${totals.length} of ${rows.length} students${totals.length > 0 ? `: ${middle}` : ""}.`;
  const bins = distribution(totals, most);
  const tallest = Math.max(1, ...bins.map(({ count }) => count));
  one("#distribution").replaceChildren(
    ...bins.map(({ from, to, count }) => {
      const item = node(
        "li",
        node("b", count > 0 ? String(count) : ""),
        bar(count / tallest),
        node("small", String(from)),
      );
      item.title = `From ${from} to under ${to} points: ${count}`;
      return item;
    }),
  );
}

function showGrades(rows: ReportRow[]): void {
  for (const line of document.querySelectorAll("#grades tbody tr")) {
    const count = rows.filter(({ grade }) => grade === line.firstElementChild?.textContent).length;
    line.lastElementChild?.replaceChildren(String(count), bar(count / (rows.length || 1)));
  }
}

function showQuestions(rows: ReportRow[]): void {
  const scores = rows.map((row) => row.scores);
  one("#questions tbody").replaceChildren(
    ...data.columns.map((title, column) => {
      const { count, difficulty, discrimination } = questionStatistics(scores, column);
      const share = difficulty === undefined ? ["–"] : [`${Math.round(100 * difficulty)}%`, bar(difficulty)];
      const cells = [[String(count)], share, [discrimination?.toFixed(2) ?? "–"]];
      return node("tr", node("th", title), ...cells.map((cell) => node("td", ...cell)));
    }),
  );
}

/** Takes what the report's own code rendered. */
function fragment(html: string): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = html;
  for (const image of template.content.querySelectorAll("img[src^='#']"))
    image.setAttribute("src", data.images[Number(image.getAttribute("src")?.slice(1))] ?? "");
  return template.content;
}

function optionsTable(title: string, counts: PickCount[]): HTMLElement {
  const line = ({ option, offered, picked }: PickCount) =>
    node(
      "tr",
      node("th", fragment(data.options[option]?.html ?? "")),
      node("td", `${picked} of ${offered}`, bar(picked / offered)),
    );
  const table = (own: PickCount[]) => node("table", ...own.map(line));
  const rest = counts.slice(MOST_OPTIONS);
  const more = rest.length > 0 ? [node("details", node("summary", `${rest.length} more`), table(rest))] : [];
  return node("div", node("h3", title), table(counts.slice(0, MOST_OPTIONS)), ...more);
}

function showOptions(rows: ReportRow[]): void {
  const counts = pickCounts(rows);
  const tables = data.columns.flatMap((title, column) => {
    const own = counts.filter(({ option }) => data.options[option]?.column === column);
    const partOf = ({ option }: PickCount) => data.options[option]?.part ?? "";
    return [...new Set(own.map(partOf))].sort().map((part) =>
      optionsTable(
        part ? `${title}, ${part}` : title,
        own.filter((count) => partOf(count) === part),
      ),
    );
  });
  one("#wrong").hidden = tables.length === 0;
  one("#wrong .panels").replaceChildren(...tables);
}

function filter(): void {
  const shown = data.rows.filter((row, index) => {
    const line = lines[index] as HTMLElement;
    line.hidden = !isWanted(row, line);
    return !line.hidden;
  });
  showTotals(shown);
  showGrades(shown);
  showQuestions(shown);
  showOptions(shown);
}

async function showWork(line: HTMLElement, column?: string): Promise<void> {
  const packed = Uint8Array.from(atob(data.rows[lines.indexOf(line)]?.views ?? ""), (byte) =>
    byte.charCodeAt(0),
  );
  const views: string[] = await new Response(
    new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).json();
  one("#who").innerHTML = line.querySelector("th button")?.innerHTML ?? "";
  one("#remarks").replaceChildren(
    ...[...line.querySelectorAll<HTMLElement>(".tag")].map(({ title }) => node("li", title)),
  );
  one("#work").replaceChildren(fragment(column ? (views[Number(column)] ?? "") : views.join("")));
  one<HTMLDialogElement>("dialog").showModal();
}

form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
one("#students").addEventListener("click", ({ target }) => {
  const button = (target as HTMLElement).closest("button");
  if (button) void showWork(button.closest("tr") as HTMLElement, button.dataset.column);
});
filter();
