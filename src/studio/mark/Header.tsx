import { ChevronLeft } from "lucide";
import { useState } from "preact/hooks";
import { say } from "../../wording/studio/mark.ts";
import { address } from "../app/address.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { Icon } from "../parts/Icon.tsx";
import { Problems } from "../parts/Problems.tsx";
import { KeyButton } from "./controls.tsx";
import type { Marking } from "./marking.ts";
import { Meter } from "./Progress.tsx";

const HELP = {
  helpPoints: "F H N",
  helpDigits: "0–9 P",
  helpType: "T",
  helpComment: "C",
  helpEnter: "Enter",
  helpGrid: "B",
  helpStep: "← →",
  helpScroll: "↑ ↓",
  helpQueue: "[ ]",
  helpUndo: "U",
  helpClear: "X",
  helpKeep: "Y",
  helpWhole: "W",
  helpNames: "V",
};

function Help({ marker }: { marker: string }) {
  return (
    <>
      <dl class="mark-help">
        {Object.entries(HELP).map(([word, keys]) => (
          <>
            <dt>
              {keys.split(" ").map((key) => (
                <kbd>{key}</kbd>
              ))}
            </dt>
            <dd>{say(word as keyof typeof HELP)}</dd>
          </>
        ))}
      </dl>
      <p class="quiet">{say("helpSaved", { marker })}</p>
    </>
  );
}

export function Header({ marking }: { marking: Marking }) {
  const { title, results, notes, marker, open, total } = marking.overview;
  const [dialog, setDialog] = useState<"notes" | "keys">();
  const undo = async () => marking.tell(say((await marking.undo()) ? "undone" : "nothingToUndo"));
  return (
    <div class="mark-header">
      <a class="button plain" href={address("mark")} aria-label={say("allWork")} title={say("allWork")}>
        <Icon of={ChevronLeft} />
      </a>
      <h1>{title}</h1>
      <Meter open={open} total={total} />
      <p class="quiet small">{open > 0 ? say("toDo", { open, total }) : say("nothingWaits")}</p>
      {open === 0 && results && (
        <a class="small" href={results}>
          {say("toResults")}
        </a>
      )}
      <div class="mark-tools">
        {notes.length > 0 && (
          <KeyButton press="m" work={() => setDialog("notes")} class="plain mark-notes">
            {say("notesCount", { n: notes.length })}
          </KeyButton>
        )}
        <KeyButton press="u" work={undo} class="plain">
          {say("undo")}
        </KeyButton>
        <KeyButton press="v" work={() => marking.toggleNames()} class="plain">
          {say(marking.showsNames ? "hideNames" : "showNames")}
        </KeyButton>
        <KeyButton press="?" work={() => setDialog("keys")} class="plain">
          {say("keys")}
        </KeyButton>
      </div>
      {dialog && (
        <Dialog title={say(dialog)} onClose={() => setDialog(undefined)}>
          {dialog === "keys" ? (
            <Help marker={marker} />
          ) : (
            notes.map((note) => <Problems problems={[note]} isMild />)
          )}
        </Dialog>
      )}
    </div>
  );
}
