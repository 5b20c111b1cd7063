import { useRef, useState, type CSSProperties, type KeyboardEvent, type ReactElement } from "react";
import { changeWindow, listedWindows } from "../../event/edits/windowEdits";
import type { Control } from "../../event/event";
import { shiftedWindow, type WindowEnd } from "../../event/windowEnds";
import { counted } from "../../report/words";
import { edit } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import type { Axis } from "./frameOf";
import { useSideDrag, type Draft, type Moved } from "./useSideDrag";
import { WindowHandle } from "./WindowHandle";

interface WindowBarProps {
  readonly control: Control;
  /** Which of its windows. */
  readonly index: number;
  readonly lane: number;
  readonly axis: Axis;
  readonly isTabStop: boolean;
}

const ends: readonly WindowEnd[] = ["opens", "closes"];

/** Pixels, about. */
const letterWidth = 7;

/** A label wider than its bar would run into the next. The ends of a window still name its value. */
function worthThatFits(points: number, width: number): string | undefined {
  return [`${points} pts`, `${points}`].find(({ length }) => letterWidth * length <= width);
}

/** One window, with its value where the control has several. While it is being moved it is only a draft here. */
export function WindowBar({ control, index, lane, axis, isTabStop }: WindowBarProps): ReactElement {
  const [drawn, setDrawn] = useState<Moved>();
  // A quick release can come before the last move has been drawn.
  const latest = useRef<Moved>(undefined);
  const { code, windows } = control;
  const { points, ...resting } = listedWindows(control)[index];
  const shown = drawn?.ends ?? resting;
  const [left, right] = [axis.xOf(shown.opens ?? 0), axis.xOf(shown.closes ?? axis.end)];

  function setMoved(moved: Moved | undefined): void {
    latest.current = moved;
    setDrawn(moved);
  }

  function commit(): void {
    const moved = latest.current;
    setMoved(undefined);
    if (!moved) return;
    noticeRefusal(() =>
      edit(`Change window of ${code}`, (event) => changeWindow(event, { code, index }, moved.ends)),
    );
  }

  const draft: Draft = { move: setMoved, commit, cancel: () => setMoved(undefined) };
  const drag = useSideDrag(axis, draft, "whole", (seconds, step) =>
    shiftedWindow(resting, Math.round(((resting.opens ?? 0) + seconds) / step) * step, axis.end),
  );

  function onKeyDown(press: KeyboardEvent): void {
    if (press.key !== "Escape" || !drag.isHeld()) return;
    press.stopPropagation();
    drag.giveUp();
  }

  return (
    <div
      className="timeline-bar"
      data-always-open={shown.opens === undefined && shown.closes === undefined ? "" : undefined}
      style={{ left, width: right - left, "--lane": lane } as CSSProperties}
    >
      {/* The keyboard moves a whole window from either end. The grip takes the focus only to hear Escape. */}
      {resting.closes !== undefined && (
        <div className="timeline-grip" tabIndex={-1} {...drag.handlers} onKeyDown={onKeyDown} />
      )}
      {windows && <span className="timeline-worth">{worthThatFits(points, right - left)}</span>}
      {ends.map((end) => (
        <WindowHandle
          key={end}
          name={windows ? `${code} window ${index + 1} (${counted(points, "point")})` : code}
          window={shown}
          end={end}
          axis={axis}
          isTabStop={isTabStop}
          isMoving={drawn?.by === end || drawn?.by === "whole"}
          draft={draft}
        />
      ))}
    </div>
  );
}
