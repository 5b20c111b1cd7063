import type { KeyboardEvent, ReactElement } from "react";
import type { Seconds } from "../../event/event";
import {
  draggedEnd,
  settleEnd,
  shiftedWindow,
  steppedEnd,
  type WindowEnd,
  type WindowEnds,
} from "../../event/windowEnds";
import type { Axis } from "./frameOf";
import { useSideDrag, type Draft } from "./useSideDrag";

const arrowDirections = new Map([
  ["ArrowLeft", -1],
  ["ArrowDown", -1],
  ["ArrowRight", 1],
  ["ArrowUp", 1],
]);

/**
 * Where a key takes the end of a window, or undefined for a key that does not move it. Arrows step by
 * a minute, or by 10 seconds with Shift, and the page keys by 10 minutes.
 */
function endAfterKey(
  { key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent,
  window: WindowEnds,
  end: WindowEnd,
  timeLimit: Seconds,
): { moment: Seconds | undefined } | undefined {
  if (altKey || ctrlKey || metaKey) return undefined;
  const direction = arrowDirections.get(key);
  if (direction) return { moment: steppedEnd(window, end, direction * (shiftKey ? 10 : 60), timeLimit) };
  switch (key) {
    case "PageUp":
      return { moment: steppedEnd(window, end, 600, timeLimit) };
    case "PageDown":
      return { moment: steppedEnd(window, end, -600, timeLimit) };
    case "Home":
      return { moment: settleEnd(window, end, 0) };
    case "End":
      return { moment: end === "opens" ? (window.closes ?? timeLimit) : undefined };
    case "Delete":
    case "Backspace":
      return { moment: undefined };
    default:
      return undefined;
  }
}

/** With Ctrl or Command, an arrow moves both ends. */
function windowAfterKey(
  press: KeyboardEvent,
  window: WindowEnds,
  end: WindowEnd,
  timeLimit: Seconds,
): WindowEnds | undefined {
  const direction = arrowDirections.get(press.key);
  if (direction && (press.ctrlKey || press.metaKey)) {
    return shiftedWindow(window, (window.opens ?? 0) + direction * (press.shiftKey ? 10 : 60));
  }
  const after = endAfterKey(press, window, end, timeLimit);
  return after && { ...window, [end]: after.moment };
}

interface WindowHandleProps {
  /** "31", or "31 window 2". */
  readonly name: string;
  readonly window: WindowEnds;
  readonly end: WindowEnd;
  readonly axis: Axis;
  readonly isTabStop: boolean;
  readonly isMoving: boolean;
  readonly draft: Draft;
}

const openEnded = { opens: "open from the start", closes: "never closes" };

/** Outside the bar, where there is room. */
function readoutSide(end: WindowEnd, x: number, length: number): "left" | "right" {
  const room = Math.min(160, length / 2);
  return x > (end === "opens" ? room : length - room) ? "left" : "right";
}

export function WindowHandle(props: WindowHandleProps): ReactElement {
  const { name, window, end, axis, isTabStop, isMoving, draft } = props;
  const moment = window[end];
  const position = moment ?? (end === "opens" ? 0 : Math.max(axis.end, window.opens ?? 0));

  const drag = useSideDrag(axis, draft, end, (seconds, step) => {
    const dropped = Math.min(position, axis.end) + seconds;
    return { ...window, [end]: draggedEnd(window, end, dropped, { step, end: axis.end }) };
  });

  function onKeyDown(key: KeyboardEvent): void {
    const after = windowAfterKey(key, window, end, axis.timeLimit);
    if (after) draft.move({ ends: after, by: end });
    else if (key.key === "Escape" && isMoving) drag.giveUp();
    else return;
    // Delete and Escape mean something else to the rest of the page.
    key.preventDefault();
    key.stopPropagation();
  }

  const time = moment === undefined ? undefined : axis.style.format(moment);
  return (
    <div
      role="slider"
      className={`timeline-handle timeline-handle-${end}`}
      data-open-ended={moment === undefined ? "" : undefined}
      data-moving={isMoving ? "" : undefined}
      data-readout={time ? `${name} ${end} ${time}` : `${name} ${openEnded[end]}`}
      data-readout-side={readoutSide(end, axis.xOf(position), axis.length)}
      title=""
      tabIndex={isTabStop ? 0 : -1}
      aria-label={`${name} ${end}`}
      aria-valuemin={end === "opens" ? 0 : (window.opens ?? 0)}
      aria-valuemax={(end === "opens" ? window.closes : undefined) ?? Math.max(axis.end, position)}
      aria-valuenow={position}
      aria-valuetext={time ?? openEnded[end]}
      {...drag.handlers}
      onKeyDown={onKeyDown}
      onKeyUp={() => drag.isHeld() || draft.commit()}
      onBlur={() => drag.isHeld() || draft.commit()}
    />
  );
}
