import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { python } from "@codemirror/legacy-modes/mode/python";
import { r } from "@codemirror/legacy-modes/mode/r";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { languageOf } from "../../../../runtime/programs/submission.ts";

const MODES = { python: StreamLanguage.define(python), r: StreamLanguage.define(r) };
const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "600" },
  { tag: tags.standard(tags.variableName), color: "var(--accent)" },
  { tag: tags.string, color: "var(--right)" },
  { tag: [tags.number, tags.atom], color: "var(--unsure)" },
  { tag: tags.comment, color: "var(--quiet)", fontStyle: "italic" },
]);
/** These look like spaces, and come with code that is pasted from a web page. */
const FALSE_SPACES = /[\u00a0\u2000-\u200a\u202f\u3000]/;

export interface EditorOptions {
  attributes(file: string): Record<string, string>;
  onChange(): void;
  onRun(): void;
}

/** One CodeMirror for several files, each with its own history. */
export class Editor {
  readonly view = new EditorView();
  file = "";
  readonly #states = new Map<string, EditorState>();
  readonly #options: EditorOptions;

  constructor(options: EditorOptions) {
    this.#options = options;
  }

  get texts(): Record<string, string> {
    const stateOf = (file: string, saved: EditorState) => (file === this.file ? this.view.state : saved);
    return Object.fromEntries(
      [...this.#states].map(([file, saved]) => [file, String(stateOf(file, saved).doc)]),
    );
  }

  /** Starts anew with these files, and shows the first. */
  load(texts: Record<string, string>): void {
    this.#states.clear();
    for (const [file, text] of Object.entries(texts)) this.#states.set(file, this.#stateFor(file, text));
    this.file = "";
    this.show([...this.#states.keys()][0] ?? "");
  }

  show(file: string): void {
    if (this.#states.has(this.file)) this.#states.set(this.file, this.view.state);
    const state = this.#states.get(file) ?? this.#stateFor(file, "");
    this.#states.set(file, state);
    this.file = file;
    this.view.setState(state);
  }

  /** One step of undo takes it back. */
  replace(file: string, text: string): void {
    this.show(file);
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
    this.#options.onChange();
  }

  remove(file: string): void {
    this.#states.delete(file);
    this.show([...this.#states.keys()][0] ?? "");
    this.#options.onChange();
  }

  #stateFor(file: string, doc: string): EditorState {
    const { attributes, onChange, onRun } = this.#options;
    const language = languageOf(file);
    const run = () => {
      onRun();
      return true;
    };
    const extensions = [
      language ? [MODES[language], syntaxHighlighting(COLOURS)] : [],
      indentUnit.of(language === "r" ? "  " : "    "),
      [lineNumbers(), history(), indentOnInput(), bracketMatching()],
      highlightSpecialChars({ addSpecialChars: FALSE_SPACES }),
      keymap.of([{ key: "Mod-Enter", run }, indentWithTab, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ ...attributes(file), tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      // The widget takes dropped files. CodeMirror would paste them at the cursor.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
    ];
    return EditorState.create({ doc, extensions });
  }
}
