import { Plus, Trash2, X } from "lucide-react";
import { useRef, type ReactElement } from "react";
import type { Control } from "../../event/event";
import { useEventRace } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";
import { Button, IconButton } from "../../ui/kit/Button";
import { addUnplacedControl, addUnplacedFinish, removeCodes } from "./controlActions";
import { ControlsNote } from "./ControlsNote";
import { ControlsTable } from "./ControlsTable";
import { PointsMenu } from "./PointsMenu";
import { SharedField } from "./SharedField";
import { useNeverScoring } from "./useNeverScoring";
import "./ControlsPanel.css";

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
    </section>
  );
}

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
      <ControlsTable grid={grid} neverScoring={neverScoring} />
      {hasSeveral ? <SelectionBar controls={selected} /> : <ControlsNote neverScoring={neverScoring} />}
    </div>
  );
}
