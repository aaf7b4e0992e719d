/** (a), (b), …, (z), (aa), … without the brackets. */
export function partLetter(index: number): string {
  return (index < 26 ? "" : partLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));
}
