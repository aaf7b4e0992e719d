import { ClipboardCheck, LoaderCircle } from "lucide";
import type { StackSummary } from "../../../marking/scans/summary.ts";
import { say } from "../../../wording/studio/run-work.ts";
import { address } from "../../app/address.ts";
import type { Problem } from "../../backend/problems.ts";
import type { Task } from "../../backend/tasks.ts";
import { Icon } from "../../parts/Icon.tsx";
import { Problems } from "../../parts/Problems.tsx";
import { Step } from "../Step.tsx";
import type { Which } from "../work.ts";
import type { ClassResults } from "./calls.ts";

interface Props {
  which: Which;
  hasWork: boolean;
  results?: ClassResults;
  /** Present while newer results are being worked out. */
  marking?: Pick<Task, "progress">;
  /** Why there are no results. */
  problems?: Problem[];
  stack?: StackSummary;
}

/** What a person must still do, each as a sentence. */
function openTasks({ students, waiting }: ClassResults, stack?: StackSummary): string[] {
  const count = (kind: string) =>
    students.filter(({ remarks }) => remarks.some((remark) => remark.kind === kind)).length;
  const counts = {
    waitingAnswers: waiting,
    waitingPages: stack?.unplacedPages ?? 0,
    waitingNames: count("unnamed"),
    waitingAgain: count("again"),
  };
  return Object.entries(counts).flatMap(([key, n]) => (n > 0 ? say(key as keyof typeof counts, { n }) : []));
}

export function MarkStep({ which, hasWork, results, marking, problems, stack }: Props) {
  if (!hasWork) return <Step title={say("mark")} state="later" summary={say("afterCollecting")} />;
  const link = (isOpen: boolean) => (
    <a class={isOpen ? "button primary" : "button"} href={address("mark", which.kind, which.name)}>
      <Icon of={ClipboardCheck} />
      {say(isOpen ? "goMark" : "goLook")}
    </a>
  );
  const { progress } = marking ?? {};
  if (!results || marking)
    return (
      <Step title={say("mark")} state="open">
        {!marking && <Problems problems={problems} />}
        {problems && !marking ? (
          stack && <div class="actions">{link(true)}</div>
        ) : (
          <p class="actions quiet" role="status">
            <Icon of={LoaderCircle} class="spinning" />
            {say("working")} {progress && say("workingOn", progress)}
          </p>
        )}
      </Step>
    );
  const open = openTasks(results, stack);
  const marked = results.students.reduce((sum, { total }) => sum + (total?.marked ?? 0), 0);
  const all = marked + results.waiting;
  return (
    <Step
      title={say("mark")}
      state={open.length > 0 ? "next" : "done"}
      summary={open.join(" ") || say("allMarked")}
    >
      <div class="results-marking">
        {link(open.length > 0)}
        {results.waiting > 0 && (
          <>
            <progress aria-label={say("markedOf", { marked, all })} value={marked} max={all} />
            <span class="quiet small">{say("markedOf", { marked, all })}</span>
          </>
        )}
      </div>
    </Step>
  );
}
