import type { ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { counted } from "../../report/words";
import { mostPoints, scoringOf } from "../../rules/race";
import { hasWindow } from "../../rules/windows";
import { chooseDestination, type PendingImport } from "./importStore";
import { Choice } from "../../ui/kit/Choice";
import { CourseSketch } from "./CourseSketch";

function totalsOf(event: TimeOEvent): string {
  const { controls } = event;
  const [points, windows] = [mostPoints(scoringOf(event)), controls.filter(hasWindow).length];
  const totals = [counted(controls.length, "control"), counted(points, "point")];
  return (windows > 0 ? [...totals, counted(windows, "window")] : totals).join(" · ");
}

/** The event as it would be, and where it goes. */
export function ImportSummary({ request, preview, open, problem }: PendingImport): ReactElement {
  const destination = request.destination ?? preview.destination;
  const event = problem ? undefined : preview.event;
  return (
    <div className="import-summary">
      <div className="import-part">
        {event && (
          <div role="status" aria-label="After the import">
            <p className="import-name">{event.name}</p>
            <p>{totalsOf(event)}</p>
          </div>
        )}
        <div className="import-part" role="radiogroup" aria-label="Where to import">
          <Choice
            type="radio"
            name="destination"
            label="As a new event"
            hint="The open event stays in My events."
            checked={destination === "new"}
            onChange={() => chooseDestination("new")}
          />
          <Choice
            type="radio"
            name="destination"
            label="Into the open event"
            hint={`“${open.name}” keeps what the import does not give.`}
            checked={destination === "open"}
            onChange={() => chooseDestination("open")}
          />
        </div>
      </div>
      {event && <CourseSketch event={event} />}
    </div>
  );
}
