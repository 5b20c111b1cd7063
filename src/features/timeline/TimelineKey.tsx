import type { ReactElement } from "react";

const entries: readonly [string, ReactElement][] = [
  ["Window", <rect className="timeline-key-window" x={0} y={2} width={20} height={8} rx={2} />],
  ["Left out", <rect className="timeline-key-left-out" x={0} y={2} width={20} height={8} rx={2} />],
  ["Punch", <circle className="timeline-punch" cx={10} cy={6} r={4} />],
  ["Passed, no points", <circle className="timeline-pass" cx={10} cy={6} r={3.5} />],
  ["Wait", <path className="timeline-wait" d="M1,6H19" />],
];

export function TimelineKey(): ReactElement {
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
      </ul>
      <p>Drag the end of a bar to change its window.</p>
    </div>
  );
}
