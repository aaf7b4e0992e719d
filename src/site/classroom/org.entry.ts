import { make } from "../../exercise/render/dom/make.ts";
import { groupText, nameKey, ROLE_FIELDS, type RoleNames, tidyName } from "../../marking/responses/role.ts";
import { classWords } from "../../wording/topics.ts";
import { element, ROOT, settings } from "../browser/page/page.ts";
import { offerSharing } from "../browser/page/share.ts";
import { startPage } from "../browser/page/shell.ts";
import { load } from "./history/database.ts";
import { ownNumbers } from "./history/progress.ts";
import type { Blank, Role } from "./history/records.ts";
import { withOffer } from "./roles/role-link.ts";
import { currentRole, deleteRole, hasSameNames, newRole, switchRole } from "./roles/roles.ts";
import { about, row, rowButton } from "./row.ts";

const say = classWords(settings.lang);
const form = element<HTMLFormElement>("#names");
const input = (name: string) => element<HTMLInputElement>(`[name=${name}]`, form);
const nameOf = (role: Role) => role.id || say("noId");

function typedNames(): RoleNames {
  return Object.fromEntries(ROLE_FIELDS.map((field) => [field, tidyName(input(field).value)])) as RoleNames;
}

/** Whether the names of its class were changed in the form. */
function isRetyped(role: Role, names: RoleNames): boolean {
  return !hasSameNames(role, { ...names, id: role.id });
}

function roleRow(role: Role, isCurrent: boolean): HTMLElement {
  const title = make("span", { className: "title role" }, nameOf(role));
  title.style.setProperty("--colour", role.colour);
  const subject = [nameOf(role), groupText(role)].filter(Boolean).join(", ");
  const use = rowButton(say("use"), subject, async () => {
    await switchRole(() => role);
    await show(say("switched", { id: nameOf(role) }));
    input("id").focus();
  });
  const drop = rowButton(say("delete"), subject, async () => {
    if (!confirm(say("confirmRole", { id: subject }))) return;
    await deleteRole(role);
    await show(say("deleted"));
    input("id").focus();
  });
  return row([title, about(isCurrent && say("current"), groupText(role))], isCurrent ? [drop] : [use, drop]);
}

async function show(notice = ""): Promise<void> {
  const role = await currentRole();
  for (const field of [...ROLE_FIELDS, "colour"] as const) input(field).value = role[field];
  element<HTMLFieldSetElement>("fieldset", form).disabled = false;
  const others = (await load("roles")).filter(({ key }) => key !== role.key);
  others.sort((a, b) => a.id.localeCompare(b.id, settings.lang, { numeric: true }));
  element("#roles").replaceChildren(...[role, ...others].map((each) => roleRow(each, each === role)));
  element("[value=rename]", form).hidden = !role.id;
  element(".notice", form).textContent = notice;
}

/** Another id is another student, who may be known here already. */
async function startAnother(role: Role, names: RoleNames): Promise<void> {
  const colour = input("colour").value;
  const started = await switchRole(
    (roles) =>
      roles.find((other) => hasSameNames(other, names)) ??
      roles.find(
        (other) =>
          other.key !== role.key && nameKey(other.id) === nameKey(names.id) && !isRetyped(role, names),
      ) ?? {
        ...newRole(roles),
        ...names,
        ...(colour !== role.colour && { colour }),
      },
  );
  await show(say("switched", { id: nameOf(started) }));
}

/** Whether the role's answers in sets may go out of sight, as the numbers follow from the id. */
async function mayChangeId(role: Role): Promise<boolean> {
  const counts = ({ set, numbers, isAnswered }: Blank) =>
    set && isAnswered && (!role.id || numbers === ownNumbers(role));
  if (!(await load("blanks", role.key)).some(counts)) return true;
  return confirm(role.id ? say("confirmId", { id: role.id }) : say("idChanges"));
}

async function save(action: string): Promise<void> {
  const [role, names] = [await currentRole(), typedNames()];
  const isOtherId = nameKey(role.id) !== nameKey(names.id);
  const twin = (await load("roles")).find((other) => hasSameNames(other, names));
  const isTaken = twin && (action === "add" || twin.key !== role.key);
  if (action === "save" && isOtherId && (role.id || twin)) return startAnother(role, names);
  if (isTaken) return element(".notice", form).replaceChildren(say("roleExists"));
  if (action === "add") return startAnother(role, names);
  if (isOtherId && !(await mayChangeId(role))) return;
  await switchRole(() => ({ ...role, ...names, colour: input("colour").value }));
  await show(say("saved"));
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  void save((event.submitter as HTMLButtonElement | null)?.value ?? "save");
});
offerSharing(() => new URL(`../todo/?${withOffer("", { ...typedNames(), id: "" })}`, location.href).href);
startPage();
// "Not you?" on a set leads here.
const isVisit = location.hash === "#other" && document.referrer.startsWith(ROOT);
Object.assign(element("#back"), { hidden: !isVisit, href: document.referrer });
void show().then(() => {
  if (!isVisit) return;
  input("id").focus();
  input("id").select();
});
