import { ArchiveRestore, Trash2 } from "lucide-react";
import { useRef, useState, type ReactElement } from "react";
import { counted } from "../../report/words";
import { daysLeftInBin, deleteForGood, listBin, restoreFromBin } from "../../storage/bin";
import { binKeyOf, type BinnedEvent } from "../../storage/database";
import { Button, IconButton } from "../../ui/kit/Button";
import { useStoredList } from "./useStoredList";
import "./Bin.css";

/** The deleted events, folded away beneath the others. Deleting for good has no undo, so it asks first. */
export function Bin(): ReactElement | null {
  const events = useStoredList(listBin);
  const [doomed, setDoomed] = useState<readonly BinnedEvent[]>();
  const fold = useRef<HTMLDetailsElement>(null);
  if (events.length === 0) return null;

  /** The button that was pressed is about to go, and the whole bin with its last event. */
  function moveOn(leaving: readonly BinnedEvent[]): void {
    const next =
      leaving.length < events.length
        ? fold.current?.querySelector("summary")
        : fold.current?.closest<HTMLElement>("[role=dialog]");
    next?.focus();
    setDoomed(undefined);
  }

  return (
    <details className="bin" ref={fold}>
      <summary>Bin ({events.length})</summary>
      <ul className="my-events">
        {events.map((binned) => (
          <li key={binKeyOf(binned)} className="my-event" data-state="saved">
            <div className="my-event-text">
              <strong>{binned.name}</strong>
              <small>
                {counted(binned.controlCount, "control")} · Kept for{" "}
                {counted(Math.max(1, daysLeftInBin(binned)), "more day")}
              </small>
            </div>
            <Button
              icon={ArchiveRestore}
              aria-label={`Restore ${binned.name}`}
              onClick={() => {
                moveOn([binned]);
                void restoreFromBin(binned);
              }}
            >
              Restore
            </Button>
            <IconButton
              label={`Delete ${binned.name} for good`}
              icon={Trash2}
              onClick={() => setDoomed([binned])}
            />
          </li>
        ))}
      </ul>
      {doomed ? (
        <div
          key={doomed.map(binKeyOf).join()}
          className="sunken bin-foot"
          role="group"
          aria-labelledby="bin-question"
        >
          <p id="bin-question">
            Delete {doomed.length === 1 ? `“${doomed[0].name}”` : counted(doomed.length, "event")} for good?
            This cannot be undone.
          </p>
          <Button
            onClick={() => {
              moveOn(doomed);
              void deleteForGood(doomed);
            }}
          >
            Delete for good
          </Button>
          <Button autoFocus onClick={() => moveOn([])}>
            Cancel
          </Button>
        </div>
      ) : (
        <div className="bin-foot">
          <Button onClick={() => setDoomed(events)}>Empty the bin…</Button>
        </div>
      )}
    </details>
  );
}
