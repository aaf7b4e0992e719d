// Edits that the studio makes for the teacher. Each is one step of the editor's history.
import { isolateHistory } from "@codemirror/commands";
import { ChangeSet, type EditorState, type TransactionSpec } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";

export interface Change {
  from: number;
  to?: number;
  insert?: string;
  /** The cursor goes to its end. */
  takesCursor?: boolean;
}

/** Each edit sees the text and the cursor that the ones before it have left. So many characters after that are selected. */
export type Edit = (text: string, cursor: number, selected: number) => Change | undefined;

export function transactionOf(state: EditorState, edits: Edit[]): TransactionSpec {
  let [doc, cursor] = [state.doc, state.selection.main.from];
  const selected = state.selection.main.to - cursor;
  let changes = ChangeSet.empty(doc.length);
  for (const edit of edits) {
    const change = edit(doc.toString(), cursor, selected);
    if (!change) continue;
    const step = ChangeSet.of(change, doc.length);
    cursor = change.takesCursor
      ? change.from + (change.insert?.length ?? 0)
      : step.mapPos(cursor, cursor > 0 ? 1 : -1);
    [doc, changes] = [step.apply(doc), changes.compose(step)];
  }
  return { changes, selection: { anchor: cursor }, annotations: isolateHistory.of("full") };
}

export function apply(view: EditorView, edits: Edit[]): void {
  view.dispatch({ ...transactionOf(view.state, edits), scrollIntoView: true });
  // A dialog that is closing still holds the focus.
  setTimeout(() => view.focus());
}

/** Only the stretch that differs, so that the cursor stays where it was. */
export function difference(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  let [from, tail] = [0, 0];
  while (from < shorter && before[from] === after[from]) from++;
  while (tail < shorter - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

export function goToLine(view: EditorView, number: number): void {
  const { to } = view.state.doc.line(Math.min(number, view.state.doc.lines));
  view.dispatch({ selection: { anchor: to }, scrollIntoView: true });
  view.focus();
}
