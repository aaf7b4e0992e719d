import {
  ChevronDown,
  ChevronRight,
  CircleCheck,
  Dices,
  ListChecks,
  LoaderCircle,
  TriangleAlert,
} from "lucide";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { hashOf } from "../../../model/versions/hash.ts";
import { say } from "../../../wording/studio/editor.ts";
import { api } from "../../app/api.ts";
import { useAction, useTask } from "../../app/data.ts";
import { Signal, useSignal } from "../../app/signal.ts";
import { Empty } from "../../parts/Empty.tsx";
import { Icon } from "../../parts/Icon.tsx";
import { Problems } from "../../parts/Problems.tsx";
import { TaskProgress } from "../../parts/TaskProgress.tsx";
import { Findings } from "../Findings.tsx";
import { Frame } from "./Frame.tsx";
import type { Form } from "./show.ts";
import type { Previewed } from "./use-preview.ts";
import { Values } from "./Values.tsx";

interface Props {
  file: string;
  text: string;
  preview: Previewed;
  seed: number;
  onSeed(seed: number): void;
  onLine(line: number): void;
}

const FORMS = ["page", "paper", "key"] as const;
const TRIES_FOR_A_CHANGE = 8;
/** They stay from one exercise to the next. */
const chosenForm = new Signal<Form>("page");
const showsValues = new Signal(true);

function CheckResult({ file, text, onSeed, onLine }: Props) {
  const task = useTask<typeof api.editor.check>(`check ${file}`);
  const result = task?.state === "done" ? task.result : undefined;
  const version = useMemo(() => result && hashOf(text), [result, text]);
  if (!result) return <TaskProgress task={task} />;
  if (result.version !== version) return <p class="quiet small">{say("changedSince")}</p>;
  const { findings, tried, variants } = result;
  return (
    <div class="stack" role="status">
      {findings.every(({ severity }) => severity !== "error") && (
        <p class="ed-passed">
          <Icon of={CircleCheck} />
          {tried > 1 ? `${say("passed", { tried })} ${say("variants", { n: variants })}` : say("passedFixed")}
        </p>
      )}
      <Findings file={file} findings={findings} onLine={onLine} check={{ tried, onSeed }} />
    </div>
  );
}

/** Where few numbers are possible, the next may well be the same, and the button would seem dead. */
function useNewNumbers({ preview: { shown }, seed, onSeed }: Props): () => void {
  const left = useRef({ looks: "", tries: 0 }).current;
  const { context, parts, answers } = shown?.instance ?? {};
  const looks = () => JSON.stringify([context, parts, answers]);
  useEffect(() => {
    left.tries = looks() === left.looks ? left.tries - 1 : 0;
    if (left.tries > 0) onSeed(seed + 1);
  }, [shown?.instance.seed]);
  return () => {
    Object.assign(left, { looks: looks(), tries: TRIES_FOR_A_CHANGE });
    onSeed(seed + 1);
  };
}

export function PreviewPane(props: Props) {
  const { file, text, preview, seed, onSeed } = props;
  const { shown, isBroken, isSlow, restingText } = preview;
  const [form, hasValues] = [useSignal(chosenForm), useSignal(showsValues)];
  const action = useAction();
  const renew = useNewNumbers(props);
  return (
    <section class="ed-preview" aria-label={say("preview")}>
      <div class="ed-bar apart">
        <fieldset class="segments" aria-label={say("form")}>
          {FORMS.map((each) => (
            <button type="button" aria-pressed={each === form} onClick={() => (chosenForm.value = each)}>
              {say(each)}
            </button>
          ))}
        </fieldset>
        <button type="button" disabled={shown?.isRandom === false && !isBroken} onClick={renew}>
          <Icon of={Dices} />
          {say("newNumbers")}
        </button>
      </div>
      <div class="ed-stage">
        {shown && <Frame file={file} shown={shown} form={form} />}
        {!shown && isBroken && !isSlow && (
          <Empty icon={TriangleAlert} title={say("noPreview")} text={say("noPreviewHelp")} />
        )}
        <p class="ed-note" role="status">
          {isSlow || (!shown && !isBroken) ? (
            <span class="badge">
              <Icon of={LoaderCircle} class="spinning" />
              {say(shown ? "slow" : "starting")}
            </span>
          ) : (
            shown && isBroken && <span class="badge unsure">{say("stale")}</span>
          )}
        </p>
      </div>
      <div class="ed-below">
        <div class="actions apart">
          <button
            type="button"
            class="plain"
            aria-expanded={hasValues}
            onClick={() => (showsValues.value = !hasValues)}
          >
            <Icon of={hasValues ? ChevronDown : ChevronRight} />
            {say("variables")}
          </button>
          <button
            type="button"
            title={say("checkHelp")}
            onClick={() => action.run(() => api.editor.check(file, text, hashOf(text)))}
          >
            <Icon of={ListChecks} />
            {say("check")}
          </button>
        </div>
        <Problems problems={action.problems} />
        <CheckResult {...props} />
        {hasValues && shown?.isRandom === false && <p class="quiet small">{say("noVariables")}</p>}
        {hasValues && shown?.isRandom && restingText !== undefined && (
          <Values file={file} text={restingText} seed={seed} onSeed={onSeed} />
        )}
      </div>
    </section>
  );
}
