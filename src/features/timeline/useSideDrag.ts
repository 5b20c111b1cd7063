import { useRef, type DOMAttributes } from "react";
import type { Seconds } from "../../event/event";
import type { WindowEnd, WindowEnds } from "../../event/windowEnds";
import { roundStep } from "../../report/timeAxis";
import type { Axis } from "./frameOf";

export interface Moved {
  readonly ends: WindowEnds;
  /** What is being moved. */
  readonly by: WindowEnd | "whole";
}

/** A window while it is being moved. The whole move is one undo step. */
export interface Draft {
  readonly move: (moved: Moved) => void;
  readonly commit: () => void;
  readonly cancel: () => void;
}

/** Where the window is once the pointer has gone these seconds along the axis, snapped to `step`. */
type Follow = (seconds: number, step: Seconds) => WindowEnds;

interface SideDrag {
  readonly handlers: DOMAttributes<HTMLElement>;
  readonly isHeld: () => boolean;
  readonly giveUp: () => void;
}

/** Pixels. A press that strays less is a click, and one snapping step is at least as long. */
const slack = 4;

/** Drags along the axis. `follow` is kept as it was at the press, so it reckons from where the window was then. */
export function useSideDrag(axis: Axis, draft: Draft, by: Moved["by"], follow: Follow): SideDrag {
  const grip = useRef<{ pressX: number; follow: Follow; hasMoved: boolean }>(undefined);

  function letGo(outcome: () => void): void {
    grip.current = undefined;
    outcome();
  }

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown(pointer) {
      if (pointer.button !== 0) return;
      pointer.currentTarget.setPointerCapture(pointer.pointerId);
      grip.current = { pressX: pointer.clientX, follow, hasMoved: false };
    },
    onPointerMove(pointer) {
      if (!grip.current) return;
      const moved = pointer.clientX - grip.current.pressX;
      grip.current.hasMoved ||= Math.abs(moved) >= slack;
      if (!grip.current.hasMoved) return;
      const secondsPerPixel = axis.end / axis.length;
      const ends = grip.current.follow(moved * secondsPerPixel, roundStep(slack * secondsPerPixel));
      draft.move({ ends, by });
    },
    onPointerUp: () => letGo(draft.commit),
    onPointerCancel: () => letGo(draft.cancel),
  };
  return { handlers, isHeld: () => grip.current !== undefined, giveUp: () => letGo(draft.cancel) };
}
