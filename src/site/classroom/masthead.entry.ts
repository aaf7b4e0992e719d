import { FIRST_QUERY, lastRole, showRole } from "./masthead.ts";

showRole(lastRole());
if (/[?&](School|Field|Teacher|Class|Role)=/.test(FIRST_QUERY))
  import("./roles.ts").then(({ currentRole }) => currentRole()).catch(() => {});
