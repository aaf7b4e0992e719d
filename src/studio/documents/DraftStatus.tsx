import { Check, LoaderCircle, TriangleAlert } from "lucide";
import { useEffect } from "preact/hooks";
import { say } from "../../wording/studio/app.ts";
import { revision } from "../app/api.ts";
import { useSignal } from "../app/signal.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { Icon } from "../parts/Icon.tsx";
import { toast } from "../parts/Toasts.tsx";
import { conflicts, type Draft, type DraftState, draftOf } from "./draft.ts";

/** The file's text as it is edited. It follows changes from elsewhere. Show a `DraftStatus` for it. */
export function useDraft(file: string): [DraftState, Draft] {
  const draft = draftOf(file);
  const now = useSignal(revision);
  useEffect(() => {
    if (draft.value.isSaved || draft.value.theirs !== undefined) void draft.sync();
  }, [draft, now]);
  return [useSignal(draft), draft];
}

function Version({ title, text, other }: { title: string; text: string; other: string }) {
  const shared = new Set(other.split("\n"));
  return (
    <section>
      <h3>{title}</h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <pre tabIndex={0}>
        {text.split("\n").map((line) => (shared.has(line) ? `${line}\n` : <mark>{`${line}\n`}</mark>))}
      </pre>
    </section>
  );
}

function Conflict({ draft }: { draft: Draft }) {
  const { text = "", theirs } = useSignal(draft);
  if (theirs === undefined) return null;
  const keep = async (kept: string, lost: string) => {
    await draft.resolve(kept);
    toast(say("conflictEnded"), { undo: () => draft.edit(lost) });
  };
  return (
    <Dialog title={say("conflict", { file: draft.file })} isWide>
      <p>{say(theirs === null ? "conflictGone" : "conflictHelp")}</p>
      <div class="versions">
        <Version title={say("yours")} text={text} other={theirs ?? text} />
        {theirs !== null && <Version title={say("theirs")} text={theirs} other={text} />}
      </div>
      <div class="actions end">
        {theirs !== null && (
          <button type="button" onClick={() => keep(theirs, text)}>
            {say("keepTheirs")}
          </button>
        )}
        <button type="button" class="primary" onClick={() => keep(text, theirs ?? text)}>
          {say("keepYours")}
        </button>
      </div>
    </Dialog>
  );
}

/** Shows both versions, on whichever screen the teacher is by then. */
export function Conflicts() {
  const [draft] = useSignal(conflicts);
  return draft ? <Conflict key={draft.file} draft={draft} /> : null;
}

/** Says whether the file is saved. */
export function DraftStatus({ draft }: { draft: Draft }) {
  const { isSaved, problems } = useSignal(draft);
  const cause = problems?.map(({ message, hint }) => [message, hint].filter(Boolean).join(". ")).join(" ");
  return (
    <span class={`draft-status ${cause ? "wrong" : "quiet"}`} role={cause ? "alert" : undefined}>
      <Icon of={cause ? TriangleAlert : isSaved ? Check : LoaderCircle} />
      {cause ? (isSaved ? cause : say("notSaved", { cause })) : say(isSaved ? "saved" : "saving")}
    </span>
  );
}
