/** Has the browser save `data` as JSON. The name is `parts`, with only what every file system takes. */
export function downloadJson(parts: string[], ending: string, data: unknown): void {
  const stem = parts
    .map((part) => part.replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-").slice(0, 40))
    .filter(Boolean)
    .join("-");
  const href = URL.createObjectURL(
    new Blob([`${JSON.stringify(data, null, 1)}\n`], { type: "application/json" }),
  );
  Object.assign(document.createElement("a"), { href, download: `${stem}.${ending}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
