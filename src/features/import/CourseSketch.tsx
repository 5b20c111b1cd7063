import type { ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { sketchPoints } from "../../geo/sketchPoints";

const frame = { width: 180, height: 130 };
const margin = 14;
const viewBox = `${-margin} ${-margin} ${frame.width + 2 * margin} ${frame.height + 2 * margin}`;

/** Enough of a picture to see that the columns are the right way round. */
export function CourseSketch({ event }: { readonly event: TimeOEvent }): ReactElement | null {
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
