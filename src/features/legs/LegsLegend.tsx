import type { ReactElement } from "react";
import type { Leg } from "../../legs/legTable";
import { useViewStore } from "../../session/viewStore";
import { LegTime } from "./LegTime";

const samples: readonly [string, Leg][] = [
  ["estimated", { kind: "estimated", seconds: 150, moved: false }],
  ["typed", { kind: "typed", seconds: 150, moved: false }],
  ["control moved", { kind: "typed", seconds: 150, moved: true }],
  ["closed", { kind: "closed", seconds: Infinity, moved: false }],
  ["no time yet", { kind: "none", seconds: Infinity, moved: false }],
];

export function LegsLegend(): ReactElement {
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  return (
    <ul className="small-print legs-legend" aria-label="Legend">
      {samples.map(([words, leg]) => (
        <li key={words}>
          <span aria-hidden>
            <LegTime leg={leg} />
          </span>
          {words}
        </li>
      ))}
      {!isBestHidden && (
        <li>
          <span className="legs-swatch legs-on-route" /> best route
        </li>
      )}
      <li className="legs-legend-hint">A bare number is minutes; x closes a leg. Cells can be pasted.</li>
    </ul>
  );
}
