// A screenful of short answers. The marker clicks the wrong ones, and accepts the rest.
import { useEffect, useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";
import type { GridAnswer } from "../../../marking/review/views.ts";
import { say } from "../../../wording/studio/mark.ts";
import { KeyButton, Warnings } from "../controls.tsx";
import type { Edit } from "../history.ts";
import type { Marking } from "../marking.ts";
import { withPoints } from "../marks.ts";
import { type Choice, TILE_KEYS } from "./state.ts";
import { type Sight, Tile } from "./Tile.tsx";

/** A press that comes sooner than this after an answer was meant for the screenful before it. */
const GLANCE_MILLISECONDS = 500;
/** In pixels. A scan is never shown much smaller than the paper was. */
const SIZES = { millimetre: 3.3, character: 10, frame: 44, gap: 8, row: 80, name: 18 };

function layoutOf(answers: GridAnswer[], room: DOMRectReadOnly, showsNames: boolean) {
  const most = (size: (answer: GridAnswer) => number) => Math.max(...answers.map(size));
  const textWidth = (length: number, limit: number) =>
    Math.min(limit, Math.max(64, length * SIZES.character));
  const key = most(({ keyLength, accepted }) => textWidth(Math.max(keyLength, accepted.length / 3), 220));
  const width = most(({ crop, text = "" }) =>
    crop?.sheet ? crop.sheet.crop.width * SIZES.millimetre : textWidth(Math.max(12, text.length), 320),
  );
  const scan = Math.max(
    SIZES.row - 12,
    most(({ crop }) => (crop?.sheet?.crop.height ?? 0) * SIZES.millimetre),
  );
  const row = scan + 12 + (showsNames ? SIZES.name : 0);
  const fitting = (length: number, size: number) =>
    Math.max(1, Math.floor((length + SIZES.gap) / (size + SIZES.gap)));
  const columns = fitting(room.width, width + key + SIZES.frame);
  const rows = Math.min(fitting(room.height, row), Math.floor(TILE_KEYS.length / columns) || 1);
  const style = {
    "--columns": String(columns),
    "--row": `${row}px`,
    "--scan": `${scan}px`,
    "--key": `${key}px`,
  };
  return { count: columns * rows, style };
}

export function Grid({ marking, answers }: { marking: Marking; answers: GridAnswer[] }) {
  const { grid, tell, showsNames } = marking;
  const area = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<DOMRectReadOnly>();
  const [sights] = useState(() => new Map<string, Sight>());
  const [shownAt] = useState(() => performance.now());
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([report]) => setRoom(report?.contentRect));
    if (area.current) observer.observe(area.current);
    return () => observer.disconnect();
  }, []);
  const { count = 0, style = {} } = room ? layoutOf(answers, room, showsNames) : {};
  useEffect(() => void grid.loadAhead(count), [count]);

  const shown = answers.slice(0, count);
  const sightOf = ({ id }: GridAnswer) => sights.get(id) ?? "loading";
  const seenAs = (choice: Choice) =>
    shown.filter((answer) => typeof sightOf(answer) === "number" && grid.choiceOf(answer.id) === choice);
  const accept = async (pressedAt: number) => {
    const isEarly = (sight: Sight) =>
      sight === "loading" || (typeof sight === "number" && sight > pressedAt - GLANCE_MILLISECONDS);
    if (shown.length === 0 || shown.map(sightOf).some(isEarly)) return tell(say("gridEarly"));
    const [right, wrong] = [seenAs("right"), seenAs("wrong")];
    const later = [...seenAs("later"), ...shown.filter((answer) => sightOf(answer) === "failed")];
    const edits = [...right, ...wrong].map(
      (answer): Edit => ({
        kind: "mark",
        about: answer.id,
        before: answer.standing,
        value: withPoints(answer.decision, right.includes(answer) ? answer.most : 0),
      }),
    );
    if (edits.length + later.length === 0) return tell(say("gridUnseen"));
    await marking.decide(...edits);
    grid.finish(
      edits.map(({ about }) => about),
      later.map(({ id }) => id),
    );
    await marking.moveOn();
    const sentences = [
      say("gridSaved", { n: right.length, wrong: wrong.length }),
      later.length > 0 && say("gridLeft", { n: later.length }),
      marking.shown && say("gridRest"),
    ];
    tell(sentences.filter(Boolean).join(" "));
  };
  const click = (answer: GridAnswer, pressedAt: number) => {
    if (pressedAt < shownAt) return;
    grid.click(answer);
    tell(grid.choiceOf(answer.id) === "later" ? (answer.doubt ?? "") : "");
    redraw();
  };
  const wrong = seenAs("wrong").length;
  return (
    <section class="mark-grid" aria-label={say("grid")}>
      <Warnings of={[...new Set(answers.flatMap(({ warnings }) => warnings))]} />
      <div ref={area} class="mark-grid-area">
        <ul style={style}>
          {shown.map((answer, index) => (
            <Tile
              key={answer.id}
              answer={answer}
              grid={grid}
              press={TILE_KEYS[index] ?? ""}
              showsName={showsNames}
              onClick={(pressedAt) => click(answer, pressedAt)}
              onSight={(sight) => {
                sights.set(answer.id, sight);
                redraw();
              }}
            />
          ))}
        </ul>
      </div>
      <footer>
        <p class="quiet small">{say("gridHelp")}</p>
        <KeyButton press="Enter" work={accept} class="primary">
          {say(wrong > 0 ? "acceptWrong" : "accept", { n: seenAs("right").length, wrong })}
        </KeyButton>
      </footer>
    </section>
  );
}
