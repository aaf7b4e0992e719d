import { say } from "../../wording/studio/classes.ts";
import type { Api } from "../backend/calls.ts";
import type { Source } from "./calls.ts";
import type { Mapping } from "./reading.ts";

export type Preview = Awaited<ReturnType<Api["classes"]["preview"]>>;

const ENCODINGS = [
  "windows-1252",
  "windows-1250",
  "windows-1257",
  "windows-1254",
  "windows-1251",
  "windows-1253",
  "windows-1255",
  "windows-1256",
  "windows-874",
  "macintosh",
  "ibm866",
  "gbk",
  "big5",
  "shift_jis",
  "euc-kr",
] as const;

interface Props {
  source: Source;
  preview: Preview;
  onChange(changes: Partial<Source>): void;
}

/** What each column of the list holds, for the teacher to correct. */
export function ColumnChoices({ source, preview, onChange }: Props) {
  const mapping = source.mapping ?? preview.mapping;
  const encoding = source.encoding ?? preview.encoding;
  const change = (changes: Partial<Mapping>) => onChange({ mapping: { ...mapping, ...changes } });
  const options = preview.columns.map(({ heading, example }, index) => {
    const title = heading || say("columnNumber", { n: index + 1 });
    return example && <option value={index}>{say("columnOption", { heading: title, example })}</option>;
  });
  const choice = (label: string, value: number | undefined, choose: (index?: number) => void) => (
    <label class="field">
      <span>{label}</span>
      <select
        value={value ?? ""}
        onChange={({ currentTarget }) =>
          choose(currentTarget.value ? Number(currentTarget.value) : undefined)
        }
      >
        <option value="">{say("noColumn")}</option>
        {options}
      </select>
    </label>
  );
  const [first, last] = [mapping.name[0], mapping.name.slice(1).at(-1)];
  const setName = (...indexes: (number | undefined)[]) =>
    change({ name: [...new Set(indexes.flatMap((index) => index ?? []))] });
  const isWide = preview.columns.length > 1;
  return (
    <div class="stack">
      <h3>{say("howRead")}</h3>
      <label class="tick">
        <input
          type="checkbox"
          checked={source.isHeaded ?? preview.isHeaded}
          onChange={(event) => onChange({ isHeaded: event.currentTarget.checked, mapping: undefined })}
        />
        {say("headed")}
      </label>
      {choice(say("nameColumn"), first, (index) => setName(index, last))}
      {isWide && choice(say("lastNameColumn"), last, (index) => setName(first, index))}
      <label class="field">
        <span>{say("idColumn")}</span>
        <select
          value={mapping.id ?? ""}
          onChange={({ currentTarget: { value } }) =>
            change({ id: value === "names" ? value : Number(value) })
          }
        >
          {mapping.id === undefined && <option value="">{say("chooseColumn")}</option>}
          <option value="names">{say("idsFromNames")}</option>
          {options}
        </select>
      </label>
      {isWide && choice(say("languageColumn"), mapping.language, (language) => change({ language }))}
      {isWide && choice(say("needsColumn"), mapping.print, (print) => change({ print }))}
      {encoding && (
        <label class="field">
          <span>{say("encoding")}</span>
          <select value={encoding} onChange={(event) => onChange({ encoding: event.currentTarget.value })}>
            {!ENCODINGS.some((each) => each === encoding) && <option>{encoding}</option>}
            {ENCODINGS.map((each) => (
              <option key={each} value={each}>
                {say(each)}
              </option>
            ))}
          </select>
          <small>{say("encodingHelp")}</small>
        </label>
      )}
    </div>
  );
}
