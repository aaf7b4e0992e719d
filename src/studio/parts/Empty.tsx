import type { IconNode } from "lucide";
import type { ComponentChildren } from "preact";
import { Icon } from "./Icon.tsx";

/** In place of a list with nothing in it. It says what to do, and its children are the buttons that do it. */
export function Empty(props: { icon: IconNode; title: string; text: string; children?: ComponentChildren }) {
  return (
    <div class="empty">
      <Icon of={props.icon} />
      <h2>{props.title}</h2>
      <p class="quiet">{props.text}</p>
      <div class="actions">{props.children}</div>
    </div>
  );
}
