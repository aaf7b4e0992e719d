import { say } from "../../../wording/studio/run.ts";
import type { Overview } from "../overview/calls.ts";
import { Step } from "../Step.tsx";

export function PrintStep({ overview }: { overview: Overview }) {
  return <Step title={say("print")} state={overview.stage === "new" ? "next" : "done"} />;
}
