// The exams and sets whose work has come back, with how much of it waits.
import { ClipboardCheck } from "lucide";
import { useEffect, useState } from "preact/hooks";
import { say } from "../../wording/studio/mark.ts";
import { address } from "../app/address.ts";
import { api, problemsOf } from "../app/api.ts";
import { useData } from "../app/data.ts";
import { Empty } from "../parts/Empty.tsx";
import { Problems } from "../parts/Problems.tsx";
import { Meter } from "./Progress.tsx";

type Listed = Awaited<ReturnType<typeof api.mark.list>>[number];
type Count = Awaited<ReturnType<typeof api.mark.count>> | "failed";

function Badge({ count }: { count?: Count }) {
  if (!count) return <span class="badge">{say("counting")}</span>;
  if (count === "failed") return <span class="badge wrong">{say("cannotOpen")}</span>;
  const { open } = count;
  return (
    <span class={open > 0 ? "badge unsure" : "badge right"}>
      {say(open > 0 ? "waiting" : "allMarked", { n: open })}
    </span>
  );
}

function Row({ listed: { kind, name, title }, count }: { listed: Listed; count?: Count }) {
  const known = count === "failed" ? undefined : count;
  return (
    <a class="card" href={address("mark", kind, name)}>
      <div>
        <h2>{title}</h2>
        <p class="quiet small">
          {[say(kind), known && say("students", { n: known.students })].filter(Boolean).join(" · ")}
        </p>
      </div>
      {known && <Meter open={known.open} total={known.total} />}
      <Badge count={count} />
    </a>
  );
}

export function WorkList() {
  const { data, problems } = useData(() => api.mark.list());
  const [counts, setCounts] = useState<Record<string, Count>>({});
  useEffect(() => {
    let isWanted = true;
    // Counting marks a whole class, so it goes one at a time, and stops when the teacher has chosen.
    void (async () => {
      for (const { work } of data ?? []) {
        const count = await api.mark.count(work).catch((error) => problemsOf(error) && ("failed" as const));
        if (!isWanted) return;
        setCounts((known) => ({ ...known, [work]: count }));
      }
    })();
    return () => {
      isWanted = false;
    };
  }, [data]);
  return (
    <div class="page">
      <div>
        <h1>{say("mark")}</h1>
        <p class="quiet">{say("listHelp")}</p>
      </div>
      <Problems problems={problems} />
      {data?.length === 0 && (
        <Empty icon={ClipboardCheck} title={say("noWork")} text={say("noWorkHelp")}>
          <a class="button primary" href={address("run")}>
            {say("toRun")}
          </a>
        </Empty>
      )}
      <div class="stack mark-list">
        {data?.map((listed) => (
          <Row key={listed.work} listed={listed} count={counts[listed.work]} />
        ))}
      </div>
    </div>
  );
}
