import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import type { Control, Seconds } from "../../event/event";
import { draggedEnd, settleEnd, steppedEnd, type WindowEnd } from "../../event/windowEnds";
import { roundStep } from "../../report/timeAxis";
import type { Axis } from "./frameOf";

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
  control: Control,
  end: WindowEnd,
  timeLimit: Seconds,
): { moment: Seconds | undefined } | undefined {
  if (altKey || ctrlKey || metaKey) return undefined;
  const direction = arrowDirections.get(key);
  if (direction) return { moment: steppedEnd(control, end, direction * (shiftKey ? 10 : 60), timeLimit) };
  switch (key) {
    case "PageUp":
      return { moment: steppedEnd(control, end, 600, timeLimit) };
    case "PageDown":
      return { moment: steppedEnd(control, end, -600, timeLimit) };
    case "Home":
      return { moment: settleEnd(control, end, 0) };
    case "End":
      return { moment: end === "opens" ? (control.closes ?? timeLimit) : undefined };
    case "Delete":
    case "Backspace":
      return { moment: undefined };
    default:
      return undefined;
  }
}

interface WindowHandleProps {
  readonly control: Control;
  readonly end: WindowEnd;
  readonly axis: Axis;
  readonly isTabStop: boolean;
  readonly isMoving: boolean;
  /** Undefined is open-ended. */
  readonly onMove: (moment: Seconds | undefined) => void;
  readonly onCommit: () => void;
  readonly onCancel: () => void;
}

/** Pixels. A press that strays less is a click, and one snapping step is at least as long. */
const slack = 4;
const openEnded = { opens: "open from the start", closes: "never closes" };

/** Outside the bar, where there is room. */
function readoutSide(end: WindowEnd, x: number, length: number): "left" | "right" {
  const room = Math.min(160, length / 2);
  return x > (end === "opens" ? room : length - room) ? "left" : "right";
}

export function WindowHandle(props: WindowHandleProps): ReactElement {
  const { control, end, axis, isTabStop, isMoving, onMove, onCommit, onCancel } = props;
  const grip = useRef<{ pressX: number; endX: number }>(undefined);
  const moment = control[end];
  const position = moment ?? (end === "opens" ? 0 : Math.max(axis.end, control.opens ?? 0));

  function press(pointer: PointerEvent): void {
    if (pointer.button !== 0) return;
    pointer.currentTarget.setPointerCapture(pointer.pointerId);
    grip.current = { pressX: pointer.clientX, endX: axis.xOf(position) };
  }

  function drag(pointer: PointerEvent): void {
    if (!grip.current) return;
    const moved = pointer.clientX - grip.current.pressX;
    if (!isMoving && Math.abs(moved) < slack) return;
    const secondsPerPixel = axis.end / axis.length;
    const snapping = { step: roundStep(slack * secondsPerPixel), end: axis.end };
    onMove(draggedEnd(control, end, (grip.current.endX + moved) * secondsPerPixel, snapping));
  }

  function letGo(outcome: () => void): void {
    grip.current = undefined;
    outcome();
  }

  function onKeyDown(key: KeyboardEvent): void {
    const after = endAfterKey(key, control, end, axis.timeLimit);
    if (after) onMove(after.moment);
    else if (key.key === "Escape" && isMoving) letGo(onCancel);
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
      data-readout={time ? `${control.code} ${end} ${time}` : `${control.code} ${openEnded[end]}`}
      data-readout-side={readoutSide(end, axis.xOf(position), axis.length)}
      title=""
      tabIndex={isTabStop ? 0 : -1}
      aria-label={`${control.code} ${end}`}
      aria-valuemin={end === "opens" ? 0 : (control.opens ?? 0)}
      aria-valuemax={(end === "opens" ? control.closes : undefined) ?? Math.max(axis.end, position)}
      aria-valuenow={position}
      aria-valuetext={time ?? openEnded[end]}
      onPointerDown={press}
      onPointerMove={drag}
      onPointerUp={() => letGo(onCommit)}
      onPointerCancel={() => letGo(onCancel)}
      onKeyDown={onKeyDown}
      onKeyUp={() => grip.current ?? onCommit()}
      onBlur={() => grip.current ?? onCommit()}
    />
  );
}
