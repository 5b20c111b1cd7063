import { useEffect, useState, type ReactElement } from "react";
import { useMap, useMapEvent } from "react-leaflet";
import type { MapSheet } from "../../../event/event";
import type { PositionKind } from "../../../event/places";
import { useEventStore } from "../../../session/eventStore";
import { DrawingPane, type Project } from "../view/DrawingPane";
import { MapPictures } from "./MapPictures";
import { useHasPicture } from "./pictureAddresses";
import { StreetMap } from "./StreetMap";

const leastCellPixels = 40;
const cellsPerBoldLine = 5;

/** The next of 1, 2, 5, 10, 20, 50 and so on. */
function roundLength(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => power * factor >= least) ?? 10);
}

function GridLines({ project }: { project: Project }): ReactElement {
  const map = useMap();
  const [, setMoveCount] = useState(0);
  useMapEvent("moveend", () => setMoveCount((count) => count + 1));

  const origin = project({ x: 0, y: 0 });
  const pixelsPerMetre = project({ x: 1, y: 0 }).x - origin.x;
  const cellMetres = roundLength(leastCellPixels / pixelsPerMetre);
  const cell = cellMetres * pixelsPerMetre;

  useEffect(() => {
    const caption = `Grid: ${cellMetres < 1000 ? `${cellMetres} m` : `${cellMetres / 1000} km`}`;
    const credits = map.attributionControl.addAttribution(caption);
    return () => void credits.removeAttribution(caption);
  }, [map, cellMetres]);

  // A map's width beyond each edge is ruled too, for the next pan.
  const size = map.getSize();
  const from = map.containerPointToLayerPoint(size.multiplyBy(-1));
  const to = from.add(size.multiplyBy(3));
  const lines = (every: number): string => {
    const along = (axis: "x" | "y"): number[] => {
      const first = origin[axis] + Math.ceil((from[axis] - origin[axis]) / every) * every;
      const length = Math.ceil((to[axis] - first) / every);
      return Array.from({ length }, (_, index) => Math.round(first + index * every) + 0.5);
    };
    const upright = along("x").map((x) => `M${x} ${from.y}V${to.y}`);
    return [...upright, ...along("y").map((y) => `M${from.x} ${y}H${to.x}`)].join("");
  };

  return (
    <svg className="map-grid" aria-hidden>
      <path d={lines(cell)} />
      <path d={lines(cell * cellsPerBoldLine)} />
    </svg>
  );
}

/** A plain grid for events in metres that have no map to show, with a bolder line every five cells. */
function MetreGrid({ project }: { project: Project }): ReactElement | null {
  const hasPicture = useHasPicture(useEventStore((state) => state.event.map));
  return hasPicture ? null : <GridLines project={project} />;
}

interface GroundLayersProps {
  readonly kind: PositionKind | undefined;
  readonly sheets: readonly MapSheet[] | undefined;
  readonly onTileTrouble?: (hasFailed: boolean) => void;
}

/** What lies under the course: the street map or a grid of metres, and the event's own map. */
export function GroundLayers({ kind, sheets, onTileTrouble }: GroundLayersProps): ReactElement {
  return (
    <>
      {kind === "latLng" && <StreetMap onTrouble={onTileTrouble} />}
      <DrawingPane name="ground" zIndex={250}>
        {(project) => (
          <>
            {kind === "metres" && <MetreGrid project={project} />}
            {sheets && <MapPictures sheets={sheets} project={project} />}
          </>
        )}
      </DrawingPane>
    </>
  );
}
