// In the browser: a table of statements that all offer the same options, such as true and false.

const MOST_OPTIONS = 6;
/** Of shuffled options, this one comes first. */
const YES = /^(true|yes|right|wahr|richtig|ja|vrai|oui|verdad|vero|s[iíì]|waar|juist|верно|да)/i;

const optionsOf = (ticks: Element) => [...ticks.querySelectorAll<HTMLElement>(".option")];
const labelOf = (option: Element) => option.lastElementChild as HTMLElement;
const labelsOf = (ticks: Element) => optionsOf(ticks).map((option) => labelOf(option).innerHTML);

function ticksIn(cell?: Element): HTMLElement | undefined {
  const ticks = cell?.querySelector<HTMLElement>(".ticks");
  return ticks && ticks.textContent.trim() === cell?.textContent.trim() ? ticks : undefined;
}

function headCell(table: HTMLTableElement, column: number): Element | undefined {
  if (!table.tHead) {
    const row = table.createTHead().insertRow();
    for (const _ of table.tBodies[0]?.rows[0]?.cells ?? []) row.insertCell();
  }
  return table.tHead?.rows[0]?.cells[column];
}

function makeColumns(table: HTMLTableElement, column: number, all: HTMLElement[], first: HTMLElement): void {
  const labels = labelsOf(first);
  // Where the options were shuffled, a letter means something else in each row, and stays beside its box.
  const hasSameLetters = all.every((ticks) => labelsOf(ticks).join() === labels.join());
  const order = hasSameLetters
    ? labels
    : labels.toSorted(
        (a, b) => Number(YES.test(b)) - Number(YES.test(a)) || a.localeCompare(b, "en", { numeric: true }),
      );
  const head = Object.assign(document.createElement("div"), { className: "choice-heads" });
  head.innerHTML = order
    .map((label, at) => {
      const letter = hasSameLetters ? optionsOf(first)[at]?.querySelector(".letter")?.textContent : "";
      return `<div>${letter && `<small>${letter}</small> `}${label}</div>`;
    })
    .join("");
  headCell(table, column)?.append(head);
  for (const ticks of all) {
    ticks.classList.add("in-columns");
    ticks.classList.toggle("lettered", !hasSameLetters);
    for (const option of optionsOf(ticks))
      option.style.order = String(order.indexOf(labelOf(option).innerHTML));
  }
  table.classList.add("statements");
}

/** The options head columns of boxes. A screen reader needs each box's own words, so its paper keeps them. */
export function setChoicesInColumns(root: ParentNode): void {
  for (const table of root.querySelectorAll<HTMLTableElement>(
    ".paper:not(.tagged) .wide > table:has(.ticks)",
  )) {
    if (table.querySelector("[colspan], [rowspan], table")) continue;
    const rows = [...(table.tBodies[0]?.rows ?? [])];
    for (const column of [...(rows[0]?.cells ?? [])].keys()) {
      const all = rows.flatMap(({ cells }) => ticksIn(cells[column]) ?? []);
      const [first] = all;
      if (!first || all.length < 2 || optionsOf(first).length > MOST_OPTIONS) continue;
      const kinds = new Set(all.map((ticks) => labelsOf(ticks).sort().join()));
      const isWhole = all.length === rows.filter(({ cells }) => cells[column]?.textContent.trim()).length;
      if (kinds.size === 1 && isWhole) makeColumns(table, column, all, first);
    }
  }
}
