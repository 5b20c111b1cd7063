import type { ReactElement } from "react";
import { legSourceWords } from "../../legs/legSource";
import { useEventStore } from "../../session/eventStore";
import { useViewStore } from "../../session/viewStore";
import { LegTime, type SourcedLeg } from "./LegTime";

const typed: SourcedLeg = { kind: "typed", source: "typed", seconds: 150, moved: false };

const samples: readonly [string, SourcedLeg][] = [
  [legSourceWords.straight, { ...typed, kind: "estimated", source: "straight" }],
  [legSourceWords.ground, { ...typed, kind: "estimated", source: "ground" }],
  [legSourceWords.results, { ...typed, kind: "estimated", source: "results" }],
  [legSourceWords.typed, typed],
  ["control moved", { ...typed, moved: true }],
  ["closed", { ...typed, kind: "closed", seconds: Infinity }],
  ["no time yet", { ...typed, kind: "none", seconds: Infinity }],
];

export function LegsLegend(): ReactElement {
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const hasLearned = useEventStore((state) => state.event.learned !== undefined);
  const shown = samples.filter(([, { source }]) => hasLearned || source !== "results");
  return (
    <ul className="small-print legs-legend" aria-label="Legend">
      {shown.map(([words, leg]) => (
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
