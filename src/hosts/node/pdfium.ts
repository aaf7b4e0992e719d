import { init, type WrappedPdfiumModule } from "@embedpdf/pdfium";
import { dependencyBytes } from "./bundled.ts";

export type Pdfium = WrappedPdfiumModule & { pdfium: { HEAPU8: Uint8Array } };

let loading: Promise<Pdfium> | undefined;

async function load(): Promise<Pdfium> {
  const wasmBinary = Uint8Array.from(dependencyBytes("@embedpdf/pdfium", "dist/pdfium.wasm")).buffer;
  const library = (await init({ wasmBinary })) as Pdfium;
  library.PDFiumExt_Init();
  return library;
}

/** One for each thread. */
export function loadPdfium(): Promise<Pdfium> {
  loading ??= load();
  return loading;
}
