import type { Scanner } from "../../../marking/scans/scanner.ts";

/** sharp, PDFium and the threads are loaded when the first page is. */
export const nodeScanner: Scanner = {
  start: async (findPaper) => new (await import("./page-readers.ts")).PageReaders(findPaper),
  readAs: async (...page) => (await import("./scan-file.ts")).readStoredPage(...page),
};
