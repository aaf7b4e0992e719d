import { say } from "../../wording/studio/publish.ts";
import { api } from "../app/api.ts";
import { useData } from "../app/data.ts";
import { Problems } from "../parts/Problems.tsx";
import { CourseForm } from "./CourseForm.tsx";
import { Disclosure } from "./Disclosure.tsx";
import { Site } from "./Site.tsx";

export function Screen() {
  const { data: plan, problems: unplanned } = useData(api.publish.plan);
  const { data: settings } = useData(api.publish.settings);
  const problems = unplanned ?? plan?.problems ?? [];
  return (
    <div class="page">
      <div>
        <h1>{say("heading")}</h1>
        <p class="quiet">{say("lead")}</p>
      </div>
      <Site sets={plan?.sets ?? []} isReady={Boolean(plan) && problems.length === 0} />
      {problems.length > 0 && (
        <div class="stack">
          <p>{say("mend")}</p>
          <Problems problems={problems} />
        </div>
      )}
      {!plan && !unplanned && <p class="quiet">{say("looking")}</p>}
      {plan && !unplanned && <Disclosure plan={plan} />}
      {settings && (plan || unplanned) && <CourseForm key={settings.file} {...settings} />}
    </div>
  );
}
