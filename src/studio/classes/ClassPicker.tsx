import { Plus } from "lucide";
import { useState } from "preact/hooks";
import { say } from "../../wording/studio/classes.ts";
import { api } from "../app/api.ts";
import { useData } from "../app/data.ts";
import { Icon } from "../parts/Icon.tsx";
import { ListDialog } from "./ListDialog.tsx";

interface Props {
  /** A roster's path in the course, such as `classes/9B.csv`. */
  value?: string;
  onChange(file: string | undefined): void;
  label?: string;
  /** What choosing no class means, where that is a choice. */
  none?: string;
  disabled?: boolean;
}

/** Chooses among the classes, and adds one without leaving the screen. Keep it out of a `form`, as it has its own. */
export function ClassPicker({ value, onChange, label = say("pickerLabel"), none, disabled }: Props) {
  const { data: classes = [] } = useData(() => api.classes.list());
  const [isAdding, setAdding] = useState(false);
  return (
    <div class="classes-picker">
      <label class="field">
        <span>{label}</span>
        <select
          value={value ?? ""}
          disabled={disabled}
          onChange={(event) => onChange(event.currentTarget.value || undefined)}
        >
          {(none || !value) && <option value="">{none ?? say("pickerChoose")}</option>}
          {value && !classes.some(({ file }) => file === value) && <option>{value}</option>}
          {classes.map(({ name, file, size }) => (
            <option key={file} value={file} disabled={!size}>
              {size === undefined ? `${name} (${say("unreadable")})` : say("pickerOption", { name, n: size })}
            </option>
          ))}
        </select>
      </label>
      <button type="button" disabled={disabled} onClick={() => setAdding(true)}>
        <Icon of={Plus} />
        {say("add")}
      </button>
      {isAdding && <ListDialog onClose={() => setAdding(false)} onKept={({ file }) => onChange(file)} />}
    </div>
  );
}
