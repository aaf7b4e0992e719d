/** The `Name: value` lines that wheels and R's packages describe themselves with. Values may run over lines. */
export function fieldValues(paragraph: string, name: string): string[] {
  return paragraph
    .replace(/\r?\n[ \t]+/g, " ")
    .split(/\r?\n/)
    .filter((line) => line.toLowerCase().startsWith(`${name.toLowerCase()}:`))
    .map((line) => line.slice(name.length + 1).trim());
}

export function paragraphsOf(bytes: Uint8Array): string[] {
  return new TextDecoder().decode(bytes).split(/\r?\n\r?\n/);
}
