import type { LatLng as LeafletLatLng } from "leaflet";
import { useMap, useMapEvents } from "react-leaflet";
import type { GroundSymbol } from "../../event/ground";
import { moveCorners, type Corners } from "../../geo/placing/corners";
import { lengthBetween, type Point } from "../../geo/plane";
import { sharesOf } from "../../geo/sharesOf";
import { showTab } from "../../session/viewStore";
import { currentSituation, tools } from "../map/editing/tools";
import { placeCodeAt } from "../map/editing/usePlaceGestures";
import { useMapStore } from "../map/mapStore";
import { toLeaflet } from "../map/view/leafletPosition";
import { pickSymbol } from "./groundStore";
import { tellUnshown } from "./useGroundView";

/** Pixels from which a click still means a thin line. */
const reach = matchMedia("(pointer: coarse)").matches ? 9 : 5;

interface SymbolPickerProps {
  readonly corners: Corners;
  readonly symbols: readonly GroundSymbol[];
  /** Of a place from 0 to 1 across and down, with a reach that is a share of the width. */
  readonly symbolAt: (at: Point, reach: number) => Promise<number | undefined>;
}

/** A click that no tool has a use for picks the symbol under it. So does Enter, at the cross. */
export function SymbolPicker({ corners, symbols, symbolAt }: SymbolPickerProps): null {
  const map = useMap();
  async function pickAt(at: LeafletLatLng): Promise<void> {
    if (useMapStore.getState().tool !== "select" || tools.select.places(currentSituation())) return;
    const shown = moveCorners(corners, (corner) => map.project(toLeaflet(corner, at.lng)));
    const symbol = await symbolAt(
      sharesOf(map.project(at), shown),
      reach / lengthBetween(shown[0], shown[1]),
    );
    pickSymbol(symbol === undefined ? undefined : symbols[symbol].name);
    // On a phone the drawer may be down.
    if (symbol !== undefined) showTab("ground");
  }
  useMapEvents({
    click({ latlng, originalEvent }) {
      if (placeCodeAt(originalEvent.target) === undefined) pickAt(latlng).catch(tellUnshown);
    },
    keydown({ originalEvent: { key, target } }) {
      if (key === "Escape") pickSymbol(undefined);
      if (key === "Enter" && target === map.getContainer()) pickAt(map.getCenter()).catch(tellUnshown);
    },
  });
  return null;
}
