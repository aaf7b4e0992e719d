import { ROLE_PARAMETERS } from "../../../marking/responses/role.ts";
import { FIRST_QUERY, lastRole, showRole } from "./masthead.ts";

const query = new URLSearchParams(FIRST_QUERY);

showRole(lastRole());
if (Object.values(ROLE_PARAMETERS).some((name) => query.has(name)))
  import("./roles.ts").then(({ currentRole }) => currentRole()).catch(() => {});
