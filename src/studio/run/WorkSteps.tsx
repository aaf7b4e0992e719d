// The steps after printing. They share what has come in, and the marks that it has so far.

import { useEffect, useReducer, useState } from "preact/hooks";
import { api } from "../app/api.ts";
import { useData } from "../app/data.ts";
import type { Task } from "../backend/tasks.ts";
import { CollectStep } from "./collect/CollectStep.tsx";
import { HandBackStep } from "./hand-back/HandBackStep.tsx";
import type { Overview } from "./overview/calls.ts";
import { MarkStep } from "./results/MarkStep.tsx";
import { ResultsStep } from "./results/ResultsStep.tsx";

const POLL_MILLISECONDS = 700;

export function WorkSteps({ overview }: { overview: Overview }) {
  const which = { kind: overview.kind, name: overview.name };
  // Marks may have been given in another window meanwhile.
  const [visits, visit] = useReducer<number, unknown>((count) => count + 1, 0);
  useEffect(() => {
    addEventListener("focus", visit);
    return () => removeEventListener("focus", visit);
  }, []);
  const collected = useData(() => api.run.collected(which), [visits]);
  // Only marking that takes a while is shown as under way.
  const [marking, setMarking] = useState<Pick<Task, "progress">>();
  const { data, problems } = useData(async () => {
    let isOver = false;
    const timer = setInterval(async () => {
      const progress = await api.run.resultsProgress().catch(() => undefined);
      if (!isOver) setMarking({ progress });
    }, POLL_MILLISECONDS);
    return api.run.results(which).finally(() => {
      isOver = true;
      clearInterval(timer);
      setMarking(undefined);
    });
  }, [visits]);
  const hasWork = Boolean(collected.data?.hasWork);
  const results = (hasWork && !problems && data) || undefined;
  return (
    <>
      <CollectStep which={which} collected={collected} results={results} />
      <MarkStep
        which={which}
        hasWork={hasWork}
        marking={marking}
        results={results}
        problems={problems}
        stack={collected.data?.stack}
      />
      <ResultsStep which={which} results={results} />
      <HandBackStep which={which} results={results} />
    </>
  );
}
