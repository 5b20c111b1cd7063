import type { ReactElement } from "react";

/** Takes the place of the tools while the map shows my plan. */
export function PlanHint(): ReactElement {
  return (
    <>
      <p className="map-note map-plan-hint">Click a control to add it, again to take it out.</p>
      <p className="map-note map-ground-keys">Arrows pan, + and − zoom. Tab goes to the controls.</p>
      <p className="map-note map-place-keys">Arrows go to the next and previous, Enter adds or takes out.</p>
    </>
  );
}
