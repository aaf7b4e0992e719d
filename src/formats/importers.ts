import type { Importer } from "./importer.ts";
import { testBankImporter } from "./testbank/importer.ts";

/** A path goes to the first importer that recognises it. */
export const IMPORTERS: Importer[] = [testBankImporter];
