import { extractText } from "unpdf";
import { expect, onTestFinished, test } from "vitest";
import { renderCopy } from "../../../../src/exam/paper/render.ts";
import { printFiles } from "../../../../src/exam/printing/printer.ts";
import { launchBrowser } from "../../../../src/hosts/node/chromium/launch.ts";
import { startServer } from "../../../../src/hosts/node/file-server.ts";
import { openPrintTab } from "../../../../src/hosts/node/printing/print-tab.ts";
import { PrintingBrowser } from "../../../../src/hosts/node/printing/printer.ts";

const paperOf = (id: string) =>
  renderCopy({ title: "T", student: { id }, lang: "en", paper: "a4", questions: [] }).paper;

test("pages that the tab miscounts are numbered from the PDF", async () => {
  const printer = new PrintingBrowser(1).printer();
  onTestFinished(() => printer.close());
  const miscount = `<iframe hidden onload="Element.prototype.getClientRects = () => ({ length: 9 })"></iframe>`;
  const long = paperOf("1").replace(
    "</article>",
    `${miscount}<p style="break-before:page">More</p></article>`,
  );
  const { files: pdfs } = await printFiles(printer, () =>
    [long, paperOf("2")].map((html) => ({ html, title: "T" })),
  );
  const feet = pdfs.map(async ({ bytes }) => {
    const { text } = await extractText(new Uint8Array(bytes));
    return text.map((page) => /Page \d+ of \d+/.exec(page)?.[0]);
  });
  expect(await Promise.all(feet)).toEqual([["Page 1 of 2", "Page 2 of 2"], ["Page 1 of 1"]]);
});

test("a tab that has shown its share is replaced by a new one", async () => {
  const count = `<iframe hidden onload="this.after('Batch ' + (window.seen = (window.seen ?? 0) + 1))"></iframe>`;
  const html = paperOf("1").replace("</article>", `${count}</article>`);
  const printer = new PrintingBrowser(1, 2 * html.length).printer();
  onTestFinished(() => printer.close());
  const batches = [1, 2, 3, 4, 5].map(async () => {
    const {
      files: [{ bytes }],
    } = await printFiles(printer, () => [{ html, title: "T" }]);
    const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
    return Number(/Batch (\d)/.exec(text)?.[1]);
  });
  expect(await Promise.all(batches)).toEqual([1, 2, 1, 2, 1]);
});

test("a tab that prints loads its own files, and nothing from a server", async () => {
  const asked: string[] = [];
  const server = await startServer((path) => {
    asked.push(path);
    return { name: ".txt", content: "" };
  });
  const browser = await launchBrowser();
  onTestFinished(async () => {
    server.close();
    await browser.close();
  });
  const tab = await openPrintTab(await browser.newContext());
  const loads = (url: string) =>
    tab.evaluate(`fetch("${url}", { mode: "no-cors" }).then(() => true, () => false)`);
  expect(await Promise.all(["/", "/missing.css", server.url].map(loads))).toEqual([true, false, false]);
  expect(asked).toEqual([]);
});

test("a kept browser serves the next job, and starts again when it has ended", async () => {
  const browser = new PrintingBrowser(1);
  onTestFinished(() => browser.close());
  const count = `<iframe hidden onload="this.after('Batch ' + (window.seen = (window.seen ?? 0) + 1))"></iframe>`;
  const load = () => [{ html: paperOf("1").replace("</article>", `${count}</article>`), title: "T" }];
  const job = async () => {
    const printer = browser.printer({ isKept: true });
    const { files } = await printFiles(printer, load);
    await printer.close();
    await expect(printFiles(printer, load)).rejects.toThrow("has ended");
    return /Batch (\d)/.exec(
      (await extractText(new Uint8Array(files[0].bytes), { mergePages: true })).text,
    )?.[1];
  };
  expect([await job(), await job()]).toEqual(["1", "2"]);
  await browser.close();
  expect(await job()).toBe("1");
});
