/** The name by which a document of several papers, and then its PDF, marks the start of one. */
export function anchorOf(index: number): string {
  return `paper-${index}`;
}
