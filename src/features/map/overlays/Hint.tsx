import type { Map as LeafletMap } from "leaflet";
import { useCallback, useSyncExternalStore, type ReactElement } from "react";
import type { PositionKind } from "../../../event/places";
import { useEvent } from "../../../session/eventStore";
import { useSelectionStore } from "../../../session/selectionStore";
import { symbolNoun, useIsLegendOpen } from "../../ground/groundStore";
import { isTooFarToBegin } from "../editing/applyTool";
import { selectNextUnplaced, tools, unplacedOf } from "../editing/tools";
import { useMapStore } from "../mapStore";

function useZoom(map: LeafletMap): number {
  const subscribe = useCallback(
    (onChange: () => void) => {
      map.on("zoomend", onChange);
      return () => void map.off("zoomend", onChange);
    },
    [map],
  );
  return useSyncExternalStore(subscribe, () => map.getZoom());
}

/** One line on what a click does now. While the keyboard is on the map, the style sheet shows its keys instead. */
export function Hint({ map, kind }: { map: LeafletMap; kind: PositionKind }): ReactElement {
  const event = useEvent();
  const codes = useSelectionStore((state) => state.codes);
  const name = useMapStore((state) => state.tool);
  const zoom = useZoom(map);
  const isLegendOpen = useIsLegendOpen();
  const places = tools[name].places({ event, codes });
  const unplacedCount = name === "select" && !places ? unplacedOf(event).length : 0;
  const hint = isTooFarToBegin(zoom, kind)
    ? "Find your area first. A click zooms in."
    : isLegendOpen && name === "select" && !places
      ? `Click a ${symbolNoun(event.ground)} to say what it is.`
      : tools[name].hint({ event, codes });

  return (
    <>
      <p
        className="map-note map-hint"
        aria-live="polite"
        data-idle={(name === "select" && !places) || undefined}
      >
        {hint}
      </p>
      <p className="map-note map-ground-keys">
        Arrows pan, + and − zoom.{" "}
        {places || isLegendOpen ? "Enter clicks at the cross." : "Tab goes to the controls."}
      </p>
      <p className="map-note map-place-keys">
        Enter edits, arrows move, N and P go to the next and previous, Shift+Enter picks a second.
      </p>
      <p className="map-note map-point-keys">
        Arrows move the point, Delete removes it, N and P go to the next and previous.
      </p>
      {unplacedCount > 0 && (
        <button type="button" className="map-note map-unplaced" onClick={selectNextUnplaced}>
          {unplacedCount} not on the map. <u>Place {unplacedCount === 1 ? "it" : "them"}</u>
        </button>
      )}
    </>
  );
}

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

/** Takes the place of the tools while the map shows results. */
export function ReviewHint(): ReactElement {
  return (
    <>
      <p className="map-note map-hint" data-idle>
        The course is locked while you look at results.
      </p>
      <p className="map-note map-ground-keys">Arrows pan, + and − zoom. Tab goes to the controls.</p>
      <p className="map-note map-place-keys">Arrows go to the next and previous, Enter selects.</p>
    </>
  );
}
