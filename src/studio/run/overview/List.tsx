import { ChevronRight, Printer, Table2 } from "lucide";
import { say } from "../../../wording/studio/run.ts";
import { address } from "../../app/address.ts";
import { api } from "../../app/api.ts";
import { useData } from "../../app/data.ts";
import { Empty } from "../../parts/Empty.tsx";
import { Icon } from "../../parts/Icon.tsx";
import { Problems } from "../../parts/Problems.tsx";
import type { Overview } from "./calls.ts";

export function StageBadge({ kind, stage, problems }: Overview) {
  if (problems && stage === "new") return <span class="badge wrong">{say("unfinished")}</span>;
  const tone = stage === "returned" ? "right" : stage === "new" ? "" : "unsure";
  return <span class={`badge ${tone}`}>{say(stage === "new" ? `new-${kind}` : stage)}</span>;
}

export function whenOf({ date, due }: Overview): string | undefined {
  return due ? say("due", { due }) : date;
}

function Row(props: Overview) {
  const { kind, name, title, stage, problems } = props;
  return (
    <li>
      <a href={address("run", kind, name)}>
        <span>
          <b>{title}</b>
          <span class="quiet small">{whenOf(props)}</span>
        </span>
        <StageBadge {...props} />
        <span class="quiet small">
          {problems && stage === "new"
            ? say("finish")
            : say(stage === "new" ? `after-new-${kind}` : `after-${stage}`)}
        </span>
        <Icon of={ChevronRight} class="quiet" />
      </a>
    </li>
  );
}

export function List() {
  const { data, problems } = useData(() => api.run.overviews());
  return (
    <div class="page">
      <div class="actions gradebook-head">
        <h1>{say("heading")}</h1>
        <a class="button" href={address("run", "gradebook")}>
          <Icon of={Table2} />
          {say("gradebook")}
        </a>
      </div>
      <Problems problems={problems} />
      {data?.length === 0 && (
        <Empty icon={Printer} title={say("empty")} text={say("emptyHelp")}>
          <a class="button primary" href={address("compose")}>
            {say("compose")}
          </a>
        </Empty>
      )}
      {(["exam", "set"] as const).map((kind) => {
        const rows = data?.filter((each) => each.kind === kind) ?? [];
        return (
          rows.length > 0 && (
            <section key={kind} class="stack">
              <h2>{say(`${kind}s`)}</h2>
              <ul class="run-list">
                {rows.map((row) => (
                  <Row key={row.file} {...row} />
                ))}
              </ul>
            </section>
          )
        );
      })}
    </div>
  );
}
