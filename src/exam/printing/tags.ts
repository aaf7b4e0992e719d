// What a tagged PDF from Chromium still needs.
import { PDFArray, PDFDict, type PDFDocument, PDFName, type PDFObject, PDFString } from "@cantoo/pdf-lib";

/** Chromium uses these names of PDF 2.0 in files of an older version. A strict reader drops their text. */
const STANDARD_ROLES = { Strong: "Span", Em: "Span", Sub: "Span", Aside: "Sect" };

interface IdUse {
  id: string;
  replace(id: PDFString): void;
}

function addStandardRoles(pdf: PDFDocument): void {
  const [tree, key] = [pdf.catalog.lookup(PDFName.of("StructTreeRoot"), PDFDict), PDFName.of("RoleMap")];
  const roles = tree.lookupMaybe(key, PDFDict) ?? pdf.context.obj({});
  for (const [name, standard] of Object.entries(STANDARD_ROLES))
    roles.set(PDFName.of(name), PDFName.of(standard));
  tree.set(key, roles);
}

function idsIn(object: PDFObject, replace: IdUse["replace"] = () => undefined): IdUse[] {
  if (object instanceof PDFString)
    return /^node\d+$/.test(object.asString()) ? [{ id: object.asString(), replace }] : [];
  if (object instanceof PDFDict)
    return object.entries().flatMap(([key, value]) => idsIn(value, (id) => object.set(key, id)));
  if (!(object instanceof PDFArray)) return [];
  return object.asArray().flatMap((value, index) => idsIn(value, (id) => object.set(index, id)));
}

/** A tab numbers its elements on from the last document, and a reprint would be another file. */
function renumberIds(pdf: PDFDocument): void {
  const uses = pdf.context.enumerateIndirectObjects().flatMap(([, object]) => idsIn(object));
  const ranks = new Map([...new Set(uses.map(({ id }) => id))].sort().map((id, rank) => [id, rank]));
  for (const { id, replace } of uses) replace(PDFString.of(`node${String(ranks.get(id)).padStart(8, "0")}`));
}

export function withFinishedTags(pdf: PDFDocument): PDFDocument {
  addStandardRoles(pdf);
  renumberIds(pdf);
  return pdf;
}
