import { TriangleAlert } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import { confirmed, isInBlock, legsInBlock, movedLegsOf } from "../../legs/legBlock";
import { Button } from "../../ui/kit/Button";
import { changeLegs } from "./legActions";
import type { LegsView } from "./useLegCursor";

/** Leads through the typed legs whose control has moved, so that each is confirmed, typed anew or cleared. */
export function MovedLegsNote({ event, table, block, select, grid }: LegsView): ReactElement | null {
  const moved = useMemo(() => movedLegsOf(event, table), [event, table]);
  if (moved.length === 0) return null;
  const [, at] = block;

  function showNext(): void {
    // The grid selects its cursor's leg as it takes the focus, so that comes first.
    grid.current?.focus();
    select(moved.find(({ from, to }) => from > at.from || (from === at.from && to > at.to)) ?? moved[0]);
  }

  function confirm(): void {
    changeLegs("Confirm", confirmed(legsInBlock(event, table, block)));
    grid.current?.focus();
  }

  return (
    <div className="grid-warning">
      <TriangleAlert size={16} aria-hidden />
      <p>{moved.length === 1 ? "1 leg was" : `${moved.length} legs were`} typed before a control moved.</p>
      <Button onClick={showNext}>Show next</Button>
      <Button
        title="Keep the selected leg's typed time"
        disabled={!moved.some((leg) => isInBlock(block, leg))}
        onClick={confirm}
      >
        Confirm
      </Button>
    </div>
  );
}
