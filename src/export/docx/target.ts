// Papers and keys for Word: a pair of files for each version.
import { basename } from "pathe";
import { examOf } from "../../exam/assembly.ts";
import { CopyDrawer } from "../../exam/draw.ts";
import { withMoreTime } from "../../exam/draw-class.ts";
import type { CopyRecord } from "../../exam/manifest.ts";
import { notesOn } from "../../exam/notes.ts";
import { renderCopy } from "../../exam/paper/render.ts";
import { masters } from "../../exam/versions.ts";
import { fromBase64 } from "../../model/base64.ts";
import { counted } from "../../model/counted.ts";
import { Fault } from "../../model/fault.ts";
import { EXPORT_LIMITS } from "../limits.ts";
import type { ExportContext, ExportNote, Target } from "../target.ts";
import { zipOf } from "../zip.ts";
import { wordFile } from "./document.ts";
import { pictureReader } from "./pictures.ts";

function notesFor({ assessment }: ExportContext, records: CopyRecord[]): ExportNote[] {
  const warnings = [
    ...notesOn(records, assessment.kind === "exam"),
    ...(assessment.scan
      ? ["Papers from Word have no marks for scanning. To scan them, print them with psetgen."]
      : []),
  ];
  return [
    {
      text: "A paper and its key have the same code at the foot. Papers that psetgen prints have other numbers, and other keys.",
    },
    {
      text: "What you change in a paper is not changed in its key. Questions renumber themselves, but the table of points and the names in the key do not.",
    },
    ...warnings.map((text) => ({ text, isWarning: true })),
  ];
}

export const target: Target = {
  ending: "-word.zip",
  async make(context) {
    const {
      course,
      assessment,
      secret,
      runtime,
      file,
      lang,
      variants = 1,
      bitmapOf,
      weigh,
      progress,
    } = context;
    if (variants > EXPORT_LIMITS.versions)
      throw new Fault(`Word papers come in at most ${EXPORT_LIMITS.versions} versions, A to Z`);
    if (!bitmapOf) throw new Fault("Word files cannot be made here");
    const isDocument = /\.docx$/i.test(file);
    if (isDocument && variants > 1)
      throw new Fault("cannot hold several versions, which come as a zip", {
        file,
        hint: "Give the file a name that ends in .zip.",
      });
    const read = pictureReader(bitmapOf);
    const files = new Map<string, Uint8Array>();
    const records: CopyRecord[] = [];
    const exam = examOf(course, { ...assessment, scan: false }, { secret });
    const drawer = new CopyDrawer({ exam, earlier: [], sat: [] }, withMoreTime(runtime.runner));
    const students = masters(variants).map((master) => ({ ...master, language: lang }));
    for await (const { copy, record } of drawer.copiesFor(students)) {
      const { paper, key, files: handouts } = renderCopy(copy, { maths: "mathml" });
      const name = `${basename(assessment.name)}-${copy.version}`;
      const own: [string, Uint8Array][] = [
        [`${name}.docx`, await wordFile(paper, copy, false, read)],
        [`${name}-key.docx`, await wordFile(key, copy, true, read)],
        ...Object.entries(handouts).map(([path, base64]): [string, Uint8Array] => [
          `${name}-files/${path}`,
          fromBase64(base64),
        ]),
      ];
      for (const [path, bytes] of own) {
        weigh(bytes.length);
        files.set(path, bytes);
      }
      progress?.("Versions", records.push(record), variants);
    }
    const summary = `${counted(variants, "paper")} for Word, ${variants > 1 ? "each " : ""}with its key`;
    const notes = notesFor(context, records);
    if (!isDocument) return { content: zipOf(files), summary, notes };
    const start = `${basename(assessment.name)}-A`;
    const [paper, ...rest] = [...files] as [[string, Uint8Array], ...[string, Uint8Array][]];
    const others = new Map(
      rest.map(([path, bytes]) => [file.slice(0, -".docx".length) + path.slice(start.length), bytes]),
    );
    return {
      content: paper[1],
      others,
      summary,
      notes: [{ text: "Beside it:", lines: [...others.keys()] }, ...notes],
    };
  },
};
