import type { Command } from "commander";
import type { ImportReport } from "../../course/import.ts";
import type { Skipped } from "../../exercise/formats/importer.ts";
import { nodeHost } from "../../hosts/node/host.ts";
import { importExercises } from "../../jobs/exercises.ts";
import { counted } from "../../model/counted.ts";
import { Fault } from "../../model/fault.ts";

function section(title: string, entries: Skipped[]): string[] {
  const lines = entries.map(({ name, reason }) => `  ${name}: ${reason.replaceAll("\n", "\n  ")}`);
  return lines.length > 0 ? [`\n${title} (${lines.length}):`, ...lines] : [];
}

function macroLines({ definitions, isWritten }: NonNullable<ImportReport["macros"]>): string[] {
  const lead = `\nThe exercises use ${counted(definitions.length, "macro")} from the bank's LaTeX files.`;
  return [
    `${lead} ${isWritten ? "Look them over in" : "To use them, add these lines to"} content/macros.tex:`,
    ...definitions.map(({ definition, file }) => `  ${definition} % ${file}`.replace(/\p{Cc}/gu, " ")),
  ];
}

function textOf({ imported, present, skipped, warnings, macros }: ImportReport): string {
  const already = present.length > 0 ? ` Already there: ${present.length}.` : "";
  return [
    `Imported ${counted(imported.length, "exercise")} into exercises/.${already}`,
    ...section("Not imported", skipped),
    ...section("To be mended", warnings),
    ...(macros ? macroLines(macros) : []),
    ...(imported.length > 0 ? ['\nTry them with "psetgen check".'] : []),
  ].join("\n");
}

export function define(command: Command): void {
  command
    .description(
      "bring a TestBank db.json, a chcko package or a folder of .Rmd or .Rnw files into exercises/",
    )
    .argument("<path>", "the bank")
    .option("--json", "print the report as JSON")
    .action(async (path: string, { dir, json }: { dir: string; json?: boolean }) => {
      const report = await importExercises(nodeHost(), { course: dir, path });
      console.log(json ? JSON.stringify(report, null, 2) : textOf(report));
      if (report.imported.length + report.present.length === 0) {
        throw new Fault("has no exercise that could be imported", { file: path });
      }
    });
}
