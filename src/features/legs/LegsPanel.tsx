import { Grid3x3, TriangleAlert } from "lucide-react";
import { useMemo, useRef, type ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { uncoveredInWords } from "../../formats/heights/heightsInWords";
import { uncoveredCodes } from "../../legs/heights/HeightGrid";
import { confirmed, isInBlock, legsInBlock, movedLegsOf } from "../../legs/legBlock";
import { useLegs } from "../../session/derived/derivedStore";
import { openDialog } from "../../session/dialogStore";
import { useEvent } from "../../session/eventStore";
import { showTab } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";
import { LegGround } from "../heights/LegGround";
import { LearnedNote } from "./LearnedNote";
import { changeLegs } from "./legActions";
import { LegButtons } from "./LegButtons";
import { LegPicker } from "./LegPicker";
import { LegsGrid } from "./LegsGrid";
import { LegsLegend } from "./LegsLegend";
import { useLegCursor, type LegsView } from "./useLegCursor";
import "./LegsPanel.css";

/** Leads through the typed legs whose control has moved, so that each is confirmed, typed anew or cleared. */
function MovedLegsNote({ event, table, block, select, grid }: LegsView): ReactElement | null {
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

function UncoveredNote({ event }: { readonly event: TimeOEvent }): ReactElement | null {
  const codes = uncoveredCodes(event);
  if (codes.length === 0) return null;
  return (
    <div className="grid-warning">
      <TriangleAlert size={16} aria-hidden />
      <p>{uncoveredInWords(codes)}</p>
      <Button onClick={() => openDialog("heights")}>Heights…</Button>
    </div>
  );
}

export function LegsPanel(): ReactElement {
  const event = useEvent();
  const table = useLegs();

  const rowCount = event.controls.length + 1;
  const { block, select } = useLegCursor(table.codes, rowCount);
  const grid = useRef<HTMLDivElement>(null);
  const view = { event, table, rowCount, grid, block, select };

  if (table.codes.length < 2) {
    const toControls = <Button onClick={() => showTab("controls")}>Go to Controls</Button>;
    return (
      <EmptyState icon={Grid3x3} title="No legs yet" actions={toControls}>
        Add controls on the map or under Controls. Then type the time of any leg here.
      </EmptyState>
    );
  }

  return (
    <div className="grid-panel legs-panel">
      {/* At the top, as on a phone notices lie over the foot. */}
      <LearnedNote {...view} />
      <div className="grid-tools">
        <LegPicker codes={table.codes} rowCount={rowCount} leg={block[1]} onPick={select} />
        <LegButtons {...view} />
      </div>
      <LegsGrid {...view} />
      <MovedLegsNote {...view} />
      <UncoveredNote event={event} />
      <LegGround from={table.codes[block[1].from]} to={table.codes[block[1].to]} />
      <LegsLegend />
    </div>
  );
}
