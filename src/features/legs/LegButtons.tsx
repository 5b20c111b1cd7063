import { ArrowLeftRight, Ban, Eraser } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import type { LegChange } from "../../event/edits/legEdits";
import { filledWith, legsInBlock, reversed } from "../../legs/legBlock";
import { noticeRefusal } from "../../session/noticeStore";
import { Button } from "../../ui/kit/Button";
import { changeLegs } from "./legActions";
import type { LegsView } from "./useLegCursor";

/** What can be done to the selected legs. */
export function LegButtons({ event, table, block, grid }: LegsView): ReactElement {
  const legs = useMemo(() => legsInBlock(event, table, block), [event, table, block]);
  const copies = useMemo(() => reversed(event, legs), [event, legs]);

  function run(verb: string, changes: readonly LegChange[]): void {
    noticeRefusal(() => changeLegs(verb, changes));
    grid.current?.focus();
  }

  return (
    <>
      <Button
        icon={Ban}
        title="Close the leg in this direction (type x)"
        disabled={legs.every(({ kind }) => kind === "closed")}
        onClick={() => run("Close", filledWith(legs, null))}
      >
        Close
      </Button>
      <Button
        icon={Eraser}
        title="Go back to the estimate (Delete)"
        disabled={!legs.some(({ kind }) => kind === "typed" || kind === "closed")}
        onClick={() => run("Clear", filledWith(legs, undefined))}
      >
        Clear
      </Button>
      <Button
        icon={ArrowLeftRight}
        title="Give the way back the same time"
        disabled={copies.length === 0}
        onClick={() => run("Copy to", copies)}
      >
        Copy to reverse
      </Button>
    </>
  );
}
