import { Plus, Users } from "lucide";
import { useState } from "preact/hooks";
import { say } from "../../wording/studio/classes.ts";
import { address } from "../app/address.ts";
import { api } from "../app/api.ts";
import { useData } from "../app/data.ts";
import { go, type ScreenProps } from "../app/route.ts";
import { Empty } from "../parts/Empty.tsx";
import { Icon } from "../parts/Icon.tsx";
import { Problems } from "../parts/Problems.tsx";
import { ClassPage } from "./ClassPage.tsx";
import { ListDialog } from "./ListDialog.tsx";

function AllClasses() {
  const { data: classes, problems } = useData(() => api.classes.list());
  const [isAdding, setAdding] = useState(false);
  const add = (
    <button type="button" class="primary" onClick={() => setAdding(true)}>
      <Icon of={Plus} />
      {say("add")}
    </button>
  );
  return (
    <div class="page">
      <div class="actions apart">
        <div>
          <h1>{say("title")}</h1>
          {!!classes?.length && <p class="quiet">{say("intro")}</p>}
        </div>
        {!!classes?.length && add}
      </div>
      <Problems problems={problems} />
      {classes?.length === 0 && (
        <Empty icon={Users} title={say("none")} text={say("noneHelp")}>
          {add}
        </Empty>
      )}
      <div class="classes-cards">
        {classes?.map(({ name, size }) => (
          <a key={name} class="card" href={address("classes", name)}>
            <h2>{name}</h2>
            <p class={size === undefined ? "wrong" : "quiet"}>
              {size === undefined ? say("unreadable") : say("students", { n: size })}
            </p>
          </a>
        ))}
      </div>
      {isAdding && (
        <ListDialog onClose={() => setAdding(false)} onKept={({ name }) => go(address("classes", name))} />
      )}
    </div>
  );
}

export function Screen({ steps: [name] }: ScreenProps) {
  return name ? <ClassPage key={name} name={name} /> : <AllClasses />;
}
