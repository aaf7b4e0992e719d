import { Plus, X } from "lucide";
import type { Group } from "../../../marking/term/groups.ts";
import { say } from "../../../wording/studio/grades.ts";
import { api } from "../../app/api.ts";
import { useAction } from "../../app/data.ts";
import { Icon } from "../../parts/Icon.tsx";
import { Problems } from "../../parts/Problems.tsx";
import { toast } from "../../parts/Toasts.tsx";
import type { Gradebook } from "./calls.ts";

export function Groups({ groups, all }: Gradebook) {
  const action = useAction();
  const save = (name: string, change?: Partial<Group>) =>
    action.run(() => api.run.gradebookGroup(name, change));
  const whole = groups.reduce((sum, { weight }) => sum + weight, 0);
  const add = async () => {
    if (groups.length === 0) {
      for (const kind of ["sets", "exams"] as const) await save(say(kind), { weight: 50, members: [kind] });
      return;
    }
    const names = [...Array(groups.length + 1).keys()].map((at) =>
      say("newGroup", { n: groups.length + 1 + at }),
    );
    await save(names.find((name) => groups.every((group) => group.name !== name)) as string, { weight: 10 });
  };
  const number = (group: Group, key: "weight" | "drop") => (
    <label class="field">
      <span>{say(key)}</span>
      <input
        type="number"
        required
        min={0}
        max={key === "drop" ? 100 : 1000}
        step={key === "drop" ? 1 : 0.01}
        key={group[key]}
        defaultValue={group[key]}
        onChange={({ currentTarget: field }) =>
          field.reportValidity() && save(group.name, { [key]: field.valueAsNumber })
        }
      />
    </label>
  );
  const remove = async (group: Group) => {
    await save(group.name);
    toast(say("removed", group as Pick<Group, "name">), {
      undo: () => api.run.gradebookGroup(group.name, group),
    });
  };
  return (
    <section class="stack">
      <h2>{say("weights")}</h2>
      {groups.length === 0 && <p class="quiet">{say("noGroups")}</p>}
      {groups.map((group) => (
        // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot be a card
        <div key={group.name} class="card gradebook-group" role="group" aria-label={group.name}>
          <label class="field">
            <span>{say("group")}</span>
            <input
              defaultValue={group.name}
              onChange={({ currentTarget }) => save(group.name, { name: currentTarget.value })}
            />
          </label>
          {number(group, "weight")}
          {number(group, "drop")}
          <b>{whole > 0 && `${Number(((100 * group.weight) / whole).toFixed(1))}%`}</b>
          <button
            type="button"
            class="plain"
            aria-label={say("removeGroup", { name: group.name })}
            onClick={() => remove(group)}
          >
            <Icon of={X} />
          </button>
          <div class="gradebook-members">
            {all.map(({ heading, title }) => {
              const isIn = group.members.includes(heading);
              const members = isIn
                ? group.members.filter((each) => each !== heading)
                : [...group.members, heading];
              return (
                <label class="tick">
                  <input type="checkbox" checked={isIn} onChange={() => save(group.name, { members })} />
                  {title}
                </label>
              );
            })}
          </div>
        </div>
      ))}
      <Problems problems={action.problems} />
      <div class="actions">
        <button type="button" disabled={action.isBusy} onClick={add}>
          <Icon of={Plus} />
          {say(groups.length === 0 ? "startGroups" : "addGroup")}
        </button>
      </div>
    </section>
  );
}
