// All that every page loads of the classroom. The rest comes when it is needed.
import { recall } from "../../browser/page/memory.ts";
import type { Role } from "../history/records.ts";

/** Kept from before the page's own script tidies the address. */
export const FIRST_QUERY = location.search;

/** A copy of the role last used on this device, which needs no database. */
export function lastRole(): Role | undefined {
  return recall<Role>("localStorage", "role");
}

export function showRole(role: Role | undefined): void {
  const link = document.querySelector<HTMLElement>("#role");
  if (!link) return;
  link.textContent = role?.id || (link.dataset.text ?? "");
  link.style.setProperty("--colour", role?.id ? role.colour : "");
}
