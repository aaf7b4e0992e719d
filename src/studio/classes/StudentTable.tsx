import type { ComponentChildren } from "preact";
import type { Student } from "../../course/roster/roster.ts";
import { say } from "../../wording/studio/classes.ts";

export const languageName = (code: string) => new Intl.DisplayNames("en", { type: "language" }).of(code);

interface Props {
  students: Student[];
  actions?(student: Student): ComponentChildren;
}

export function StudentTable({ students, actions }: Props) {
  const hasIds = students.some(({ id, name }) => id !== name);
  const hasLanguages = students.some(({ language }) => language);
  const hasNeeds = students.some(({ print }) => print);
  return (
    <table class="table classes-table">
      <thead>
        <tr>
          <th>{say("name")}</th>
          {hasIds && <th>{say("id")}</th>}
          {hasLanguages && <th>{say("language")}</th>}
          {hasNeeds && <th>{say("needs")}</th>}
          {actions && (
            <th>
              <span class="spoken">{say("actions")}</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {students.map((student) => (
          <tr key={student.id}>
            <td>
              <bdi>{student.name}</bdi>
            </td>
            {hasIds && <td>{student.id}</td>}
            {hasLanguages && <td>{student.language && languageName(student.language)}</td>}
            {hasNeeds && (
              <td>
                {student.print?.map((need) => (
                  <span key={need} class="badge">
                    {say(need)}
                  </span>
                ))}
              </td>
            )}
            {actions && <td class="classes-actions">{actions(student)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
