// Makes a printed paper ready for scanning.
import {
  drawEllipse,
  endMarkedContent,
  fill,
  grayscale,
  type PDFDocument,
  PDFName,
  PDFOperator,
  PDFOperatorNames,
  type PDFPage,
  rectangle,
  setFillingGrayscaleColor,
} from "@cantoo/pdf-lib";
import { encode } from "uqr";
import { codeOn, codesOn, MARK, marksOn, type PageSize } from "./landmarks.ts";
import type { Area, Layout, Rectangle } from "./layout.ts";
import { pageCodeText, printingOf } from "./page-code.ts";
import { inMillimetres, POINTS_PER_MILLIMETRE, takePlaces } from "./places.ts";

/** Whose paper it is. */
export interface PaperIdentity extends Pick<Layout, "id" | "code"> {
  exam: string;
}

const [BLACK, WHITE] = [0, 1];
const DISCS = [
  [MARK.ring, BLACK],
  [MARK.gap, WHITE],
  [MARK.dot, BLACK],
] as const;

function points(millimetres: number): number {
  return Number((millimetres * POINTS_PER_MILLIMETRE).toFixed(3));
}

function drawMarks(size: PageSize): PDFOperator[] {
  return marksOn(size).flatMap(({ x, y }) =>
    DISCS.flatMap(([radius, grey]) =>
      drawEllipse({
        x: points(x),
        y: points(size.height - y),
        xScale: points(radius),
        yScale: points(radius),
        color: grayscale(grey),
        borderColor: undefined,
        borderWidth: 0,
      }),
    ),
  );
}

/** One path, so that no seams show between the squares. */
function drawCode(size: PageSize, { x, y, width }: Rectangle, data: boolean[][]): PDFOperator[] {
  const side = points(width / data.length);
  const [left, top] = [points(x), points(size.height - y)];
  const squares = data.flatMap((row, down) =>
    row.flatMap((isDark, across) =>
      isDark
        ? rectangle(+(left + across * side).toFixed(3), +(top - (down + 1) * side).toFixed(3), side, side)
        : [],
    ),
  );
  return [setFillingGrayscaleColor(BLACK), ...squares, fill()];
}

/** The foot of each page names the student. */
function footOf(size: PageSize, page: number): Area {
  const { y } = codeOn(size);
  const height = Math.floor(size.height - y);
  return { kind: "name", blanks: [], page, x: 0, y: Math.floor(y), width: size.width, height };
}

/** Draws the corner marks and each page's codes, and gives where the boxes fell. */
export function stampForScanning(pdf: PDFDocument, { exam, id, code }: PaperIdentity): Layout {
  const pages = pdf.getPages();
  const { width, height } = (pages[0] as PDFPage).getSize();
  const size = { width: inMillimetres(width), height: inMillimetres(height) };
  const { boxes, areas } = takePlaces(pages);
  const printing = printingOf(exam, id, [code, size, pages.length, boxes, areas]);
  for (const [index, page] of pages.entries()) {
    const { data } = encode(pageCodeText({ printing, page: index + 1 }), { ecc: "Q", border: 0 });
    page.pushOperators(
      // A screen reader skips an artifact.
      PDFOperator.of(PDFOperatorNames.BeginMarkedContent, [PDFName.of("Artifact")]),
      ...drawMarks(size),
      ...codesOn(size).flatMap((place) => drawCode(size, place, data)),
      endMarkedContent(),
    );
    areas.push(footOf(size, index + 1));
  }
  return { id, code, printing, pages: pages.length, ...size, boxes, areas };
}
