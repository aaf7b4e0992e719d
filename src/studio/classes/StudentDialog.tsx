import { useState } from "preact/hooks";
import { LANGUAGE_CODES } from "../../course/roster/language-names.ts";
import { NEEDS } from "../../course/roster/needs.ts";
import type { Student } from "../../course/roster/roster.ts";
import { say } from "../../wording/studio/classes.ts";
import { api } from "../app/api.ts";
import { useData } from "../app/data.ts";
import { FormDialog } from "../parts/FormDialog.tsx";
import { Problems } from "../parts/Problems.tsx";
import { toast } from "../parts/Toasts.tsx";
import { languageName } from "./StudentTable.tsx";

interface Props {
  className: string;
  /** Without one, it adds a student. */
  student?: Student;
  onClose(): void;
}

export function StudentDialog({ className, student: before, onClose }: Props) {
  const [student, setStudent] = useState<Student>(before ?? { id: "", name: "" });
  const { data: isPrinted } = useData(async () => (before ? api.classes.isPrinted(before.id) : false));
  const change = (changes: Partial<Student>) => setStudent({ ...student, ...changes });
  // A name that serves as the id is corrected with it, until a paper has been printed under it.
  const setName = (name: string) =>
    change(isPrinted === false && student.id && student.id === student.name ? { name, id: name } : { name });

  const submit = async () => {
    const { id, name } = await api.classes.saveStudent(className, student, { former: before?.id });
    toast(say(before ? "studentCorrected" : "studentAdded", { name: name || id }), {
      undo: () =>
        before
          ? api.classes.saveStudent(className, before, { former: id })
          : api.classes.removeStudent(className, id),
    });
  };
  const title = before ? say("correctStudent", { name: before.name || before.id }) : say("addStudent");
  return (
    <FormDialog title={title} action={say("save")} onSubmit={submit} onClose={onClose}>
      <label class="field">
        <span>{say("name")}</span>
        <input dir="auto" value={student.name} onInput={(event) => setName(event.currentTarget.value)} />
      </label>
      <label class="field">
        <span>{say("id")}</span>
        <input value={student.id} onInput={(event) => change({ id: event.currentTarget.value })} />
        <small>{say("idHelp")}</small>
      </label>
      {before && isPrinted && student.id.trim() !== before.id && (
        <Problems isMild problems={[say("idPrinted", { id: before.id })]} />
      )}
      <label class="field">
        <span>{say("languageColumn")}</span>
        <select
          value={student.language ?? ""}
          onChange={(event) => change({ language: event.currentTarget.value || undefined })}
        >
          <option value="">{say("usualLanguage")}</option>
          {[...new Set([...LANGUAGE_CODES, before?.language ?? []].flat())].map((code) => (
            <option key={code} value={code}>
              {languageName(code)}
            </option>
          ))}
        </select>
      </label>
      {NEEDS.map((need) => (
        <label key={need} class="tick">
          <input
            type="checkbox"
            checked={student.print?.includes(need) ?? false}
            onChange={({ currentTarget: { checked } }) =>
              change({
                print: NEEDS.filter((each) => (each === need ? checked : student.print?.includes(each))),
              })
            }
          />
          {say(need)}
        </label>
      ))}
    </FormDialog>
  );
}
