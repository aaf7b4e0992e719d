// What the dialogs ask about an exercise: its title, its name and its folder.
import { useEffect, useRef } from "preact/hooks";
import { say } from "../../wording/studio/write.ts";
import type { Row } from "./calls.ts";

const PRIVATE = /^private(\/|$)/i;

export interface Naming {
  title: string;
  /** Until one is typed, it follows the title. */
  name?: string;
}

export interface Placing {
  /** Without `private/`. */
  folder: string;
  isPrivate: boolean;
}

/** "The area of a triangle" gives `the-area-of-a-triangle`, with a number where that is taken. */
export function nameOf({ title, name }: Naming, others: Row[]): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ["exercise"];
  const start = [...words.join("-")].slice(0, 50).join("").replace(/-$/, "");
  const taken = new Set(others.flatMap(({ names }) => names.map((each) => each.toLowerCase())));
  let free = start;
  for (let number = 2; taken.has(free); number++) free = `${start}-${number}`;
  return name ?? free;
}

export function placingOf(folder: string, isPrivate = PRIVATE.test(folder)): Placing {
  return { folder: folder.replace(PRIVATE, ""), isPrivate };
}

export function folderOf({ folder, isPrivate }: Placing): string {
  return isPrivate && !PRIVATE.test(folder.trim()) ? `private/${folder}` : folder;
}

export const isPrivatePlace = (placing: Placing) => PRIVATE.test(folderOf(placing).trim().replace("\\", "/"));

export function NameFields({
  value,
  others,
  onChange,
}: {
  value: Naming;
  others: Row[];
  onChange(value: Naming): void;
}) {
  const title = useRef<HTMLInputElement>(null);
  useEffect(() => title.current?.select(), []);
  return (
    <>
      <label class="field">
        <span>{say("title")}</span>
        <input
          ref={title}
          required
          value={value.title}
          onInput={({ currentTarget }) => onChange({ ...value, title: currentTarget.value })}
        />
      </label>
      <label class="field">
        <span>{say("name")}</span>
        <input
          required
          spellcheck={false}
          value={nameOf(value, others)}
          onInput={({ currentTarget }) => onChange({ ...value, name: currentTarget.value })}
        />
        <small>{say("nameHelp")}</small>
      </label>
    </>
  );
}

export function PlaceFields({
  value,
  rows,
  onChange,
}: {
  value: Placing;
  rows: Row[];
  onChange(value: Placing): void;
}) {
  const folders = [...new Set(rows.map(({ folder }) => placingOf(folder).folder))].filter(Boolean).sort();
  const isOffered = (folder: string) =>
    folders.includes(value.folder) || folder.toLowerCase().includes(value.folder.toLowerCase());
  return (
    <>
      <label class="field">
        <span>{say("folder")}</span>
        <input
          spellcheck={false}
          value={value.folder}
          onInput={({ currentTarget }) => onChange({ ...value, folder: currentTarget.value })}
        />
        <small>{say("folderHelp")}</small>
      </label>
      <div class="wr-choices" hidden={folders.length === 0}>
        {folders.filter(isOffered).map((folder) => (
          <button
            key={folder}
            type="button"
            aria-pressed={folder === value.folder}
            onClick={() => onChange({ ...value, folder: folder === value.folder ? "" : folder })}
          >
            {folder}
          </button>
        ))}
      </div>
      <label class="tick">
        <input
          type="checkbox"
          checked={isPrivatePlace(value)}
          onChange={({ currentTarget }) => onChange(placingOf(value.folder, currentTarget.checked))}
        />
        {say("isPrivate")}
      </label>
    </>
  );
}
