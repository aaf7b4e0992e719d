// How far the marking is: each question in a list, and the class as a strip.
import { Check } from "lucide";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../../wording/studio/mark.ts";
import { Icon } from "../parts/Icon.tsx";
import { KeyButton } from "./controls.tsx";
import type { Marking } from "./marking.ts";
import { inTurn } from "./presses.ts";

/** More cells than this leave no room for gaps. */
const MOST_APART = 120;

export function Meter({ open, total }: { open: number; total: number }) {
  const share = String(total > 0 ? 1 - open / total : 1);
  return <i class={open > 0 ? "mark-meter" : "mark-meter is-done"} style={{ "--share": share }} />;
}

export function QueueList({ marking }: { marking: Marking }) {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    list.current?.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  }, [marking.queue]);
  return (
    <nav class="mark-queues" aria-label={say("queues")}>
      <ol ref={list}>
        {marking.overview.queues.map(({ id, number, title, total, open }) => (
          <li key={id}>
            <KeyButton
              work={() => marking.go({ queue: id })}
              aria-current={id === marking.queue}
              title={title}
            >
              {number && <b>{number}</b>}
              <span>{title}</span>
              <small title={say("queueCount", { open, total })}>
                {open > 0 ? open : <Icon of={Check} class="right" />}
              </small>
              <Meter open={open} total={total} />
            </KeyButton>
          </li>
        ))}
      </ol>
    </nav>
  );
}

export function ClassStrip({ marking }: { marking: Marking }) {
  const { index, queue, overview } = marking;
  const { entries } = overview;
  const onClick = ({ currentTarget, target }: MouseEvent & { currentTarget: HTMLElement }) => {
    const entry = entries[[...currentTarget.children].indexOf(target as Element)];
    if (entry) inTurn(() => marking.go({ queue, id: entry.id }));
  };
  return (
    <div
      class={entries.length > MOST_APART ? "mark-strip is-crowded" : "mark-strip"}
      aria-hidden="true"
      onClick={onClick}
    >
      {entries.map(({ state }, place) => (
        <i class={`is-${state}${place === index ? " is-current" : ""}`} />
      ))}
    </div>
  );
}
