import type { IconNode } from "lucide";
import { h } from "preact";

export function Icon({ of, class: kind = "" }: { of: IconNode; class?: string }) {
  return (
    <svg class={`icon ${kind}`} viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

/** A button that shows only its icon. */
export function IconButton(props: { icon: IconNode; label: string; disabled?: boolean; onClick(): unknown }) {
  const { icon, label, ...rest } = props;
  return (
    <button type="button" class="plain" aria-label={label} title={label} {...rest}>
      <Icon of={icon} />
    </button>
  );
}
