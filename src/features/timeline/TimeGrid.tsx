import type { ReactElement } from "react";
import type { Seconds } from "../../event/event";
import { ticksOf, type Axis } from "./axis";

/** What lies behind the rows: the ticks' lines, and the time that is late or past the cutoff. */
export function TimeGrid({
  axis,
  cutoff,
}: {
  readonly axis: Axis;
  readonly cutoff: Seconds | undefined;
}): ReactElement {
  return (
    <div className="timeline-plot timeline-grid">
      <div className="timeline-late" style={{ left: axis.xOf(axis.timeLimit) }} />
      {cutoff !== undefined && cutoff <= axis.end && (
        <div className="timeline-cutoff" style={{ left: axis.xOf(cutoff) }} />
      )}
      {ticksOf(axis)
        .filter((tick) => tick !== axis.timeLimit && tick !== cutoff)
        .map((tick) => (
          <div key={tick} className="timeline-grid-line" style={{ left: axis.xOf(tick) }} />
        ))}
    </div>
  );
}
