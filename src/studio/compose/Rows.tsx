import { Dices, GripVertical, Heading, ListChecks, SeparatorHorizontal, X } from "lucide";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { say } from "../../wording/studio/compose.ts";
import { Empty } from "../parts/Empty.tsx";
import { Icon, IconButton } from "../parts/Icon.tsx";
import type { Editing } from "./editing.ts";
import { isEntry, isSection, questionsIn, type Row, rowSetting, rows } from "./form.ts";
import { PickDialog } from "./PickDialog.tsx";
import { EntryFields, SectionFields, titleOf } from "./RowFields.tsx";

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

/** The questions and sections in their order. `ownPoints` has what exercises are worth by themselves. */
export function Rows({ ownPoints, ...editing }: Editing & { ownPoints?: [string, number][] }) {
  const { form, bank, change } = editing;
  const all = form.exercises;
  const places = [...all.keys()];
  const worth = new Map(ownPoints);
  const list = useRef<HTMLOListElement>(null);
  /** `gap` counts the rows above where it would land. */
  const [drag, setDrag] = useState<{ from: number; gap: number }>();
  const [picking, setPicking] = useState<number | "new">();
  const [spoken, setSpoken] = useState("");
  const toFocus = useRef<[index: number, selector: string]>(undefined);
  const known = useRef(all.length);

  useLayoutEffect(() => {
    const [index, selector] = toFocus.current ?? [];
    const target = selector && list.current?.children[index ?? 0]?.querySelector<HTMLElement>(selector);
    if (target) target.focus();
    if (target instanceof HTMLInputElement) target.select();
    toFocus.current = undefined;
  });
  useEffect(() => {
    if (all.length > known.current) list.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
    known.current = all.length;
  }, [all.length]);

  const move = (from: number, wanted: number) => {
    const to = Math.max(0, Math.min(all.length - 1, wanted));
    if (to === from) return;
    change(rows(places.toSpliced(from, 1).toSpliced(to, 0, from)));
    toFocus.current = [to, ".compose-grip"];
    setSpoken(say("moved", { title: titleOf(all[from] ?? {}, editing), place: to + 1, n: all.length }));
  };
  const remove = (index: number) => {
    change(rows(places.toSpliced(index, 1)));
    toFocus.current = [Math.min(index, all.length - 2), ".compose-grip"];
    setSpoken(say("removed", { title: titleOf(all[index] ?? {}, editing) }));
  };
  const addSection = () => {
    change(rows([...places, { section: say("newSection") }]));
    toFocus.current = [all.length, "input"];
  };
  const addBreak = () => {
    change(rows([...places, { break: "page" }]));
    toFocus.current = [all.length, ".compose-grip"];
  };
  const onPick = (pick: number, from: string) =>
    change(
      typeof picking === "number"
        ? (text) => rowSetting(picking, "from", from)(rowSetting(picking, "pick", pick)(text))
        : rows([...places, { pick, from }]),
    );
  const gapAt = ({ clientY }: DragEvent) =>
    [...(list.current?.children ?? [])].filter((each) => {
      const { top, height } = each.getBoundingClientRect();
      return top + height / 2 < clientY;
    }).length;
  const onDragOver = (event: DragEvent) => {
    if (!drag) return;
    event.preventDefault();
    if (gapAt(event) !== drag.gap) setDrag({ ...drag, gap: gapAt(event) });
  };
  const onDrop = (event: DragEvent) => {
    if (!drag) return;
    event.preventDefault();
    const gap = gapAt(event);
    move(drag.from, gap > drag.from ? gap - 1 : gap);
    setDrag(undefined);
  };

  let counted = 0;
  const item = (row: Row, index: number) => {
    const title = titleOf(row, editing);
    const [first, last] = [counted + 1, counted + questionsIn(row)];
    const numbers = last > first ? `${first}–${last}` : first;
    counted = last;
    const classes = {
      section: !isEntry(row) && isSection(row),
      break: !isEntry(row) && !isSection(row),
      dragged: drag?.from === index,
      below: drag?.gap === index,
      above: drag?.gap === all.length && index === all.length - 1,
    };
    const onDragStart = (event: DragEvent) => {
      // Firefox drags nothing without data.
      event.dataTransfer?.setData("application/x-psetgen-row", title);
      event.dataTransfer?.setDragImage(list.current?.children[index] as Element, 16, 20);
      setDrag({ from: index, gap: index });
    };
    const onKeyDown = (event: KeyboardEvent) => {
      const step = STEPS[event.key];
      if (!step) return;
      event.preventDefault();
      move(index, index + step);
    };
    return (
      <li
        key={index}
        class={Object.entries(classes)
          .flatMap(([name, is]) => (is ? `compose-${name}` : []))
          .join(" ")}
      >
        {/* biome-ignore lint/a11y/useSemanticElements: Firefox does not drag a button */}
        <div
          class="compose-grip"
          role="button"
          tabIndex={0}
          draggable
          data-numbers={isEntry(row) && !form.shuffle ? numbers : ""}
          aria-label={say("move", { title })}
          title={say("moveHelp")}
          onDragStart={onDragStart}
          onDragEnd={() => setDrag(undefined)}
          onKeyDown={onKeyDown}
        >
          <Icon of={GripVertical} />
        </div>
        <fieldset aria-label={title}>
          {row.break && <p class="compose-page-break">{say("pageBreak")}</p>}
          {isSection(row) && <SectionFields {...editing} row={row} index={index} />}
          {isEntry(row) && (
            <EntryFields
              {...editing}
              row={row}
              index={index}
              ownPoints={worth.get(bank.called(row.id)?.id ?? "")}
              onChangePick={() => setPicking(index)}
            />
          )}
        </fieldset>
        <IconButton icon={X} label={say("remove", { title })} onClick={() => remove(index)} />
      </li>
    );
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the arrow keys do the same
    <div class="compose-rows" onDragEnter={onDragOver} onDragOver={onDragOver} onDrop={onDrop}>
      {all.length === 0 && <Empty icon={ListChecks} title={say("noEntries")} text={say("noEntriesHelp")} />}
      <ol ref={list}>{all.map(item)}</ol>
      <div class="actions">
        <button type="button" onClick={() => setPicking("new")}>
          <Icon of={Dices} />
          {say("addPick")}
        </button>
        <button type="button" onClick={addSection}>
          <Icon of={Heading} />
          {say("addSection")}
        </button>
        <button type="button" onClick={addBreak}>
          <Icon of={SeparatorHorizontal} />
          {say("addBreak")}
        </button>
      </div>
      <p class="spoken" role="status">
        {spoken}
      </p>
      {picking !== undefined && (
        <PickDialog
          {...editing}
          row={picking === "new" ? undefined : all[picking]}
          onPick={onPick}
          onClose={() => setPicking(undefined)}
        />
      )}
    </div>
  );
}
