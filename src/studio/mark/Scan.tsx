import { useLayoutEffect, useRef } from "preact/hooks";
import type { Rectangle } from "../../marking/scans/printed/layout.ts";
import { say } from "../../wording/studio/mark.ts";
import type { LoadedPicture } from "./scans.ts";

function within(crop: Rectangle, place: Rectangle) {
  const percent = (length: number, whole: number) => `${(100 * length) / whole}%`;
  return {
    left: percent(place.x - crop.x, crop.width),
    top: percent(place.y - crop.y, crop.height),
    width: percent(place.width, crop.width),
    height: percent(place.height, crop.height),
  };
}

/** A scanned page, or a part of it, with its blank pointed out and its names covered. */
export function Scan({ picture: { element, caption, sheet } }: { picture: LoadedPicture }) {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (element instanceof HTMLImageElement) element.alt = say("scan", { caption });
    if (element) holder.current?.replaceChildren(element);
  }, [element]);
  if (!element) return <span class="mark-warning">{say("scanFailed")}</span>;
  if (!sheet) return <span key="whole" class="mark-whole" ref={holder} />;
  const { width, height, crop, frames, masks, overlay } = sheet;
  const covered = element instanceof HTMLCanvasElement ? crop : { x: 0, y: 0, width, height };
  return (
    <span class="mark-crop" style={{ "--across": String(crop.width), "--down": String(crop.height) }}>
      <span ref={holder} style={within(crop, covered)} />
      {frames.map((frame) => (
        <i class="mark-frame" style={within(crop, frame)} />
      ))}
      {overlay && (
        <span
          class="mark-overlay"
          style={within(crop, overlay.place)}
          dangerouslySetInnerHTML={{ __html: overlay.svg }}
        />
      )}
      {masks.map((mask) => (
        <i class="mark-mask" style={within(crop, mask)} />
      ))}
    </span>
  );
}
