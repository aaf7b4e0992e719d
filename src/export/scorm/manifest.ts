import { hashOf } from "../../model/versions/hash.ts";
import { urlPath } from "../questions/writer.ts";
import type { ExportContext } from "../target.ts";
import { DECLARATION, leaf, node } from "../xml.ts";

export const START_PAGE = "index.html";

/** A platform keeps students' work across uploads for as long as the identifiers stay. */
export function manifestXml({ course, assessment }: ExportContext, paths: string[]): string {
  const title = leaf("title", [...assessment.title].slice(0, 200).join(""));
  const item = node("item", { identifier: "item", identifierref: "page", isvisible: "true" }, title);
  const page = { identifier: "page", type: "webcontent", "adlcp:scormtype": "sco", href: START_PAGE };
  const files = paths.toSorted().map((path) => node("file", { href: urlPath(path) }));
  const attributes = {
    identifier: `psetgen-${hashOf([course.title, assessment.name]).slice(0, 16)}`,
    version: "1",
    xmlns: "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
    "xmlns:adlcp": "http://www.adlnet.org/xsd/adlcp_rootv1p2",
  };
  return (
    DECLARATION +
    node(
      "manifest",
      attributes,
      node("metadata", {}, leaf("schema", "ADL SCORM"), leaf("schemaversion", "1.2")),
      node("organizations", { default: "set" }, node("organization", { identifier: "set" }, title, item)),
      node("resources", {}, node("resource", page, files)),
    )
  );
}
