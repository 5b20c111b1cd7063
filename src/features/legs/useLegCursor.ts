import { useState, type RefObject } from "react";
import type { TimeOEvent } from "../../event/event";
import type { LegAddress, LegBlock } from "../../legs/legBlock";
import type { LegTable } from "../../legs/legTable";
import { focusLeg, useSelectionStore } from "../../session/selectionStore";

export interface LegCursor {
  /** The selected block. The cursor is at its second corner. */
  readonly block: LegBlock;
  readonly select: (cursor: LegAddress, anchor?: LegAddress) => void;
}

/** The grid's cursor. It puts its leg in focus, and follows a leg or places picked elsewhere. */
export function useLegCursor(codes: readonly string[], rowCount: number): LegCursor {
  const selection = useSelectionStore();
  const [corners, setCorners] = useState<LegBlock>([
    { from: 0, to: 1 },
    { from: 0, to: 1 },
  ]);
  const [followed, setFollowed] = useState<typeof selection>();
  const within = ({ from, to }: LegAddress): LegAddress => ({
    from: Math.min(from, rowCount - 1),
    to: Math.min(to, codes.length - 1),
  });

  if (selection !== followed) {
    setFollowed(selection);
    const ends = selection.leg ? [selection.leg.from, selection.leg.to] : selection.codes;
    const [from, to = from === 0 ? 1 : 0] = ends.slice(0, 2).map((code) => codes.indexOf(code));
    // No leg leaves a separate finish, so picking it shows a leg to it.
    const leg = from < rowCount ? { from, to } : { from: to, to: from };
    if (ends.length > 0 && from >= 0 && to >= 0) setCorners([leg, leg]);
  }

  function select(cursor: LegAddress, anchor = cursor): void {
    setCorners([anchor, cursor]);
    focusLeg(cursor.from === cursor.to ? undefined : { from: codes[cursor.from], to: codes[cursor.to] });
    setFollowed(useSelectionStore.getState());
  }

  return { block: [within(corners[0]), within(corners[1])], select };
}

/** What the parts of the Legs tab share. */
export interface LegsView extends LegCursor {
  readonly event: TimeOEvent;
  readonly table: LegTable;
  /** Reaching a separate finish ends a route, so no row leads from it. */
  readonly rowCount: number;
  readonly grid: RefObject<HTMLDivElement | null>;
}
