// Buttons, fields and forms that a key reaches, and that act in turn.
import type { ComponentChildren, InputHTMLAttributes, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { inTurn, useKeys, type Work } from "./presses.ts";

const KEY_NAMES: Record<string, string> = { ArrowLeft: "←", ArrowRight: "→" };

export const short = (points: number) => String(Number(points.toFixed(2)));

/** `2`, `-0.5`, `+1,5`. NaN for any other text. */
export function numberIn(text: string): number {
  const plain = text.trim().replace(",", ".").replace(/^[−–]/, "-");
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : Number.NaN;
}

function Cap({ of }: { of?: string }) {
  if (!of) return null;
  // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a kbd takes no focus
  return <kbd aria-hidden="true">{KEY_NAMES[of] ?? (of.length > 1 ? of : of.toUpperCase())}</kbd>;
}

interface ButtonProps {
  press?: string;
  work: Work;
  class?: string;
  title?: string;
  /** Both halves of a double click count. Elsewhere the second would meet the next student's button. */
  repeats?: boolean;
  "aria-label"?: string;
  "aria-pressed"?: boolean;
  "aria-current"?: boolean;
  children: ComponentChildren;
}

export function KeyButton({ press, work, repeats, children, ...rest }: ButtonProps) {
  useKeys(press ? { [press]: work } : {});
  return (
    <button
      type="button"
      aria-keyshortcuts={press}
      // Enter is for going on, and must not press again what was last clicked.
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ detail }) => (detail < 2 || repeats) && inTurn(work)}
      {...rest}
    >
      <Cap of={press} />
      {children}
    </button>
  );
}

export type InputRef = RefObject<HTMLInputElement | null>;

export const useInput = (): InputRef => useRef<HTMLInputElement>(null);
export const textIn = (input: InputRef) => input.current?.value.trim() ?? "";

export interface FieldProps {
  press?: string;
  label: string;
  input: InputRef;
  /** It starts with the focus. */
  isActive?: boolean;
  isWide?: boolean;
  attributes?: InputHTMLAttributes<HTMLInputElement>;
}

/** The input itself holds the text, so that presses that waited can be put into it. */
export function Field({ press, label, input, isActive, isWide, attributes }: FieldProps) {
  const enter = () => {
    input.current?.focus();
    input.current?.select();
  };
  useKeys(press ? { [press]: enter } : {});
  useLayoutEffect(() => {
    if (isActive) enter();
  }, []);
  return (
    <label class={isWide ? "mark-field wide" : "mark-field"}>
      <span>
        <Cap of={press} />
        {label}
      </span>
      <input
        ref={input}
        autocomplete="off"
        spellcheck={false}
        dir="auto"
        maxLength={200}
        data-is-active={isActive || undefined}
        {...attributes}
      />
    </label>
  );
}

/** Enter in any of its fields submits it. */
export function Form(props: { class?: string; submit: Work; children: ComponentChildren }) {
  const onSubmit = (event: Event) => {
    event.preventDefault();
    inTurn(props.submit);
  };
  return (
    <form class={props.class} onSubmit={onSubmit}>
      {props.children}
      <button type="submit" hidden />
    </form>
  );
}

export function Warning({ children }: { children: ComponentChildren }) {
  return <div class="mark-warning">{children}</div>;
}

export function Warnings({ of }: { of: string[] }) {
  return (
    <>
      {of.map((text) => (
        <Warning>{text}</Warning>
      ))}
    </>
  );
}

/** Only for what our renderers made of the exercise. Students' and markers' text never comes this way. */
export function Rendered({ html, ...rest }: { html: string; class?: string }) {
  return <div dangerouslySetInnerHTML={{ __html: html }} {...rest} />;
}
