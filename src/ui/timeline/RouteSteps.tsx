import type { ReactElement } from "react";
import { formatDuration } from "../../event/times";
import type { TimelineStop } from "../../route/timelineLayout";
import type { Axis } from "./axis";
import type { Frame } from "./frameOf";

interface RouteStepsProps {
  readonly stops: readonly TimelineStop[];
  readonly axis: Axis;
  readonly frame: Frame;
  readonly isCurrent: boolean;
}

const radii = { roomy: 4, thin: 3, hairline: 1.5 };

/** The route over the rows. The route table says the same in words. */
export function RouteSteps({ stops, axis: { xOf, style }, frame, isCurrent }: RouteStepsProps): ReactElement {
  const yOf = ({ row }: TimelineStop): number => (row + 0.5) * frame.rowHeight;
  const line = stops.map((stop) => `${xOf(stop.arrive)},${yOf(stop)} ${xOf(stop.depart)},${yOf(stop)}`);
  const finish = stops.at(-1);
  return (
    <svg className="timeline-plot timeline-route" data-stale={isCurrent ? undefined : ""} aria-hidden>
      <polyline points={line.join(" ")} />
      {stops.map((stop, index) => (
        <g key={index}>
          {stop.depart > stop.arrive && (
            <path className="timeline-wait" d={`M${xOf(stop.arrive)},${yOf(stop)}H${xOf(stop.depart)}`} />
          )}
          {stop.depart > stop.arrive && frame.density === "roomy" && xOf(stop.arrive) > 64 && (
            <text className="timeline-wait-name" x={xOf(stop.arrive) - 12} y={yOf(stop) + 2}>
              wait {formatDuration(stop.depart - stop.arrive)}
            </text>
          )}
          <circle
            className={stop.kind === "pass" ? "timeline-pass" : "timeline-punch"}
            cx={xOf(stop.depart)}
            cy={yOf(stop)}
            r={radii[frame.density]}
          />
        </g>
      ))}
      {finish && finish.arrive > 0 && frame.density === "roomy" && (
        <text x={xOf(finish.arrive) - 12} y={yOf(finish) + 3}>
          {style.format(finish.arrive)}
        </text>
      )}
    </svg>
  );
}
