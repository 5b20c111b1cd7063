import { ChartGantt } from "lucide-react";
import type { ReactElement } from "react";
import { useEventStore } from "../../session/eventStore";
import { EmptyState } from "../../ui/kit/EmptyState";
import { CompulsoryMark } from "../controls/CompulsoryMark";
import { TimelineChart } from "./TimelineChart";
import { riskMark } from "./WindowRow";
import "./Timeline.css";

const entries: readonly [string, ReactElement][] = [
  ["Window", <rect className="timeline-key-window" x={0} y={2} width={20} height={8} rx={2} />],
  ["Left out", <rect className="timeline-key-left-out" x={0} y={2} width={20} height={8} rx={2} />],
  ["Punch", <circle className="timeline-punch" cx={10} cy={6} r={4} />],
  ["Passed, no points", <circle className="timeline-pass" cx={10} cy={6} r={3.5} />],
  ["Wait", <path className="timeline-wait" d="M1,6H19" />],
  ["Likely finish", <rect className="timeline-likely" x={0.5} y={2} width={19} height={8} rx={2} />],
  ["Window at risk", <g transform="translate(4)">{riskMark}</g>],
];

function TimelineKey(): ReactElement {
  const hasCompulsory = useEventStore(({ event }) => event.controls.some(({ compulsory }) => compulsory));
  return (
    <div className="timeline-key">
      <ul aria-label="Key">
        {entries.map(([meaning, mark]) => (
          <li key={meaning}>
            <svg width={20} height={12} aria-hidden>
              {mark}
            </svg>
            {meaning}
          </li>
        ))}
        {hasCompulsory && (
          <li>
            <CompulsoryMark /> Compulsory
          </li>
        )}
      </ul>
      <p>Drag a bar, or its end, to change its window.</p>
    </div>
  );
}

export function Timeline(): ReactElement {
  const id = useEventStore((state) => state.id);
  const hasControls = useEventStore((state) => state.event.controls.length > 0);
  return (
    <section className="timeline" aria-label="Timeline">
      {hasControls ? (
        <>
          <TimelineChart key={id} />
          <TimelineKey />
        </>
      ) : (
        <EmptyState icon={ChartGantt} title="No windows yet">
          Add a control. Its window appears here, and you can drag its ends.
        </EmptyState>
      )}
    </section>
  );
}
