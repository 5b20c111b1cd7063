import type { LatLng, Map as LeafletMap } from "leaflet";
import { positionKindOf, type PositionKind } from "../../../event/places";
import { noticeRefusal } from "../../../session/noticeStore";
import { useMapStore } from "../mapStore";
import type { Project } from "../view/DrawingPane";
import { fromLeaflet, toLeaflet } from "../view/leafletPosition";
import { currentSituation, tools } from "./tools";

/** Below this zoom of the street map, a pixel is a hundred metres or more. */
const leastZoomToBegin = 11;
const zoomPerClick = 3;

/** A start placed on a view of a whole country would lead to a course of a thousand kilometres. */
export function isTooFarToBegin(zoom: number, kind: PositionKind): boolean {
  return kind === "latLng" && zoom < leastZoomToBegin && !positionKindOf(currentSituation().event);
}

/** Does what a click on the ground does. Without `clicked`, it is Enter at the map's centre. */
export function applyTool(map: LeafletMap, kind: PositionKind, clicked?: LatLng): void {
  const at = clicked ?? map.getCenter();
  if (isTooFarToBegin(map.getZoom(), kind)) return void map.setView(at, map.getZoom() + zoomPerClick);
  const project: Project = (position) => map.project(toLeaflet(position, at.lng));
  noticeRefusal(() =>
    tools[useMapStore.getState().tool].onGround(currentSituation(), fromLeaflet(at, kind), {
      project,
      isByKeyboard: !clicked,
    }),
  );
}
