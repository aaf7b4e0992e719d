import { GROUP_FIELDS, tidyName } from "../../../marking/responses/role.ts";
import { element } from "../../browser/page/page.ts";
import { offerSharing } from "../../browser/page/share.ts";
import type { Role } from "../history/records.ts";
import { withOffer } from "./role-link.ts";

/** Shares this page with a class's names and a due date, and never with the sharer's own id. */
export function offerClassLink(role: Role, due: string | undefined): void {
  const dialog = element("#share");
  for (const field of GROUP_FIELDS) element<HTMLInputElement>(`[name=${field}]`, dialog).value = role[field];
  const dueField = dialog.querySelector<HTMLInputElement>("[name=due]");
  if (dueField) dueField.value = due?.slice(0, 10) ?? "";
  offerSharing((choices) => {
    const names = Object.fromEntries(
      GROUP_FIELDS.map((field) => [field, tidyName(String(choices.get(field)))]),
    );
    const day = dueField?.value ?? "";
    const query =
      !dueField || day === (due?.slice(0, 10) ?? "")
        ? location.search
        : location.search.replace(/&due=[^&]*/g, "") + (day && `&due=${day}`);
    return Object.assign(new URL(location.href), { search: withOffer(query, names), hash: "" }).href;
  });
}
