// Types that need more than a plain field bring a widget, which is downloaded when a problem has one.
import type { Attach, Field, Host, Widget } from "../../../exercise/answers/contract/widget.ts";
import type { Answer } from "../../../model/answer.ts";
import type { Checker } from "../../../runtime/programs/submission.ts";
import { loadData, ROOT, settings } from "../page/page.ts";

const host: Host = { lang: settings.lang, root: ROOT, hosting: () => loadData(settings.hosting) };
const widgets = new Map<Field, Promise<Widget>>();

async function attached(field: Field, answer: Answer): Promise<Widget> {
  const { attach }: { attach: Attach } = await import(`../../../exercise/answers/${answer.type}/widget.ts`);
  return attach(field, answer, host);
}

function widgetFor(form: HTMLFormElement, answer: Answer): Promise<Widget> | undefined {
  const field = form.querySelector<Field>(`[data-widget] [name="${CSS.escape(answer.name)}"]`);
  if (!field) return undefined;
  const widget = widgets.get(field) ?? attached(field, answer);
  widgets.set(field, widget);
  // The next call tries again.
  widget.catch(() => widgets.delete(field));
  return widget;
}

/** Puts its widget on each blank that has one, and makes it show the field's value. */
export function showWidgets(form: HTMLFormElement, answers: Answer[]): Promise<unknown> {
  const ignore = () => {};
  for (const [field, widget] of widgets) {
    if (!field.isConnected && widgets.delete(field)) widget.then((old) => old.close?.(), ignore);
  }
  return Promise.allSettled(answers.map(async (answer) => (await widgetFor(form, answer))?.refresh()));
}

/** Runs a program's checks, and shows their results in its widget. */
export function checkerFor(form: HTMLFormElement, answer: Answer): Checker {
  return {
    showsResults: true,
    check: async (submission) => (await widgetFor(form, answer))?.checker?.check(submission) ?? [],
  };
}
