// A student's own pages, a little smaller, with the marks in a margin beside the answers.

import { isRuled } from "../../exercise/answers/traits.ts";
import { dataUrl } from "../../exercise/render/addresses.ts";
import { escapeHtml } from "../../exercise/render/escape.ts";
import { toBase64 } from "../../model/base64.ts";
import type { Boundary } from "../../model/grades.ts";
import { formatPoints, totalPoints } from "../../model/verdict.ts";
import { paperWords } from "../../wording/topics.ts";
import { blanksOf, isWaiting, mostOf, rounded, type StudentMarks } from "../gradebook/marks.ts";
import { typedText } from "../gradebook/question-html.ts";
import { imageOf, type ScannedPage } from "../scans/page-record.ts";
import { boxesOfBlank, placesOfBlank } from "../scans/printed/layout.ts";
import type { Stack } from "../scans/scans.ts";
import type { Script } from "../scans/script.ts";
import { remarksOf, returnedWords, scoreHtml, totalHtml } from "./score.ts";

/** Millimetres, as in returned.css. */
export const PAGE_MARGIN = 8;
const [MARGIN_WIDTH, HEAD_HEIGHT, LINE] = [42, 14, 4.2];
/** So few wide letters fit a line of the margin. */
const LINE_LETTERS = 20;
const LONGEST_READING = 60;
const [SCORES_PER_ROW, MOST_SCORE_ROWS] = [10, 3];

interface Note {
  /** On the printed paper. */
  page: number;
  y: number;
  score: string;
  remarks: string;
  /** At most what its remarks take. */
  lines: number;
}

function notesOf(student: StudentMarks, { layout }: Script, lang: string): Note[] {
  const say = returnedWords(lang);
  const placeOf = (name: string) => {
    const boxes = boxesOfBlank(layout, name).filter(({ kind }) => kind !== "space");
    const [{ page = 1, y = 0 } = {}] = boxes.length > 0 ? boxes : placesOfBlank(layout, name);
    return { page, y };
  };
  const marked = student.questions.flatMap((question) =>
    question.blanks.map((blank): Note => {
      const { html, length } = remarksOf(blank, question);
      // A student can then see that their writing was misread.
      const isRead = blank.answer && !isRuled(blank.answer) && !blank.isByHand && !isWaiting(blank);
      const read = isRead && (blank.typed ? `${say("read")} ${typedText(blank)}` : say("unanswered"));
      const shown = read && read.length <= LONGEST_READING ? read : "";
      const remarks = (shown && `<p class="read">${escapeHtml(shown)}</p>`) + html;
      const lines = (length + shown.length) / LINE_LETTERS + remarks.split("</p>").length - 1;
      return { ...placeOf(blank.name), score: scoreHtml(blank, lang), remarks, lines };
    }),
  );
  const voided = student.voided.map((name): Note => {
    const score = `<p class="score waiting"><span>${name}</span><b>${escapeHtml(say("void"))}</b></p>`;
    return { ...placeOf(name), score, remarks: "", lines: 0 };
  });
  return [...marked, ...voided].sort((a, b) => a.y - b.y);
}

/** Each note starts level with its answer, unless those before or after it need the room. */
function marginHtml(notes: Note[], scale: number, height: number): { html: string; isCut: boolean } {
  const fits = (lines: number) => lines * LINE <= height;
  const least = notes.length * 1.5;
  const isCut = !fits(notes.reduce((sum, { lines }) => sum + lines, least));
  const tops = notes.map(({ y }) => y * scale);
  const gap = (from = 0, to = height) => `flex-basis:${Math.max(0, to - from).toFixed(1)}mm`;
  const slots = notes.map(({ score, remarks }, index) => {
    const style = index + 1 < notes.length ? gap(tops[index], tops[index + 1]) : "";
    return `<div style="${style}">${score}${isCut ? "" : remarks}</div>`;
  });
  return { html: fits(least) ? `<div style="${gap(0, tops[0] ?? 0)}"></div>${slots.join("")}` : "", isCut };
}

/** For the room that the smaller page leaves below it. */
function scoresTable({ questions }: StudentMarks, lang: string): string {
  const say = paperWords(lang);
  const marked = questions.filter(({ blanks }) => blanks.length > 0);
  const shown = (points: number) => formatPoints(rounded(points), lang);
  const columns = marked.map(({ number, blanks, bonus }) => [
    String(number),
    `${blanks.every(isWaiting) ? "?" : shown(totalPoints(blanks))} / ${bonus ? "+" : ""}${shown(mostOf(blanks))}`,
  ]);
  const count = Math.ceil(columns.length / SCORES_PER_ROW);
  const tables = Array.from({ length: count > MOST_SCORE_ROWS ? 0 : count }, (_, table) => {
    const own = columns.slice(table * SCORES_PER_ROW, (table + 1) * SCORES_PER_ROW);
    const rows = [say("question"), say("score")].map(
      (head, row) =>
        `<tr><th>${escapeHtml(head)}</th>${own.map((cells) => `<td>${cells[row]}</td>`).join("")}</tr>`,
    );
    return `<table>${rows.join("")}</table>`;
  });
  return `<div class="scores">${tables.join("")}</div>`;
}

/** `isWhole` is false where the margins had no room for all. */
export function scannedPages(
  student: StudentMarks,
  script: Script,
  { stack, title, lang, grades }: { stack: Stack; grades?: Boundary[]; title: string; lang: string },
): { html: string; isWhole: boolean } {
  const say = returnedWords(lang);
  const { width, height } = script.layout;
  const imageWidth = width - 2 * PAGE_MARGIN - MARGIN_WIDTH;
  const imageHeight = Math.min((imageWidth * height) / width, height - 2 * PAGE_MARGIN - HEAD_HEIGHT - 1);
  const notes = notesOf(student, script, lang);
  const blanks = blanksOf(student);
  const who = escapeHtml([...new Set([student.name, student.id])].filter(Boolean).join(" · "));
  const total = totalHtml(student, lang, grades);
  const partial = blanks.some(isWaiting) ? `<br>${escapeHtml(say("partial"))}` : "";
  const image = (scan: ScannedPage) =>
    `<img alt="" src="${dataUrl(".jpg", toBase64(stack.fs.read(imageOf(stack.folder, scan))))}">`;
  let isWhole = true;
  const sheets = [
    ...script.pages.flatMap((scans, index) => {
      const own = notes.filter(({ page }) => page === index + 1);
      const { html, isCut } = marginHtml(own, imageHeight / height, imageHeight);
      if (isCut) isWhole = false;
      const margin = html + (isCut ? `<div class="read">${escapeHtml(say("more"))}</div>` : "");
      const missing = `<p class="missing">${escapeHtml(say("missing", { page: index + 1 }))}</p>`;
      return (scans.length > 0 ? scans.map(image) : [missing]).map((shown) => ({ shown, margin }));
    }),
    ...script.extras.map((scan) => ({
      shown: image(scan),
      margin: `<p class="read">${escapeHtml(say("extra"))}</p>`,
    })),
  ];
  const size = `--scan-width:${((imageHeight * width) / height).toFixed(1)}mm;--scan-height:${imageHeight.toFixed(1)}mm`;
  const html = sheets.map(({ shown, margin }, index) => {
    const head = `<div class="head"><p>${escapeHtml(title)} · <bdi>${who}</bdi>${index ? "" : partial}</p>${index ? "" : total}</div>`;
    return `<section class="scanned" style="${size}">${head}<div class="scan">${shown}</div><div class="margin">${margin}</div>${index ? "" : scoresTable(student, lang)}</section>`;
  });
  return { html: html.join(""), isWhole };
}
