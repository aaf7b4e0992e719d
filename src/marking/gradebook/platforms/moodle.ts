// Moodle finds students by the one column that the teacher maps. A row with nothing in that column gives its grade to
// the student above, so only columns that are filled for everyone are written.

import { findColumns } from "../../../course/roster/roster-columns.ts";
import { Fault } from "../../../model/fault.ts";
import type { Platform } from "./platform.ts";

/** The export's headings are in the teacher's language. */
const USERNAME =
  /^(username|anmeldename|benutzername|nom d.utilisateur|nombre de usuario|identificação de usuário|nome (de )?u(tente|tilizador)|gebruikersnaam|логин)$/i;
const ID_NUMBER =
  /^(id[- ]?(number|nummer)|matrikelnummer|numéro d.identification|número de (id|identificação)|codice identificativo|индивидуальный номер)$/i;
const EMAIL = /^[^\s@]+@[^\s@]+$/;

export const moodle: Platform = (all) => {
  const isKey = (heading: string) => USERNAME.test(heading) || ID_NUMBER.test(heading);
  const firstEmail = all.findIndex(({ cells }) => cells.some((cell) => EMAIL.test(cell)));
  const keyed = all.findIndex(({ cells }) => cells.some(isKey));
  const start = keyed >= 0 ? keyed : firstEmail - 1;
  const header = all[start]?.cells;
  const how = "In Moodle, choose Grades, Export, Plain text file";
  const hints = { hint: `${how}.`, inTerminal: `${how}, and give that file as --roster.` };
  if (!header) throw new Fault("has no column of usernames, email addresses or ID numbers", hints);
  const rows = all.slice(start + 1);
  const columns = (wanted: (heading: string, index: number) => boolean, field: string) =>
    [...header.keys()]
      .filter((index) => wanted(header[index] ?? "", index))
      .map((index) => ({ index, field }));
  const hasEmails = (heading: string, index: number) =>
    !isKey(heading) &&
    rows.some(({ cells }) => cells[index]) &&
    rows.every(({ cells }) => !cells[index] || EMAIL.test(cells[index]));
  const logins = [
    ...columns((heading) => USERNAME.test(heading), "Username"),
    ...columns(hasEmails, "Email address"),
  ];
  const keys = [...logins, ...columns((heading) => ID_NUMBER.test(heading), "ID number")];
  const { name } = findColumns(all.slice(start), { idColumn: header[keys[0]?.index ?? 0] });
  return {
    header,
    rows,
    idColumns: keys.map(({ index }) => index),
    loginColumns: logins.map(({ index }) => index),
    nameColumns: name,
    table({ item, most, totals }) {
      const whole = keys.filter(({ index }) => {
        const values = totals.map(({ row }) => row.cells[index]?.toLowerCase());
        return values.every(Boolean) && new Set(values).size === values.length;
      });
      const [best] = whole;
      if (!best) throw new Fault("has no username, email address or ID number for every student", hints);
      const kept = [...name, ...whole.map(({ index }) => index)];
      const own = (cells: string[]) => kept.map((index) => cells[index] ?? "");
      return {
        rows: [[...own(header), item], ...totals.map(({ row, total }) => [...own(row.cells), total])],
        advice: `In Moodle, choose Grades, Import. Map from "${header[best.index]}" to "${best.field}", and "${item}" to a grade item out of ${most}.`,
      };
    },
  };
};
