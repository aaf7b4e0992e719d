/** Something worth knowing that stops nothing. Its `text` names no flag and no command, so a screen can show it. */
export type Note = string | { text: string; inTerminal: string };

export function noteText(note: Note): string {
  return typeof note === "string" ? note : note.text;
}

export function terminalText(note: Note): string {
  return typeof note === "string" ? note : note.inTerminal;
}

/** A note to which the command line adds a sentence. */
export function withTerminalHint(text: string, hint: string): Note {
  return { text, inTerminal: `${text} ${hint}` };
}
