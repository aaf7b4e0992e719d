import type { AnswerOf } from "../../../model/answer.ts";
import { messageOf } from "../../../model/fault.ts";
import type { BrowserChecker } from "../../../runtime/programs/browser/checker.ts";
import { encodeTexts } from "../../../runtime/programs/file-text.ts";
import type { CheckHosting } from "../../../runtime/programs/hosting.ts";
import type { CheckResult } from "../../../runtime/programs/result.ts";
import { languageOf, type Submission } from "../../../runtime/programs/submission.ts";
import { editorWords } from "../../../wording/topics.ts";
import { button, make } from "../../render/dom/make.ts";
import { type Attach, enter, type Field, type Host, type Widget } from "../contract/widget.ts";
import styles from "./editor/editor.css?raw";
import { Editor } from "./editor/editor.ts";
import { FileBar } from "./editor/file-bar.ts";
import { endingOf, resultView, transcriptView } from "./editor/results.ts";
import { textsFrom, typedFrom } from "./text.ts";

const VERBATIM = { spellcheck: false, autocapitalize: "off", autocomplete: "off" } as const;
const say = editorWords(document.documentElement.lang);
let shared: BrowserChecker | undefined;

document.head.append(make("style", {}, styles));

async function loadChecker(host: Host): Promise<BrowserChecker> {
  const [{ BrowserChecker }, { checks }] = await Promise.all([
    import("../../../runtime/programs/browser/checker.ts"),
    host.hosting<{ checks: CheckHosting }>(),
  ]);
  shared ??= new BrowserChecker(host.root, checks);
  return shared;
}

/** The editor of one code blank. The field stays in the form, hidden, and always has the student's text. */
class CodeWidget implements Widget {
  readonly checker = { check: (submission: Submission) => this.#check(submission) };
  readonly #host: Host;
  readonly #field: Field;
  readonly #file: string;
  readonly #editor: Editor;
  readonly #bar: FileBar;
  readonly #input = make("textarea", { rows: 2, ...VERBATIM });
  readonly #arguments = make("input", { type: "text", ...VERBATIM });
  readonly #runButton = button(say("run"), () => (this.#work ? this.#stop() : void this.#run()));
  readonly #status = make("span", { className: "code-status" });
  readonly #output = make("div", { className: "code-output" });
  #shown: string | undefined;
  #work: AbortController | undefined;

  constructor(field: Field, answer: AnswerOf<"code">, host: Host) {
    [this.#field, this.#file, this.#host] = [field, answer.file, host];
    const keys = make("div", { className: "code-keys", id: `${field.id}-keys` }, say("keys"));
    this.#editor = new Editor({
      attributes: (file) => ({ "aria-label": say("editor", { file }), "aria-describedby": keys.id }),
      onChange: () => this.#changed(),
      onRun: () => void this.#run(),
    });
    this.#bar = new FileBar(this.#editor, answer, (notice) => this.#status.replaceChildren(notice));
    this.#status.setAttribute("role", "status");
    this.#runButton.hidden = !languageOf(answer.file);
    const trial = make(
      "div",
      { className: "code-trial", hidden: this.#runButton.hidden },
      make("label", {}, say("input"), this.#input),
      make("label", {}, say("arguments"), this.#arguments),
    );
    const frame = make("div", { className: "code-frame" }, this.#bar.element, this.#editor.view.dom);
    const actions = make("div", { className: "code-actions" }, this.#runButton, this.#status);
    const howTo =
      this.#runButton.hidden && make("p", { className: "code-how" }, say("ownTools", { file: answer.file }));
    const root = make("div", { className: "code" }, howTo, frame, keys, trial, actions, this.#output);
    root.style.setProperty("--lines", String(answer.lines));
    this.#listen(root);
    const hadFocus = document.activeElement === field;
    field.after(root);
    field.hidden = true;
    this.refresh();
    if (hadFocus) this.#editor.view.focus();
  }

  /** Takes over a value that the page has put into the field. */
  refresh(): void {
    if (this.#field.value === this.#shown) return;
    this.#shown = this.#field.value;
    this.#editor.load(textsFrom(this.#file, this.#shown));
    this.#bar.refresh();
    this.#output.replaceChildren();
  }

  close(): void {
    this.#stop();
    this.#editor.view.destroy();
  }

  #check(submission: Submission): Promise<CheckResult[]> {
    return this.#busy(async (checker, stop) => {
      const list = make("ol", { className: "code-results" });
      this.#output.replaceChildren(list);
      const show = (done: CheckResult[]) => list.append(...done.slice(list.children.length).map(resultView));
      const onProgress = (done: CheckResult[], total: number) => {
        show(done);
        this.#status.textContent = say("checking", { number: done.length + 1, total });
      };
      const results = await checker.check(submission, onProgress, stop);
      show(results);
      this.#status.textContent = "";
      return results;
    });
  }

  async #run(): Promise<void> {
    if (!languageOf(this.#file)) return;
    const words = [...this.#arguments.value.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)];
    const trial = {
      file: this.#file,
      files: encodeTexts(this.#editor.texts),
      input: this.#input.value,
      arguments: words.map(([word, double, single]) => double ?? single ?? word),
    };
    await this.#busy(async (checker, stop) => {
      const transcript = await checker.run(trial, stop);
      this.#output.replaceChildren(...transcriptView(transcript));
      this.#status.textContent = endingOf(transcript);
    }).catch(() => {});
  }

  /** Newer work ends older work. Run is Stop meanwhile, so the focus has a place to stay. */
  async #busy<T>(work: (checker: BrowserChecker, stop: AbortSignal) => Promise<T>): Promise<T> {
    this.#stop();
    const own = new AbortController();
    this.#work = own;
    this.#runButton.textContent = say("stop");
    this.#status.textContent = say("running");
    this.#output.replaceChildren();
    try {
      const checker = await loadChecker(this.#host);
      own.signal.throwIfAborted();
      return await work(checker, own.signal);
    } catch (error) {
      const notice = own.signal.aborted ? say("stopped") : say("unavailable", { cause: messageOf(error) });
      if (this.#work === own) this.#status.textContent = notice;
      throw error;
    } finally {
      if (this.#work === own) {
        this.#work = undefined;
        this.#runButton.textContent = say("run");
      }
    }
  }

  #stop(): void {
    this.#work?.abort(new Error(say("stopped")));
  }

  #changed(): void {
    enter(this.#field, typedFrom(this.#file, this.#editor.texts));
    this.#shown = this.#field.value;
  }

  #listen(root: HTMLElement): void {
    // The form hears of the program's text alone, through the field.
    root.addEventListener("input", (event) => event.stopPropagation());
    // Python downloads while the student writes.
    const warmUp = () => loadChecker(this.#host).then((checker) => checker.warmUp());
    if (languageOf(this.#file))
      this.#field.addEventListener("input", () => warmUp().catch(() => {}), { once: true });
    root.addEventListener("keydown", (event) => {
      const isRun = event.target === this.#arguments || event.ctrlKey || event.metaKey;
      if (event.key !== "Enter" || !isRun || event.defaultPrevented) return;
      event.preventDefault();
      void this.#run();
    });
    root.addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
    root.addEventListener("drop", (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void this.#bar.take([...event.dataTransfer.files]);
    });
  }
}

export const attach: Attach<AnswerOf<"code">> = (field, answer, host) => new CodeWidget(field, answer, host);
