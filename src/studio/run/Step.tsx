import { Check } from "lucide";
import type { ComponentChildren } from "preact";
import { say } from "../../wording/studio/run.ts";
import { Icon } from "../parts/Icon.tsx";

interface Props {
  title: string;
  /** "open" can be done now, but is not what comes next. "later" waits for a step before it. */
  state: "done" | "next" | "open" | "later";
  /** Where it stands, or what it waits for, in a line. */
  summary?: ComponentChildren;
  children?: ComponentChildren;
}

/** One step of running an exam or a set. The page numbers them. */
export function Step({ title, state, summary, children }: Props) {
  return (
    <li class={`run-step ${state}`} aria-current={state === "next" ? "step" : undefined}>
      <span class="run-number" aria-hidden="true">
        {state === "done" && <Icon of={Check} />}
      </span>
      <section class="card" aria-label={title}>
        <div class="run-head">
          <h2>{title}</h2>
          {state === "done" && <span class="spoken">{say("done")}</span>}
          {summary && <p class="quiet">{summary}</p>}
        </div>
        {children}
      </section>
    </li>
  );
}
