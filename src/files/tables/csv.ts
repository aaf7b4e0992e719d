const NUMBER = /^[-+]?\d+([.,]\d+)?(e[-+]?\d+)?$/i;

function cell(value: string | number): string {
  let text = String(value);
  if (/^\s*[=+\-@]/.test(text) && !NUMBER.test(text)) text = `'${text}`;
  // Spreadsheets turn 3/4 into a date, unless a space comes first.
  else if (/^\d+[/-]\d+$/.test(text)) text = ` ${text}`;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV that Excel opens as UTF-8, and in which no cell becomes a formula. */
export function csvText(rows: (string | number)[][]): string {
  return `\ufeff${rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`;
}
