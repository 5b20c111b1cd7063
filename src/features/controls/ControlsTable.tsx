import { useMemo, type ReactElement, type RefObject } from "react";
import { useEvent } from "../../session/eventStore";
import { useTimeStyle } from "../../session/viewStore";
import { Grid } from "../../ui/kit/grid/Grid";
import { columnWidths } from "./controlColumns";
import { useControlRows } from "./useControlRows";
import { useControlsModel } from "./useControlsModel";

interface ControlsTableProps {
  readonly grid: RefObject<HTMLDivElement | null>;
  readonly neverScoring: ReadonlyMap<string, string>;
}

export function ControlsTable({ grid, neverScoring }: ControlsTableProps): ReactElement {
  const event = useEvent();
  const style = useTimeStyle();
  const rows = useControlRows(event);
  const model = useControlsModel(event, rows, neverScoring);
  const widthOf = useMemo(() => {
    const widths = columnWidths(event, style);
    return (column: number) => widths[column + 1];
  }, [event, style]);

  return (
    <Grid
      label="Controls"
      model={model}
      grid={grid}
      widthOf={widthOf}
      stretches
      onFocusChange={rows.holdOrder}
    />
  );
}
