// The example course as an Astro site. A checkout has to be compiled before its integration can be imported.
import { compileIfStale } from "./scripts/compile.mjs";

await compileIfStale();
const { default: psetgen } = await import("psetgen/astro");

export default { integrations: [psetgen({ path: "/" })], devToolbar: { enabled: false } };
