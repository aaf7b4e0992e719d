import type { ComponentChildren } from "preact";
import { say } from "../../wording/studio/app.ts";
import { useAction } from "../app/data.ts";
import { Dialog } from "./Dialog.tsx";
import { Problems } from "./Problems.tsx";

interface Props {
  title: string;
  /** On the button that submits. */
  action: string;
  isWide?: boolean;
  isDisabled?: boolean;
  /** Buttons in place of Cancel. */
  other?: ComponentChildren;
  onSubmit(): unknown;
  onClose(): void;
  children: ComponentChildren;
}

/** It closes once `onSubmit` has succeeded, and shows why it has not. */
export function FormDialog({ action: label, isDisabled, other, onSubmit, children, ...dialog }: Props) {
  const action = useAction();
  const submit = (event: Event) => {
    event.preventDefault();
    void action.run(async () => {
      await onSubmit();
      dialog.onClose();
    });
  };
  return (
    <Dialog {...dialog}>
      <form class="stack" onSubmit={submit}>
        {children}
        <Problems problems={action.problems} />
        <div class="actions end">
          {other ?? (
            <button type="button" onClick={dialog.onClose}>
              {say("cancel")}
            </button>
          )}
          <button type="submit" class="primary" disabled={isDisabled || action.isBusy}>
            {label}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
