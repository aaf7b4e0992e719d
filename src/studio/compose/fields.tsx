import type { ComponentChildren, InputHTMLAttributes } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../wording/studio/compose.ts";

interface Props {
  label: string;
  help?: string;
  value?: string;
  /** Undefined where the field is empty. */
  onChange(value: string | undefined): void;
}

interface TextProps extends Props, Pick<InputHTMLAttributes, "placeholder" | "inputMode"> {
  rows?: number;
  type?: "date" | "time";
  disabled?: boolean;
  /** The text as the file takes it, or undefined where it cannot. */
  parse?(text: string): string | undefined;
}

function Field({ label, help, children }: Pick<Props, "label" | "help"> & { children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: it is the child
    <label class="field">
      <span>{label}</span>
      {children}
      {help && <small>{help}</small>}
    </label>
  );
}

/** The file gets each text that it can take. The field shows what was typed until it is left, or the file changes. */
export function TextField(props: TextProps) {
  const { label, help, value = "", onChange, rows, parse = (text) => text, ...rest } = props;
  const [typed, setTyped] = useState<{ text: string; over: string; isWrong: boolean }>();
  const own = typed?.over === value ? typed : undefined;
  const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement | HTMLTextAreaElement }) => {
    const text = currentTarget.value;
    const kept = (rows ? text.replace(/^\n+|\s+$/g, "") : text.trim()).normalize("NFC");
    const parsed = currentTarget.validity.badInput ? undefined : kept && parse(kept);
    setTyped({ text, over: parsed ?? value, isWrong: parsed === undefined });
    if (parsed !== undefined && parsed !== value) onChange(parsed || undefined);
  };
  const shared = {
    value: own?.text ?? value,
    "aria-invalid": own?.isWrong,
    onInput,
    onBlur: () => setTyped(undefined),
  };
  return (
    <Field label={label} help={help}>
      {rows ? (
        <textarea rows={rows} dir="auto" placeholder={rest.placeholder} {...shared} />
      ) : (
        <input {...(rest as InputHTMLAttributes)} {...shared} />
      )}
    </Field>
  );
}

export const wholeUpTo = (most: number) => (text: string) =>
  /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most ? String(Number(text)) : undefined;

/** With a decimal comma too. */
export const asPoints = (text: string) =>
  /^(\d{1,6}([.,]\d{0,2})?|[.,]\d{1,2})$/.test(text) ? String(Number(text.replace(",", "."))) : undefined;

/** A value that the file has, and that is none of the options, is offered too. */
export function Choice({ label, help, value = "", options, onChange }: Props & { options: string[][] }) {
  return (
    <Field label={label} help={help}>
      <select value={value} onChange={(event) => onChange(event.currentTarget.value || undefined)}>
        {!options.some(([each]) => each === value) && <option>{value}</option>}
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text ?? each}
          </option>
        ))}
      </select>
    </Field>
  );
}

const PATTERNS = {
  spacePlain: "",
  spaceLines: " lines",
  spaceGrid: " grid",
  spaceDots: " dots",
  spaceAxes: " axes",
};
const SPACES = [
  ["", say("automatic")],
  ["0", say("noSpace")],
  ...Object.entries(PATTERNS).flatMap(([words, pattern]) =>
    (pattern === " axes" ? [6, 8, 12] : [2, 3, 4, 6, 8, 12, 18]).map((n) => [
      `${n}cm${pattern}`,
      say(words as keyof typeof PATTERNS, { n }),
    ]),
  ),
];

export function SpaceChoice(props: Omit<Props, "label">) {
  return <Choice label={say("space")} options={SPACES} {...props} />;
}

export function Tick(props: {
  label: string;
  help: string;
  value?: boolean;
  onChange(value: boolean): void;
}) {
  return (
    <label class="compose-tick">
      <input
        type="checkbox"
        checked={props.value ?? false}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <span>
        {props.label}
        <small class="quiet">{props.help}</small>
      </span>
    </label>
  );
}
