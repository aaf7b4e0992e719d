import { chckoImporter } from "./chcko/importer.ts";
import type { Importer } from "./importer.ts";
import { rexamsImporter } from "./rexams/importer.ts";
import { testBankImporter } from "./testbank/importer.ts";

/** A path goes to the first importer that recognises it. The last takes any folder with an .Rmd in it. */
export const IMPORTERS: Importer[] = [testBankImporter, chckoImporter, rexamsImporter];
