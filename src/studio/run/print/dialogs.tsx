import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { isMaster } from "../../../exam/versions.ts";
import { say } from "../../../wording/studio/run-print.ts";
import { api, fileAddress } from "../../app/api.ts";
import { useAction } from "../../app/data.ts";
import { Dialog } from "../../parts/Dialog.tsx";
import { FormDialog } from "../../parts/FormDialog.tsx";
import { Problems } from "../../parts/Problems.tsx";
import { matcher } from "../../parts/search.ts";
import type { Overview } from "../overview/calls.ts";
import { Download } from "./Download.tsx";
import { CountField, PrintForm } from "./PrintForm.tsx";
import type { PaperView, PrintingView } from "./printings.ts";

export interface DialogProps {
  overview: Overview;
  printing: PrintingView;
  onClose(): void;
}

export function ownerOf({ id, name, version }: Pick<PaperView, "id" | "name" | "version">): string {
  if (isMaster({ id, name, version })) return say("versionCalled", { version: id });
  return name === undefined ? say("copy", { id }) : name || id;
}

/** Gives a search field where the list is long, and the papers that it finds. */
function useSearch(copies: PaperView[]): [ComponentChildren, PaperView[]] {
  const [text, setText] = useState("");
  const matches = matcher(text);
  const field = copies.length > 10 && (
    <input
      type="search"
      aria-label={say("find")}
      placeholder={say("find")}
      onInput={(event) => setText(event.currentTarget.value)}
      onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
    />
  );
  return [field, copies.filter((copy) => matches(`${ownerOf(copy)} ${copy.id} ${copy.code}`))];
}

export function LateDialog({ overview, printing, onClose }: DialogProps) {
  const [student, setStudent] = useState({ id: "", name: "" });
  const [count, setCount] = useState("1");
  const { isNumbered, class: own } = printing;
  return (
    <FormDialog
      title={say(isNumbered ? "more" : "late")}
      action={isNumbered && Number(count) !== 1 ? say("makeSome") : say("makeOne")}
      onSubmit={() => api.run.printMore(overview, printing.id, isNumbered ? Number(count) : [student])}
      onClose={onClose}
    >
      <p class="quiet">
        {isNumbered ? say("moreHelp") : own ? say("lateInClassHelp", own) : say("lateHelp")}
      </p>
      {isNumbered ? (
        <CountField label={say("moreCount")} value={count} onInput={setCount} />
      ) : (
        (["name", "id"] as const).map((part) => (
          <label class="field">
            <span>{say(part)}</span>
            <input
              required={part === "name"}
              maxLength={200}
              value={student[part]}
              onInput={(event) => setStudent({ ...student, [part]: event.currentTarget.value })}
            />
            {part === "id" && <small>{say("idHelp")}</small>}
          </label>
        ))
      )}
    </FormDialog>
  );
}

export function MakeUpDialog({ overview, printing, onClose }: DialogProps) {
  const [ids, setIds] = useState<string[]>([]);
  const [count, setCount] = useState("1");
  const [search, found] = useSearch(printing.copies);
  const { isNumbered } = printing;
  const size = isNumbered ? Number(count) : ids.length;
  const toggle = (id: string) => setIds(ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]);
  return (
    <FormDialog
      title={say("makeUp")}
      action={size > 0 ? say("make", { n: size }) : say("makeSome")}
      isDisabled={!(size > 0)}
      onSubmit={() => api.run.printMakeUp(overview, printing.id, isNumbered ? size : ids)}
      onClose={onClose}
    >
      <p class="quiet">
        {say(printing.isMasters ? "makeUpMastersHelp" : isNumbered ? "makeUpNumberedHelp" : "makeUpHelp")}
      </p>
      {isNumbered ? (
        <CountField
          label={say(printing.isMasters ? "versionCount" : "count")}
          value={count}
          onInput={setCount}
        />
      ) : (
        <>
          {search}
          <fieldset class="print-students" aria-label={say("who")}>
            {found.map((copy) => (
              <label key={copy.id} class="tick">
                <input type="checkbox" checked={ids.includes(copy.id)} onChange={() => toggle(copy.id)} />
                {ownerOf(copy)}
                {copy.id !== ownerOf(copy) && <span class="quiet small">{copy.id}</span>}
              </label>
            ))}
            {found.length === 0 && <p class="quiet">{say("nobody")}</p>}
          </fieldset>
        </>
      )}
    </FormDialog>
  );
}

export function SingleDialog({ overview, printing, onClose }: DialogProps) {
  const action = useAction();
  const [search, found] = useSearch(printing.copies);
  const resize = async ({ id, isLarge }: PaperView) =>
    (await action.run(() => api.run.printInSize(overview, printing.id, id, !isLarge))) && onClose();
  return (
    <Dialog title={say("single")} isWide onClose={onClose}>
      <p class="quiet">{say("singleHelp")}</p>
      {search}
      <Problems problems={action.problems} />
      <div class="print-students">
        <table class="table">
          <thead>
            <tr>
              <th>{say("student")}</th>
              <th>{say("code")}</th>
              <th colSpan={2}>{say("files")}</th>
            </tr>
          </thead>
          <tbody>
            {found.map((copy) => (
              <tr key={copy.id}>
                <th scope="row">
                  {ownerOf(copy)} {copy.isLarge && <span class="badge">{say("large")}</span>}
                </th>
                <td>
                  <code>{copy.code}</code>
                </td>
                <td class="print-files">
                  {(["paper", "key"] as const).map((side) => (
                    <Download file={copy[side]} names={[overview.title, ownerOf(copy), say(side)]}>
                      {say(side)}
                    </Download>
                  ))}
                  {copy.data.map((file) => (
                    <a href={fileAddress(file)} download="">
                      {file.split("/").at(-1)}
                    </a>
                  ))}
                </td>
                <td class="number">
                  {!printing.choices.large && !overview.problems && (
                    <button
                      type="button"
                      class="plain small"
                      disabled={action.isBusy}
                      onClick={() => resize(copy)}
                    >
                      {say(copy.isLarge ? "inUsual" : "inLarge")}
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {found.length === 0 && <p class="quiet">{say("nobody")}</p>}
      </div>
    </Dialog>
  );
}

export function AgainDialog({ overview, printing, onClose }: DialogProps) {
  return (
    <Dialog title={say("again")} onClose={onClose}>
      <p class="quiet">{say("againHelp")}</p>
      <PrintForm
        overview={overview}
        printing={printing}
        onPrint={(form) => api.run.printAgain(overview, printing.id, form).then(onClose)}
      />
    </Dialog>
  );
}
