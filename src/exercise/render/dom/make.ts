export type Child = Node | string | false | null | undefined;

/** An element with these properties. Strings among its children stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== false && child !== null && child !== undefined));
  return element;
}

export function button(word: string, onclick: () => void): HTMLButtonElement {
  return make("button", { type: "button", onclick }, word);
}
