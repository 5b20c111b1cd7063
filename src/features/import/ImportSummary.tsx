import type { ReactElement } from "react";
import { courseEvent } from "../../event/courses";
import type { TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import { sketchPoints } from "../../geo/sketchPoints";
import { counted } from "../../report/words";
import { scoringOf } from "../../rules/race";
import { mostPoints } from "../../rules/Tally";
import { hasWindow } from "../../rules/windows";
import { Choice } from "../../ui/kit/Choice";
import { chooseDestination, type PendingImport } from "./importStore";

const frame = { width: 180, height: 130 };
const margin = 14;
const viewBox = `${-margin} ${-margin} ${frame.width + 2 * margin} ${frame.height + 2 * margin}`;

/** Enough of a picture to see that the columns are the right way round. */
function CourseSketch({ event }: { readonly event: TimeOEvent }): ReactElement | null {
  const placed = placesOf(event).flatMap(({ code, position }) => (position ? [{ code, position }] : []));
  if (placed.length === 0) return null;
  const points = sketchPoints(
    placed.map(({ position }) => position),
    frame,
  );
  return (
    <svg className="import-sketch" viewBox={viewBox} role="img" aria-label="Sketch of the controls, north up">
      {placed.map(({ code }, index) => (
        <g key={code} transform={`translate(${points[index].x} ${points[index].y})`}>
          <title>{code}</title>
          {code === event.start.code ? (
            <path d="M0 -7 6 4H-6Z" />
          ) : (
            <circle r={placed.length > 60 ? 2 : 3.5} />
          )}
          {code === event.finish?.code && <circle r={6} />}
        </g>
      ))}
    </svg>
  );
}

function totalsOf(event: TimeOEvent): string {
  const { controls } = event;
  const [points, windows] = [mostPoints(scoringOf(event)), controls.filter(hasWindow).length];
  const totals = [counted(controls.length, "control"), counted(points, "point")];
  return (windows > 0 ? [...totals, counted(windows, "window")] : totals).join(" · ");
}

function CourseTotals({ event }: { readonly event: TimeOEvent }): ReactElement {
  return (
    <dl className="import-courses">
      {event.courses?.map(({ name }) => {
        const course = courseEvent(event, name);
        return (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{`${totalsOf(course)} · ${formatDuration(course.rules.timeLimit)}`}</dd>
          </div>
        );
      })}
    </dl>
  );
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
            {event.courses?.length ? <CourseTotals event={event} /> : <p>{totalsOf(event)}</p>}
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
