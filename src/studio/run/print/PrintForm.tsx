import { Printer, ScanLine } from "lucide";
import { useState } from "preact/hooks";
import { LIMITS } from "../../../model/limits.ts";
import { say } from "../../../wording/studio/run-print.ts";
import { api } from "../../app/api.ts";
import { useAction, useData } from "../../app/data.ts";
import { ClassPicker } from "../../classes/ClassPicker.tsx";
import { Icon } from "../../parts/Icon.tsx";
import { Problems } from "../../parts/Problems.tsx";
import { toast } from "../../parts/Toasts.tsx";
import type { Overview } from "../overview/calls.ts";
import type { PrintForm as Form } from "./calls.ts";
import type { PrintingView } from "./printings.ts";

export function CountField(props: { label: string; value: string; onInput(value: string): void }) {
  return (
    <label class="field print-count">
      <span>{props.label}</span>
      <input
        type="number"
        required
        min={1}
        max={LIMITS.copies}
        value={props.value}
        onInput={(event) => props.onInput(event.currentTarget.value)}
      />
    </label>
  );
}

function isCount(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= LIMITS.copies;
}

function Scanning({ file, kind, scan }: Overview) {
  const action = useAction();
  const switchOn = () =>
    action.run(async () => {
      await api.run.printForScanning(file, true);
      toast(say("scanSwitchedOn"), { undo: () => api.run.printForScanning(file, false) });
    });
  if (!scan && kind === "set") return null;
  return (
    <>
      <div class={scan ? "print-notice calm" : "print-notice"}>
        <Icon of={ScanLine} />
        <p>
          <b>{say(scan ? "scanOn" : "scanOff")}</b> {say(scan ? "scanOnHelp" : "scanOffHelp")}
        </p>
        {!scan && (
          <button type="button" disabled={action.isBusy} onClick={switchOn}>
            {say("scanSwitchOn")}
          </button>
        )}
      </div>
      <Problems problems={action.problems} />
    </>
  );
}

function Tick(props: { text: string; help: string; checked: boolean; onChange(checked: boolean): void }) {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <span>
        {props.text} <span class="quiet">{props.help}</span>
      </span>
    </label>
  );
}

interface Props {
  overview: Overview;
  /** The one to print again. */
  printing?: PrintingView;
  /** The files of the classes that have papers already. */
  served?: (string | undefined)[];
  onPrint(form: Form): Promise<unknown>;
}

/** Whom to print for, and how. */
export function PrintForm({ overview, printing, served = [], onPrint }: Props) {
  const action = useAction();
  const { data: classes } = useData(() => api.classes.list());
  const waiting = classes?.filter(({ file, size }) => size && !served.includes(file)) ?? [];
  const [chosen, setChosen] = useState<{ isNumbered?: boolean; file?: string }>({
    isNumbered: printing?.isNumbered,
    file: printing?.class?.file,
  });
  const [count, setCount] = useState(String(printing?.copies.length ?? 30));
  const [isShort, setShort] = useState(printing?.choices.keys === "short");
  const [large, setLarge] = useState(printing?.choices.large ?? false);
  if (!classes) return null;

  const { isNumbered = false, file = !printing && waiting.length === 1 ? waiting[0]?.file : undefined } =
    chosen;
  const isMakeUp = printing?.sitting !== undefined;
  const same = printing && (isMakeUp || !printing.isNumbered) ? printing.copies.length : undefined;
  const classSize = classes.find((each) => each.file === file)?.size;
  const size = isMakeUp ? same : isNumbered ? isCount(count) && Number(count) : file ? classSize : same;
  const who = isMakeUp ? {} : isNumbered ? { copies: Number(count) } : { class: file };
  const form: Form = { ...who, keys: isShort ? "short" : "full", large };
  return (
    <div class="stack print-form">
      {!isMakeUp && (
        <>
          <fieldset class="segments" aria-label={say("who")}>
            {[false, true].map((each) => (
              <button
                type="button"
                aria-pressed={each === isNumbered}
                onClick={() => setChosen({ file, isNumbered: each })}
              >
                {say(each ? "numbered" : "named")}
              </button>
            ))}
          </fieldset>
          {isNumbered ? (
            <CountField label={say("count")} value={count} onInput={setCount} />
          ) : (
            <ClassPicker
              value={file}
              none={same ? say("sameStudents", { n: same }) : undefined}
              onChange={(picked) => setChosen({ isNumbered, file: picked })}
            />
          )}
          <p class="quiet small">
            {say(isNumbered ? "numberedHelp" : file && served.includes(file) ? "servedHelp" : "namedHelp")}
          </p>
        </>
      )}
      <div>
        <Tick text={say("shortKeys")} help={say("shortKeysHelp")} checked={isShort} onChange={setShort} />
        <Tick text={say("allLarge")} help={say("largeHelp")} checked={large} onChange={setLarge} />
      </div>
      <Scanning {...overview} />
      <Problems problems={action.problems} />
      <div class="actions">
        <button
          type="button"
          class="primary"
          disabled={!size || action.isBusy}
          onClick={() => action.run(() => onPrint(form))}
        >
          <Icon of={Printer} />
          {size ? say("make", { n: size }) : say("makeSome")}
        </button>
        {!size && (
          <span class="quiet small">
            {isNumbered ? say("needsCount", { most: LIMITS.copies }) : say("needsClass")}
          </span>
        )}
      </div>
    </div>
  );
}
