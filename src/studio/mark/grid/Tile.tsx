import { Clock, X } from "lucide";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { GridAnswer } from "../../../marking/review/views.ts";
import { say } from "../../../wording/studio/mark.ts";
import { Icon } from "../../parts/Icon.tsx";
import { KeyButton, Rendered } from "../controls.tsx";
import type { Work } from "../presses.ts";
import { Scan } from "../Scan.tsx";
import type { LoadedPicture } from "../scans.ts";
import type { GridState } from "./state.ts";

/** A number is the time at which it was first loaded and wholly in view. */
export type Sight = "loading" | "failed" | "outside" | number;

const ICONS = { wrong: X, later: Clock };
/** Layout rounds, so a box that is wholly in view may be reported as a little less. */
const WHOLLY = 0.98;

interface Props {
  answer: GridAnswer;
  grid: GridState;
  press: string;
  showsName: boolean;
  onClick: Work;
  onSight(sight: Sight): void;
}

/** One answer beside its own key. */
export function Tile({ answer, grid, press, showsName, onClick, onSight }: Props) {
  const { id, who, crop, text, key, accepted, doubt } = answer;
  const item = useRef<HTMLLIElement>(null);
  const [picture, setPicture] = useState<LoadedPicture>();
  const hasFailed = picture && !picture.element;
  useLayoutEffect(() => void grid.cropOf(answer)?.then(setPicture), []);
  useEffect(() => {
    if (hasFailed) onSight("failed");
    if (!item.current || (crop && !picture?.element)) return;
    // It reports only from frames that are drawn, so not while the tab is hidden.
    const observer = new IntersectionObserver(
      (reports) => {
        const isInView = reports.some(({ intersectionRatio }) => intersectionRatio >= WHOLLY);
        onSight(isInView ? performance.now() : "outside");
        if (isInView) observer.disconnect();
      },
      { threshold: WHOLLY },
    );
    observer.observe(item.current);
    return () => observer.disconnect();
  }, [picture]);
  const choice = hasFailed ? "later" : grid.choiceOf(id);
  return (
    <li ref={item} data-id={id}>
      <KeyButton press={press} work={onClick} repeats class={`mark-tile is-${choice}`} title={doubt}>
        <span class="spoken">{say("tile", { who, verdict: say(choice) })}</span>
        <span class="mark-tile-answer">
          {picture && <Scan picture={picture} />}
          {!crop && <bdi>{text}</bdi>}
          {showsName && <small aria-hidden="true">{who}</small>}
        </span>
        <span class="mark-tile-key">
          <span class="spoken">{say("key")}</span>
          <Rendered html={key} />
          {accepted && <small>{accepted}</small>}
        </span>
        {choice !== "right" && (
          <span class="mark-tile-choice" aria-hidden="true">
            <Icon of={ICONS[choice]} />
            {say(choice)}
          </span>
        )}
      </KeyButton>
    </li>
  );
}
