import { useState } from "preact/hooks";
import { type CourseSettings, courseSettings } from "../../course/course-settings.ts";
import { readSettings } from "../../files/settings.ts";
import { withFileSetting } from "../../files/settings-edit.ts";
import { faultsIn } from "../../model/fault.ts";
import { say } from "../../wording/studio/publish.ts";
import { DraftStatus, useDraft } from "../documents/DraftStatus.tsx";

interface Props {
  file: string;
  /** Its name is the title where there is none. */
  folder: string;
  languages: string[];
}

const languageNames = new Intl.DisplayNames("en", { type: "language" });

/** Undefined for a file with a fault, which the screen shows with its line. */
function settingsIn(text: string, file: string): CourseSettings | undefined {
  try {
    return readSettings(text, courseSettings, file).data;
  } catch (error) {
    faultsIn(error);
  }
}

export function CourseForm({ file, folder, languages }: Props) {
  const [{ text }, draft] = useDraft(file);
  /** The title while it is typed, with the spaces that the file does not keep. */
  const [typed, setTyped] = useState<string>();
  const settings = text === undefined ? undefined : settingsIn(text, file);
  if (!settings) return null;
  const set = (key: keyof CourseSettings, value: string) =>
    draft.edit(withFileSetting(draft.value.text ?? "", key, value.trim() || undefined));
  const onTitle = ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) => {
    setTyped(value);
    // An empty field is on its way to another title, and must not cost the line its place.
    if (value.trim()) set("title", value);
  };
  return (
    <section class="card" aria-label={say("settings")}>
      <div class="actions apart">
        <h2>{say("settings")}</h2>
        <DraftStatus draft={draft} />
      </div>
      <div class="publish-form">
        <label class="field">
          <span>{say("title")}</span>
          <input
            value={typed ?? settings.title ?? ""}
            placeholder={folder}
            onInput={onTitle}
            onBlur={() => setTyped(undefined)}
          />
          <small>{say("titleHelp")}</small>
        </label>
        <label class="field">
          <span>{say("language")}</span>
          <select
            value={settings.language}
            onChange={({ currentTarget }) => set("language", currentTarget.value)}
          >
            {[...new Set([...languages, settings.language])].map((code) => (
              <option key={code} value={code}>
                {languageNames.of(code)}
              </option>
            ))}
          </select>
          <small>{say("languageHelp")}</small>
        </label>
        <label class="field">
          <span>{say("paper")}</span>
          <select value={settings.paper} onChange={({ currentTarget }) => set("paper", currentTarget.value)}>
            <option value="a4">{say("a4")}</option>
            <option value="letter">{say("letter")}</option>
          </select>
        </label>
      </div>
    </section>
  );
}
