import { useMemo, useState, type KeyboardEvent, type ReactElement } from "react";
import { useMap } from "react-leaflet";
import { useShallow } from "zustand/react/shallow";
import { LeftOutControls } from "../../courses/LeftOutControls";
import type { TimeOEvent } from "../../../event/event";
import { findPlace, placesOf, type PositionKind } from "../../../event/places";
import type { MeasuredLegs } from "../../../legs/legTable";
import type { ScoredRoute, Visit } from "../../../rules/solution";
import { useDerived, useEventRace, useLegs, type EventRace } from "../../../session/derived/derivedStore";
import { useEvent } from "../../../session/eventStore";
import { selectPlaces, useSelectionStore } from "../../../session/selectionStore";
import { useTimeStyle } from "../../../session/viewStore";
import { CheckMapKey } from "../../check/CheckMapKey";
import { useCheckDrawing } from "../../check/useCheckDrawing";
import { useSpareStore } from "../../likely/spareStore";
import { CourseDrawing } from "../course/CourseDrawing";
import { RouteLines } from "../course/RouteLines";
import { usePlaceFocus } from "../course/usePlaceFocus";
import { useMapStore, usePicked } from "../mapStore";
import { RulesKey } from "../overlays/RulesKey";
import type { Project } from "../view/DrawingPane";
import { placeCodeAt, usePlaceGestures } from "./usePlaceGestures";

interface ShownRoute {
  /** The state of the event that the route belongs to. */
  readonly event: TimeOEvent | undefined;
  readonly legs: MeasuredLegs | undefined;
  readonly visits: readonly Visit[];
}

const noVisits: readonly Visit[] = [];

function partsOf(scoredOn: EventRace | undefined, route: ScoredRoute | null | undefined): ShownRoute {
  return { event: scoredOn?.event, legs: scoredOn?.legs, visits: route?.visits ?? noVisits };
}

/**
 * The route for the map. Each new one places all labels anew, so a report that only tightens the bound
 * changes nothing here, and a better route waits while a place is being moved.
 */
function useShownRoute(isMoving: boolean): ShownRoute {
  const [held, setHeld] = useState<ShownRoute>();
  const isSparing = useSpareStore(({ answer }) => answer !== undefined);
  const spare = useSpareStore(
    useShallow(({ answer, last }) => partsOf(last, answer?.route === null ? undefined : last?.route)),
  );
  const best = useDerived(useShallow(({ solution: { value } }) => partsOf(value, value?.solution)));
  const shown = held ?? (isSparing ? spare : best);
  if (isMoving !== (held !== undefined)) setHeld(isMoving ? shown : undefined);
  return shown;
}

const steps = new Map([
  ["PageDown", 1],
  ["PageUp", -1],
  ["n", 1],
  ["p", -1],
]);

/** The open event and its best route, to be picked and moved. All places share one tab stop. */
export function EditableCourse({ project, kind }: { project: Project; kind: PositionKind }): ReactElement {
  const map = useMap();
  const event = useEvent();
  const timeStyle = useTimeStyle();
  const { codes, leg } = useSelectionStore();
  const picked = usePicked();
  const move = useMapStore((state) => state.move);
  const bestRoute = useShownRoute(move !== undefined);
  const check = useCheckDrawing();
  const route = check ? { ...check.picture, visits: check.visits } : bestRoute;
  const legs = useLegs();
  const isMeasured = useEventRace() !== undefined;
  const cutOff = useMemo(() => new Map([...legs.cutOff].map((code) => [code, "cut off"])), [legs]);
  const gestures = usePlaceGestures(map, kind);
  const { lastFocused, onFocus } = usePlaceFocus(event);

  const isOnMap = (code: string | undefined): boolean =>
    code !== undefined && !!findPlace(event, code)?.position;
  const tabStop =
    [lastFocused, codes[0]].find(isOnMap) ?? placesOf(event).find((place) => place.position)?.code;
  const legCodes = leg ? [leg.from, leg.to] : picked?.length === 2 ? [...picked, picked[0]] : [];
  const selected = new Set(codes);

  function onKeyDown(press: KeyboardEvent<HTMLDivElement>): void {
    const places = [...press.currentTarget.querySelectorAll<SVGElement>("[data-place]")];
    const step = press.ctrlKey || press.metaKey || press.altKey ? undefined : steps.get(press.key);
    const code = placeCodeAt(press.target);
    if (step !== undefined) {
      press.preventDefault();
      const next = places.findIndex((place) => place === press.target) + step;
      places.at(next % places.length)?.focus({ preventScroll: true });
    } else if ((press.key === "Delete" || press.key === "Backspace") && code !== undefined) {
      // The page removes the selection. That must be the place in focus, and the focus must outlive it.
      if (!selected.has(code)) selectPlaces([code]);
      map.getContainer().focus();
    }
  }

  return (
    <div role="group" aria-label="Course" onKeyDown={onKeyDown} onFocus={onFocus}>
      <div {...gestures}>
        <CourseDrawing
          event={event}
          project={project}
          timeStyle={timeStyle}
          visits={route.visits}
          isStale={(route.event ?? event) !== event}
          // Until the new legs are measured, the old route keeps its bends.
          ways={(isMeasured ? legs : (route.legs ?? legs)).ways}
          move={move}
          highlighted={new Set([...codes, ...legCodes])}
          placeAttributes={(code) => ({
            role: "button",
            tabIndex: code === tabStop ? 0 : -1,
            "aria-pressed": selected.has(code),
          })}
          remarks={check?.remarks ?? cutOff}
          inside={check?.inside}
          beneath={(symbols) => (
            <>
              <LeftOutControls project={project} symbols={symbols} />
              {check?.beneath(symbols)}
              <RouteLines className="map-leg" codes={legCodes} symbols={symbols} />
            </>
          )}
        />
      </div>
      {check ? <CheckMapKey picture={check.picture} /> : !picked && <RulesKey event={event} />}
    </div>
  );
}
