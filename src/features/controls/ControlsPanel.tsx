import { Plus, Trash2 } from "lucide-react";
import { useRef, type ReactElement } from "react";
import { useEventRace } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { useSelectionStore } from "../../session/selectionStore";
import { Button, IconButton } from "../../ui/kit/Button";
import { addUnplacedControl, addUnplacedFinish, removeCodes } from "./controlActions";
import { ControlsNote } from "./ControlsNote";
import { ControlsTable } from "./ControlsTable";
import { PointsMenu } from "./PointsMenu";
import { SelectionBar } from "./SelectionBar";
import { useNeverScoring } from "./useNeverScoring";
import "./ControlsPanel.css";

export function ControlsPanel(): ReactElement {
  const event = useEvent();
  const codes = useSelectionStore((state) => state.codes);
  const neverScoring = useNeverScoring(useEventRace());
  const grid = useRef<HTMLDivElement>(null);
  const selected = event.controls.filter((control) => codes.includes(control.code));
  const hasSeveral = selected.length > 1;

  function run(action: () => void): void {
    noticeRefusal(action);
    grid.current?.focus();
  }

  return (
    <div className="sheet-panel controls-panel">
      <div className="sheet-tools">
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
          className="sheet-tools-end"
          disabled={codes.every((code) => code === event.start.code)}
          onClick={() => run(() => removeCodes(codes))}
        />
      </div>
      <ControlsTable grid={grid} neverScoring={neverScoring} />
      {hasSeveral ? <SelectionBar controls={selected} /> : <ControlsNote neverScoring={neverScoring} />}
    </div>
  );
}
