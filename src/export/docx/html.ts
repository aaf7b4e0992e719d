// A paper's markup as a tree.
import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";

export type Element = DefaultTreeAdapterTypes.Element;
export type Node = DefaultTreeAdapterTypes.ChildNode;

export function isElement(node: Node): node is Element {
  return "tagName" in node;
}

export function parseHtml(html: string): Element[] {
  return parseFragment(html).childNodes.filter(isElement);
}

export function childrenOf(element: Element): Element[] {
  return element.childNodes.filter(isElement);
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  return element?.attrs.find((each) => each.name === name)?.value;
}

export function classesOf(element: Element): string[] {
  return attribute(element, "class")?.split(" ") ?? [];
}

/** From its `style` attribute. */
export function property(element: Element, name: string): string | undefined {
  return new RegExp(`(?:^|;)\\s*${name}\\s*:\\s*([^;]+)`)
    .exec(attribute(element, "style") ?? "")?.[1]
    ?.trim();
}

/** The elements of this class, at any depth. */
export function withClass(element: Element, name: string): Element[] {
  return childrenOf(element).flatMap((child) =>
    classesOf(child).includes(name) ? child : withClass(child, name),
  );
}

export function textOf(node: Node): string {
  if (!isElement(node)) return "value" in node ? node.value : "";
  return node.tagName === "annotation" ? "" : node.childNodes.map(textOf).join("");
}
