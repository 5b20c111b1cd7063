import { useMemo, useState } from "react";
import type { AnyPlace } from "../../event/controlFields";
import { controlOrder, type ControlSort } from "../../event/controlOrder";
import { listedWindows } from "../../event/edits/windowEdits";
import type { TimeOEvent } from "../../event/event";

export interface ControlRow {
  readonly place: AnyPlace;
  /** Names the place through sorting and renaming: an end, or the control's index in the event. */
  readonly key: "start" | "finish" | number;
  /** A control has a row for each of its windows. 0 in a place's first or only row. */
  readonly window: number;
}

export interface ControlRows {
  /** The start, a separate finish, then the controls. */
  readonly rows: readonly ControlRow[];
  readonly sort: ControlSort | undefined;
  /** Ascending, then descending, then back to the event's own order. */
  readonly sortBy: (by: ControlSort["by"]) => void;
  /** While the order is held, no row jumps away as it is edited, and new controls come last. */
  readonly holdOrder: (isHeld: boolean) => void;
}

export function useControlRows({ start, finish, controls }: TimeOEvent): ControlRows {
  const [sort, setSort] = useState<ControlSort>();
  const [held, setHeld] = useState<readonly number[]>();
  const order = useMemo(() => {
    if (!held || held.length > controls.length) return controlOrder(controls, sort);
    return controls.map((_, index) => held[index] ?? index);
  }, [controls, held, sort]);

  const rows: ControlRow[] = [{ key: "start", place: start, window: 0 }];
  if (finish) rows.push({ key: "finish", place: finish, window: 0 });
  for (const key of order) {
    rows.push(...listedWindows(controls[key]).map((_, window) => ({ key, place: controls[key], window })));
  }

  function sortBy(by: ControlSort["by"]): void {
    const direction =
      sort?.by !== by ? "ascending" : sort.direction === "ascending" ? "descending" : undefined;
    const next: ControlSort | undefined = direction && { by, direction };
    setSort(next);
    setHeld(controlOrder(controls, next));
  }

  return { rows, sort, sortBy, holdOrder: (isHeld) => setHeld(isHeld ? order : undefined) };
}
