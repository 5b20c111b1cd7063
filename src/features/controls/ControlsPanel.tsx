import { CircleMinus, Plus, Trash2, TriangleAlert, X } from "lucide-react";
import { useMemo, useRef, type ReactElement } from "react";
import type { Control } from "../../event/event";
import { useEventRace } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";
import { showTab, useTimeStyle } from "../../session/viewStore";
import { Button, IconButton } from "../../ui/kit/Button";
import { Grid } from "../../ui/kit/grid/Grid";
import { usePicked } from "../map/mapStore";
import { addUnplacedControl, addUnplacedFinish, removeCodes, removeWindowAt } from "./controlActions";
import { columnWidths, controlColumns } from "./controlColumns";
import { ControlOptions } from "./ControlOptions";
import { GroupList } from "./groups/GroupList";
import { PointsMenu } from "./PointsMenu";
import { SharedField } from "./SharedField";
import { useControlCursor } from "./useControlCursor";
import { useControlRows, type ControlRow } from "./useControlRows";
import { useControlsModel } from "./useControlsModel";
import { useNeverScoring } from "./useNeverScoring";
import "./ControlsPanel.css";

/** The line under the table: what to do next, or why a control can never score. */
function ControlsNote({
  neverScoring,
}: {
  readonly neverScoring: ReadonlyMap<string, string>;
}): ReactElement | null {
  const event = useEvent();
  const codes = useSelectionStore((state) => state.codes);
  if (event.controls.length === 0) {
    return (
      <p className="controls-note muted">
        No controls yet. Add them on the map, or type their codes in the table and their leg times under Legs.
      </p>
    );
  }

  const hopeless = [...neverScoring.keys()];
  const code = codes.find((selected) => neverScoring.has(selected)) ?? hopeless.at(0);
  if (code === undefined) return null;
  const index = hopeless.indexOf(code);
  const needsLegs = event.controls.some((control) => control.code === code && !control.position);
  return (
    <div className="grid-warning controls-note">
      <TriangleAlert size={16} aria-hidden />
      <p>
        <strong>{code}</strong> can never score: {neverScoring.get(code)}
      </p>
      {needsLegs && <Button onClick={() => showTab("legs")}>Type legs</Button>}
      {hopeless.length > 1 && (
        <Button
          title="Show the next control that can never score"
          onClick={() => selectPlaces([hopeless[(index + 1) % hopeless.length]])}
        >
          Next of {hopeless.length}
        </Button>
      )}
    </div>
  );
}

function SelectionBar({ controls }: { readonly controls: readonly Control[] }): ReactElement {
  return (
    <section className="selection-bar" aria-label="Selected controls">
      <header>
        <p>
          <strong>{controls.length} controls selected.</strong> What you type changes them all.
        </p>
        <IconButton label="Select none" icon={X} onClick={() => selectPlaces([])} />
      </header>
      <div key={JSON.stringify(controls.map(({ code }) => code))} className="selection-bar-fields">
        <SharedField label="Points" field="points" controls={controls} />
        <SharedField label="Opens" field="opens" controls={controls} />
        <SharedField label="Closes" field="closes" controls={controls} />
      </div>
      <ControlOptions controls={controls} />
    </section>
  );
}

const opensColumn = controlColumns.findIndex(({ field }) => field === "opens");

export function ControlsPanel(): ReactElement {
  const event = useEvent();
  const codes = useSelectionStore((state) => state.codes);
  const neverScoring = useNeverScoring(useEventRace());
  const grid = useRef<HTMLDivElement>(null);
  const style = useTimeStyle();
  const rows = useControlRows(event);
  const cursor = useControlCursor(rows.rows);
  const model = useControlsModel(event, rows, cursor, neverScoring);
  const widthOf = useMemo(() => {
    const widths = columnWidths(event, style);
    return (column: number) => widths[column + 1];
  }, [event, style]);
  const selected = event.controls.filter((control) => codes.includes(control.code));
  const hasSeveral = selected.length > 1;
  // The card on the map has the same options.
  const hasCard = usePicked() !== undefined;
  const only = selected.length === 1 && !hasCard ? selected[0] : undefined;
  const row = rows.rows[cursor.cursor.row] as ControlRow | undefined;
  const window = only?.windows && row?.place === only ? { code: only.code, index: row.window } : undefined;

  function run(action: () => void): void {
    noticeRefusal(action);
    grid.current?.focus();
  }

  return (
    <div className="grid-panel controls-panel">
      <div className="grid-tools">
        <Button
          icon={Plus}
          title="Add a control that has no position"
          onClick={() => run(addUnplacedControl)}
        >
          New control
        </Button>
        <PointsMenu controls={hasSeveral ? selected : event.controls} isSelection={hasSeveral} />
        {!event.finish && (
          <Button title="Add a finish apart from the start" onClick={() => run(addUnplacedFinish)}>
            Add finish
          </Button>
        )}
        <IconButton
          label="Remove selected"
          icon={Trash2}
          className="grid-tools-end"
          disabled={codes.every((code) => code === event.start.code)}
          onClick={() => run(() => removeCodes(codes))}
        />
      </div>
      <Grid
        label="Controls"
        model={model}
        grid={grid}
        widthOf={widthOf}
        stretches
        onFocusChange={rows.holdOrder}
      />
      <GroupList />
      {only && (
        <section className="control-bar" aria-label={`Options of ${only.code}`}>
          <ControlOptions
            controls={selected}
            onWindowAdded={(index) => run(() => cursor.goToWindow(only.code, index, opensColumn))}
          >
            {window && (
              <IconButton
                label={`Remove window ${window.index + 1} of ${window.code}`}
                icon={CircleMinus}
                onClick={() => run(() => removeWindowAt(window))}
              />
            )}
          </ControlOptions>
        </section>
      )}
      {hasSeveral ? <SelectionBar controls={selected} /> : <ControlsNote neverScoring={neverScoring} />}
    </div>
  );
}
