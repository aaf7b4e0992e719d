export { compileIfStale as setup } from "../../scripts/compile.mjs";
