import { useState } from "preact/hooks";
import { say } from "../../wording/studio/classes.ts";
import { api, upload } from "../app/api.ts";
import { useAction, useData } from "../app/data.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { DropZone } from "../parts/DropZone.tsx";
import { FormDialog } from "../parts/FormDialog.tsx";
import { Problems } from "../parts/Problems.tsx";
import { toast } from "../parts/Toasts.tsx";
import { ColumnChoices, type Preview } from "./ColumnChoices.tsx";
import type { Source } from "./calls.ts";
import { StudentTable } from "./StudentTable.tsx";

const MOST_NAMED = 8;

interface Props {
  /** The name of a class. Without it, the list becomes a new one. */
  replaces?: string;
  onKept?(kept: { name: string; file: string }): void;
  onClose(): void;
}

function Changes({ preview: { joining, leaving, size } }: { preview: Preview }) {
  const told = (kind: "joining" | "leaving", all: string[]) =>
    all.length > 0 && (
      <p>
        {say(kind, {
          n: all.length,
          names: all.slice(0, MOST_NAMED).join("; ") + (all.length > MOST_NAMED ? "; …" : ""),
        })}
      </p>
    );
  return (
    <div role="status">
      {told("joining", joining)}
      {told("leaving", leaving)}
      {joining.length + leaving.length === 0 && <p>{say("sameStudents")}</p>}
      {joining.length === size && leaving.length > 0 && <Problems isMild problems={[say("allNewIds")]} />}
    </div>
  );
}

function Reading(props: Props & { title: string; first: Source; firstName: string; onBack(): void }) {
  const { replaces, onKept, onClose, onBack } = props;
  const [source, setSource] = useState(props.first);
  const [name, setName] = useState(props.firstName);
  const { data, problems } = useData(
    async () => ({ ...(await api.classes.preview(source)), source }),
    [source],
  );
  const isReady = data?.source === source && data.size > 0 && !problems;
  const submit = async () => {
    if (replaces === undefined) {
      const kept = await api.classes.create(name, source);
      return onKept?.(kept);
    }
    const id = await api.classes.replace(replaces, source);
    toast(say("replaced", { name: replaces }), { undo: () => api.classes.restore(id, replaces) });
  };
  const inRows = data?.problems.map(({ line, message, hint }) => ({
    message: line ? say("atRow", { line, message }) : message,
    hint,
  }));
  return (
    <FormDialog
      isWide
      title={props.title}
      action={data?.size ? say("keep", { n: data.size }) : say("keepNone")}
      isDisabled={!isReady}
      onSubmit={submit}
      onClose={onClose}
      other={
        <button type="button" onClick={onBack}>
          {say("back")}
        </button>
      }
    >
      <div class="classes-reading">
        <div class="stack">
          {replaces === undefined && (
            <label class="field">
              <span>{say("className")}</span>
              <input
                required
                value={name}
                placeholder={say("classNameExample")}
                onInput={(event) => setName(event.currentTarget.value)}
              />
            </label>
          )}
          {data && (
            <ColumnChoices
              source={source}
              preview={data}
              onChange={(changes) => setSource({ ...source, ...changes })}
            />
          )}
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
        <section class="stack classes-read" tabIndex={0} aria-label={say("students", { n: data?.size ?? 0 })}>
          <Problems problems={problems ?? inRows} />
          {!!data?.unknownNeeds.length && (
            <Problems isMild problems={[say("unknownNeeds", { words: data.unknownNeeds.join("; ") })]} />
          )}
          {!!data?.size && !problems && (
            <>
              {replaces !== undefined && <Changes preview={data} />}
              <StudentTable students={data.students} />
              {data.size > data.students.length && (
                <p class="quiet">{say("moreStudents", { n: data.size - data.students.length })}</p>
              )}
            </>
          )}
        </section>
      </div>
    </FormDialog>
  );
}

/** Takes a class list that is dropped or pasted, shows how it was read, and keeps it. */
export function ListDialog(props: Props) {
  const { replaces, onClose } = props;
  const [chosen, setChosen] = useState<{ first: Source; firstName: string }>();
  const [text, setText] = useState("");
  const action = useAction();
  const title = replaces === undefined ? say("add") : say("replaceTitle", { name: replaces });
  if (chosen) return <Reading {...props} {...chosen} title={title} onBack={() => setChosen(undefined)} />;
  const take = (file: File, firstName: string, isTyped?: boolean) =>
    action.run(async () => {
      const first = { file: await upload(file), isTyped, replaces };
      await api.classes.preview(first);
      setChosen({ first, firstName });
    });
  return (
    <Dialog title={title} onClose={onClose}>
      <DropZone
        text={say("drop")}
        disabled={action.isBusy}
        onFiles={([file]) => file && take(file, file.name.replace(/\.\w+$/, ""))}
      />
      <label class="field">
        <span>{say("paste")}</span>
        <textarea rows={7} value={text} onInput={(event) => setText(event.currentTarget.value)} />
        <small>{say("pasteHelp")}</small>
      </label>
      <Problems problems={action.problems} />
      <div class="actions end">
        <button
          type="button"
          class="primary"
          disabled={!text.trim() || action.isBusy}
          onClick={() => take(new File([text], say("pasted")), "", !text.includes("\t"))}
        >
          {say("next")}
        </button>
      </div>
    </Dialog>
  );
}
