import type { AnswerOf } from "../../../../model/answer.ts";
import { PROGRAM_LIMITS } from "../../../../runtime/programs/limits.ts";
import { editorWords } from "../../../../wording/topics.ts";
import { button, make } from "../../../render/dom/make.ts";
import { saveFile } from "../../../render/dom/take-away.ts";
import type { Editor } from "./editor.ts";

const say = editorWords(document.documentElement.lang);

/** Undefined for what is not text. Windows editors also save UTF-16 and their own code page. */
function textOf(bytes: Uint8Array): string | undefined {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  const unicode = new TextDecoder(marked ?? "utf-8").decode(bytes);
  const text = unicode.includes("\ufffd") ? new TextDecoder("windows-1252").decode(bytes) : unicode;
  return text.includes("\0") ? undefined : text;
}

/** The names of the files above an editor, with the ways to get files in and out. */
export class FileBar {
  readonly element: HTMLElement;
  readonly #names = make("span", { className: "code-names", translate: false });
  readonly #editor: Editor;
  readonly #main: string;
  readonly #tell: (notice: string) => void;

  constructor(editor: Editor, { file, starter }: AnswerOf<"code">, tell: (notice: string) => void) {
    [this.#editor, this.#main, this.#tell] = [editor, file, tell];
    const picker = make("input", { type: "file", multiple: true, hidden: true });
    picker.onchange = () => this.take([...(picker.files ?? [])]).then(() => (picker.value = ""));
    const actions = [
      button(say("open"), () => picker.click()),
      button(say("save"), () => this.#save()),
      button(say("reset"), () => {
        tell(this.#put(file, starter));
        editor.view.focus();
      }),
    ];
    this.element = make("div", { className: "code-bar" }, this.#names, make("span", {}, ...actions), picker);
  }

  /** A lone file of the program's kind replaces it, whatever its name. Others are added. */
  async take(files: File[]): Promise<void> {
    const kindOf = (name: string) => name.split(".").at(-1)?.toLowerCase();
    const limit = PROGRAM_LIMITS.codeCharacters;
    const notices: string[] = [];
    for (const file of files) {
      const isMain = files.length === 1 && kindOf(file.name) === kindOf(this.#main);
      const name = isMain && !Object.hasOwn(this.#editor.texts, file.name) ? this.#main : file.name;
      const others = Object.values({ ...this.#editor.texts, [name]: "" }).join("");
      if (file.size + others.length > limit) {
        notices.push(say("tooLarge", { file: file.name, limit }));
        continue;
      }
      const text = await file.arrayBuffer().then(
        (bytes) => textOf(new Uint8Array(bytes)),
        () => undefined,
      );
      notices.push(text === undefined ? say("notText", { file: file.name }) : this.#put(name, text));
    }
    this.#tell(notices.join(" "));
  }

  refresh(): void {
    const editor = this.#editor;
    const names = Object.keys(editor.texts);
    const doing = (work: () => void) => () => {
      work();
      this.refresh();
      editor.view.focus();
    };
    const tab = (file: string) => {
      const show = button(
        file,
        doing(() => editor.show(file)),
      );
      show.setAttribute("aria-current", String(file === editor.file));
      const remove = button(
        "×",
        doing(() => editor.remove(file)),
      );
      remove.setAttribute("aria-label", say("remove", { file }));
      return file === this.#main ? [show] : [show, remove];
    };
    this.#names.replaceChildren(...(names.length > 1 ? names.flatMap(tab) : [make("b", {}, this.#main)]));
  }

  #put(file: string, text: string): string {
    const isKnown = Object.hasOwn(this.#editor.texts, file);
    this.#editor.replace(file, text);
    this.refresh();
    return say(isKnown ? "replaced" : "added", { file });
  }

  #save(): void {
    const { file, texts } = this.#editor;
    saveFile(file, new Blob([texts[file] ?? ""]));
  }
}
