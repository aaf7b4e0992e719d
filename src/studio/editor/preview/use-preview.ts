import { useEffect, useLayoutEffect, useMemo, useReducer, useState } from "preact/hooks";
import { api, problemsOf, revision } from "../../app/api.ts";
import { newestOnly } from "../../app/newest.ts";
import { useSignal } from "../../app/signal.ts";
import type { Preview, Shown } from "../calls.ts";
import type { Finding } from "../finding.ts";

/** A text is broken for most of the time that it is typed, so what is wrong with it is told after a pause. */
const PAUSE_MILLISECONDS = 700;

export interface Previewed extends Preview {
  /** The last that worked, with the text that it was made from. */
  shown?: Shown & { text: string };
  /** The newest text gives no exercise. */
  isBroken?: boolean;
  /** The last text that worked and at which the typing paused. */
  restingText?: string;
}

/** What has not changed stays the same object, so that nothing is drawn again for it. */
const kept = <T>(last: T | undefined, next: T): T =>
  JSON.stringify(last) === JSON.stringify(next) ? (last as T) : next;

function after(last: Previewed, result: Preview, text: string, hasPaused: boolean): Previewed {
  const { shown, findings, isSlow } = result;
  const isTold = hasPaused || (findings.length === 0 && !isSlow);
  return {
    ...result,
    shown: shown ? { ...shown, instance: kept(last.shown?.instance, shown.instance), text } : last.shown,
    findings: isTold ? kept(last.findings, findings) : last.findings,
    isBroken: isTold ? !shown : last.isBroken,
    restingText: hasPaused && shown ? text : last.restingText,
  };
}

export function usePreview(file: string, text: string | undefined, seed: number): Previewed {
  const mayBeExercise = file.startsWith("exercises/");
  const [state, setState] = useState<Previewed>({ isExercise: mayBeExercise, findings: [] });
  // A request that waits for slow code must not hold up the next keystroke's.
  const turns = useMemo(() => ({ quick: newestOnly(), patient: newestOnly(), asked: 0, answered: 0 }), []);
  const [stops, askAgain] = useReducer<number, void>((count) => count + 1, 0);
  const now = useSignal(revision);
  const ask = (canWait: boolean) => {
    if (text === undefined || !mayBeExercise) return;
    const turn = ++turns.asked;
    (canWait ? turns.patient : turns.quick)(async () => {
      // Another pause will come.
      if (canWait && turn < turns.asked) return;
      const late = setTimeout(
        () => !canWait && turn > turns.answered && setState((last) => ({ ...last, isSlow: true })),
        PAUSE_MILLISECONDS,
      );
      const result = await api.editor.preview({ file, text, canWait }, seed).catch((error): Preview => {
        const findings = problemsOf(error).map((problem): Finding => ({ ...problem, severity: "error" }));
        return { isExercise: true, findings };
      });
      clearTimeout(late);
      if (turn < turns.answered || result.findings[0]?.kind === "offline") return;
      turns.answered = turn;
      // Another tab has stopped the run.
      if (canWait && result.isSlow) askAgain();
      setState((last) => after(last, result, text, canWait));
    });
  };
  useLayoutEffect(() => {
    const isFirst = turns.asked === 0;
    ask(false);
    if (isFirst) ask(true);
  }, [text, seed]);
  useEffect(() => {
    const timer = setTimeout(ask, PAUSE_MILLISECONDS, true);
    return () => clearTimeout(timer);
  }, [text, seed, now, stops]);
  return state;
}
