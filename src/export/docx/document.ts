// One Word file: its text, the foot of its pages, and the parts that go with them.
import type { Copy } from "../../exam/paper/copy.ts";
import { studentLine } from "../../exam/paper/markup/page-rule.ts";
import { directionOf } from "../../wording/direction.ts";
import { paperWords } from "../../wording/topics.ts";
import { DECLARATION, leaf, node } from "../xml.ts";
import { zipOf } from "../zip.ts";
import { Flow, type Format, type Shared } from "./flow.ts";
import { parseHtml } from "./html.ts";
import { MILLIMETRE, NAMESPACES, OFFICE, run, TAB, w } from "./markup.ts";
import { Numbering } from "./numbering.ts";
import { writeElement } from "./paper.ts";
import { type PictureReader, Pictures } from "./pictures.ts";
import { stylesXml } from "./styles.ts";

const PAGES = { a4: { w: 11906, h: 16838 }, letter: { w: 12240, h: 15840 } };
const MARGIN = 20 * MILLIMETRE;
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";
const FILE_TYPES = {
  rels: "application/vnd.openxmlformats-package.relationships+xml",
  xml: "application/xml",
  png: "image/png",
  jpeg: "image/jpeg",
  svg: "image/svg+xml",
};
const FIELDS: Record<string, string> = { page: "PAGE", pages: "NUMPAGES" };

/** Without it, Word opens the file as one of 2007, and shows no SVG. */
const SETTINGS = w(
  "settings",
  NAMESPACES,
  w(
    "compat",
    {},
    w("compatSetting", {
      name: "compatibilityMode",
      uri: "http://schemas.microsoft.com/office/word",
      val: 15,
    }),
  ),
);

function footerXml(copy: Copy, shared: Shared, outer: Format): string {
  const say = paperWords(copy.lang);
  const [flow, format] = [new Flow(shared), { ...outer, style: "Footer" }];
  flow.paragraph(format).tabs = [w("tab", { val: "right", pos: format.width })];
  flow.text(studentLine(copy), format);
  flow.add(TAB, format);
  flow.text([shared.isKey && say("key"), copy.code, ""].filter((each) => each !== false).join(" · "), format);
  for (const [index, piece] of say("page")
    .split(/\{(\w+)\}/)
    .entries()) {
    if (index % 2) flow.add(w("fldSimple", { instr: FIELDS[piece] }, run("1")), format);
    else flow.text(piece, format);
  }
  return w("ftr", NAMESPACES, flow.xml);
}

function relationships(links: [id: string, type: string, target: string][]): string {
  const all = links.map(([Id, Type, Target]) => node("Relationship", { Id, Type, Target }));
  return node("Relationships", { xmlns: `${PACKAGE}/relationships` }, all);
}

function packaged(
  document: string,
  parts: Record<string, string>,
  media: Map<string, Uint8Array>,
  title: string,
) {
  const names = Object.keys(parts);
  const override = (PartName: string, ContentType: string) => node("Override", { PartName, ContentType });
  const texts = {
    "[Content_Types].xml": node(
      "Types",
      { xmlns: `${PACKAGE}/content-types` },
      Object.entries(FILE_TYPES).map(([Extension, ContentType]) =>
        node("Default", { Extension, ContentType }),
      ),
      override("/word/document.xml", `${WORD_TYPE}.document.main+xml`),
      names.map((name) => override(`/word/${name}.xml`, `${WORD_TYPE}.${name}+xml`)),
      override("/docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml"),
    ),
    "_rels/.rels": relationships([
      ["document", `${OFFICE}/relationships/officeDocument`, "word/document.xml"],
      ["core", `${PACKAGE}/relationships/metadata/core-properties`, "docProps/core.xml"],
    ]),
    "docProps/core.xml": node(
      "cp:coreProperties",
      { "xmlns:cp": `${PACKAGE}/metadata/core-properties`, "xmlns:dc": "http://purl.org/dc/elements/1.1/" },
      leaf("dc:title", title),
    ),
    "word/_rels/document.xml.rels": relationships([
      ...names.map((name): [string, string, string] => [
        name,
        `${OFFICE}/relationships/${name}`,
        `${name}.xml`,
      ]),
      ...[...media.keys()].map((name): [string, string, string] => [
        name,
        `${OFFICE}/relationships/image`,
        `media/${name}`,
      ]),
    ]),
    "word/document.xml": document,
    ...Object.fromEntries(names.map((name) => [`word/${name}.xml`, parts[name]])),
  };
  return zipOf(
    new Map<string, string | Uint8Array>([
      ...Object.entries(texts).map(([path, xml]) => [path, DECLARATION + xml] as const),
      ...[...media].map(([name, bytes]) => [`word/media/${name}`, bytes] as const),
    ]),
  );
}

/** `html` is the copy's paper or its key, with its formulas as MathML. Nothing else of its questions is read. */
export async function wordFile(
  html: string,
  copy: Copy,
  isKey: boolean,
  read: PictureReader,
): Promise<Uint8Array> {
  const page = PAGES[copy.paper];
  const shared = { numbering: new Numbering(), pictures: new Pictures(), isKey };
  const isRightToLeft = directionOf(copy.lang) === "rtl";
  const format = {
    style: "Normal",
    letters: {},
    indent: 0,
    depth: 0,
    width: page.w - 2 * MARGIN,
    isRightToLeft,
    place: "the instructions",
  };
  const flow = new Flow(shared);
  for (const element of parseHtml(html)) writeElement(element, flow, format);
  const margins = {
    top: MARGIN,
    right: MARGIN,
    bottom: MARGIN,
    left: MARGIN,
    header: MARGIN / 2,
    footer: MARGIN / 2,
    gutter: 0,
  };
  const section = w(
    "sectPr",
    {},
    w("footerReference", { type: "default", "r:id": "footer" }),
    w("pgSz", page),
    w("pgMar", margins),
  );
  const { xml, media } = await shared.pictures.placedIn(
    w("document", NAMESPACES, w("body", {}, flow.xml, section)),
    read,
  );
  const parts = {
    styles: stylesXml(copy.lang),
    numbering: shared.numbering.xml,
    settings: SETTINGS,
    footer: footerXml(copy, shared, format),
  };
  return packaged(xml, parts, media, copy.title);
}
