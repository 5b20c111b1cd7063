import { useRef, useState, type ReactElement } from "react";
import { changeControls } from "../../event/edits/placeEdits";
import type { Control, Seconds } from "../../event/event";
import type { WindowEnd } from "../../event/windowEnds";
import { edit } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import type { Axis } from "./frameOf";
import { WindowHandle } from "./WindowHandle";

interface WindowBarProps {
  readonly control: Control;
  readonly axis: Axis;
  readonly isTabStop: boolean;
}

interface DraggedEnd {
  readonly end: WindowEnd;
  readonly moment: Seconds | undefined;
}

const ends: readonly WindowEnd[] = ["opens", "closes"];

/** While an end is being moved it is only a draft here, so that the whole move is one undo step. */
export function WindowBar({ control, axis, isTabStop }: WindowBarProps): ReactElement {
  const [drawn, setDrawn] = useState<DraggedEnd>();
  // A quick release can come before the last move has been drawn.
  const latest = useRef<DraggedEnd>(undefined);
  const shown = drawn ? { ...control, [drawn.end]: drawn.moment } : control;
  const [left, right] = [axis.xOf(shown.opens ?? 0), axis.xOf(shown.closes ?? axis.end)];

  function setDragged(dragged: DraggedEnd | undefined): void {
    latest.current = dragged;
    setDrawn(dragged);
  }

  function commit(): void {
    const dragged = latest.current;
    setDragged(undefined);
    if (!dragged || dragged.moment === control[dragged.end]) return;
    const change = { [dragged.end]: dragged.moment };
    noticeRefusal(() =>
      edit(`Change window of ${control.code}`, (event) => changeControls(event, [control.code], change)),
    );
  }

  return (
    <div
      className="timeline-bar"
      data-always-open={shown.opens === undefined && shown.closes === undefined ? "" : undefined}
      style={{ left, width: right - left }}
    >
      {ends.map((end) => (
        <WindowHandle
          key={end}
          control={shown}
          end={end}
          axis={axis}
          isTabStop={isTabStop}
          isMoving={drawn?.end === end}
          onMove={(moment) => setDragged({ end, moment })}
          onCommit={commit}
          onCancel={() => setDragged(undefined)}
        />
      ))}
    </div>
  );
}
