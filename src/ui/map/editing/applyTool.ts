import type { LatLng, Map as LeafletMap } from "leaflet";
import { positionKindOf, type PositionKind } from "../../../event/places";
import { noticeRefusal } from "../../../store/noticeStore";
import { useMapStore } from "../mapStore";
import { fromLeaflet } from "../view/leafletPosition";
import { currentSituation, tools } from "./tools";

/** Below this zoom of the street map, a pixel is a hundred metres or more. */
const leastZoomToBegin = 11;
const zoomPerClick = 3;

/** A start placed on a view of a whole country would lead to a course of a thousand kilometres. */
export function isTooFarToBegin(zoom: number, kind: PositionKind): boolean {
  return kind === "latLng" && zoom < leastZoomToBegin && !positionKindOf(currentSituation().event);
}

/** Does what a click on the ground does. */
export function applyTool(map: LeafletMap, kind: PositionKind, at: LatLng): void {
  if (isTooFarToBegin(map.getZoom(), kind)) return void map.setView(at, map.getZoom() + zoomPerClick);
  noticeRefusal(() => tools[useMapStore.getState().tool].onGround(currentSituation(), fromLeaflet(at, kind)));
}
