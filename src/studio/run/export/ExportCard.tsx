import { TriangleAlert } from "lucide";
import { useState } from "preact/hooks";
import { DEFAULT_VARIANTS, EXPORT_LIMITS } from "../../../export/limits.ts";
import type { ExportNote } from "../../../export/target.ts";
import { say } from "../../../wording/studio/export.ts";
import { api } from "../../app/api.ts";
import { useAction, useTask } from "../../app/data.ts";
import { Download, downloadWhenDone } from "../../parts/Download.tsx";
import { Icon } from "../../parts/Icon.tsx";
import { Problems } from "../../parts/Problems.tsx";
import { TaskProgress } from "../../parts/TaskProgress.tsx";
import { timeText } from "../../parts/time-text.ts";
import type { Overview } from "../overview/calls.ts";
import type { ExportChoices } from "./calls.ts";

const PLATFORMS = ["moodle", "qti", "scorm", "docx"] as const;

function Note({ text, lines, hint, isWarning }: ExportNote) {
  return (
    <div class={isWarning ? "export-note unsure" : "export-note"}>
      {isWarning && <Icon of={TriangleAlert} />}
      <div>
        <p>{text}</p>
        {lines && (
          <ul>
            {lines.map((line) => (
              <li>{line}</li>
            ))}
          </ul>
        )}
        {hint && <p class="small">{hint}</p>}
      </div>
    </div>
  );
}

export function ExportCard({ overview: { kind, name, problems } }: { overview: Overview }) {
  const task = useTask<typeof api.run.exportTo>(`export ${kind} ${name}`);
  const action = useAction();
  const [to, setTo] = useState<ExportChoices["to"]>(task?.result?.choices.to ?? "moodle");
  const isWord = to === "docx";
  const [versions, setVersions] = useState(String((isWord && task?.result?.choices.variants) || 1));
  const [variants, setVariants] = useState(
    String((!isWord && task?.result?.choices.variants) || DEFAULT_VARIANTS),
  );
  const [split, setSplit] = useState(Boolean(task?.result?.choices.split));
  const [isFixed, setFixed] = useState(to === "scorm" && Boolean(task?.result?.choices.variants));
  const canSplit = to === "moodle" || to === "qti";
  const hasVariants = to !== "scorm" || isFixed;
  const result = task?.result?.choices.to === to ? task.result : undefined;
  const onSubmit = (event: Event) => {
    event.preventDefault();
    const choices = {
      to,
      variants: hasVariants ? Number(isWord ? versions : variants) : undefined,
      split: canSplit && split,
    };
    void action.run(() => api.run.exportTo(kind, name, choices).then(downloadWhenDone));
  };
  return (
    <section class="card export-card" aria-label={say("heading")}>
      <div class="actions apart">
        <h2>{say("heading")}</h2>
        <fieldset class="segments" aria-label={say("platform")}>
          {PLATFORMS.map((each) => (
            <button key={each} type="button" aria-pressed={each === to} onClick={() => setTo(each)}>
              {say(each)}
            </button>
          ))}
        </fieldset>
      </div>
      <p class="quiet">{say(`${to}Help`)}</p>
      {to === "scorm" && kind === "exam" && <Problems problems={[say("examInScorm")]} isMild />}
      <form class="actions" onSubmit={onSubmit}>
        <button type="submit" disabled={Boolean(problems) || action.isBusy || task?.state === "running"}>
          {say(`${to}Export`)}
        </button>
        {to === "scorm" && (
          <label class="tick">
            <input type="checkbox" checked={isFixed} onChange={() => setFixed(!isFixed)} />
            {say("fixed")}
          </label>
        )}
        {hasVariants && (
          <label class="tick">
            <input
              type="number"
              required
              min={1}
              max={isWord ? EXPORT_LIMITS.versions : EXPORT_LIMITS.variants}
              value={isWord ? versions : variants}
              onInput={({ currentTarget }) => (isWord ? setVersions : setVariants)(currentTarget.value)}
            />
            {say(isWord ? "versions" : "variants")}
          </label>
        )}
        {canSplit && (
          <label class="tick">
            <input type="checkbox" checked={split} onChange={() => setSplit(!split)} />
            {say("split", { platform: say(to) })}
          </label>
        )}
      </form>
      <Problems problems={action.problems} />
      <TaskProgress task={task} />
      {task && result && (
        <div class="stack export-result">
          <div class="actions">
            <Download
              task={task}
              file={result.file}
              size={result.size}
              label={result.file.split("/").at(-1) ?? ""}
            />
            <p role="status">{say("exported", { summary: result.summary, time: timeText(result.time) })}</p>
          </div>
          {result.notes.map((note) => (
            <Note {...note} />
          ))}
        </div>
      )}
    </section>
  );
}
