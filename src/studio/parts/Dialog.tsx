import { X } from "lucide";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../../wording/studio/app.ts";
import { IconButton } from "./Icon.tsx";

interface Props {
  title: string;
  /** Without it, only the dialog's own buttons lead on. */
  onClose?(): void;
  isWide?: boolean;
  children: ComponentChildren;
}

/** It is open for as long as it is rendered. The focus starts in its first field, where typing replaces the text. */
export function Dialog({ title, onClose, isWide, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    const first = dialog?.querySelector<HTMLElement>("input:not([hidden]), select, textarea");
    first?.focus();
    if (first instanceof HTMLInputElement && first.type === "text") first.select();
    return () => dialog?.close();
  }, []);
  const onCancel = (event: Event) => {
    // A file chooser inside it sends this event too.
    if (event.target !== ref.current) return;
    event.preventDefault();
    onClose?.();
  };
  return (
    <dialog ref={ref} class={isWide ? "dialog wide" : "dialog"} aria-label={title} onCancel={onCancel}>
      <div class="actions apart">
        <h2>{title}</h2>
        {onClose && <IconButton icon={X} label={say("close")} onClick={onClose} />}
      </div>
      {children}
    </dialog>
  );
}
