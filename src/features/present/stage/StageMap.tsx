import { CRS } from "leaflet";
import { memo, useLayoutEffect, useMemo, useState, type ReactElement, type ReactNode } from "react";
import { MapContainer, useMap } from "react-leaflet";
import type { TimeOEvent } from "../../../event/event";
import { placesOf, positionKindOf, positionsOf } from "../../../event/places";
import { inRing } from "../../../insight/present/inRing";
import { noWays, type GroundWays } from "../../../legs/groundWays";
import { GroundLayers } from "../../map/ground/GroundLayers";
import { DrawingPane, type Project } from "../../map/view/DrawingPane";
import { boundsOf } from "../../map/view/leafletPosition";
import "./StageMap.css";

/** What a drawing on the stage needs. */
export interface Scene {
  /** The event with the positions that it is drawn at. */
  readonly event: TimeOEvent;
  readonly ways: GroundWays;
  readonly project: Project;
}

interface StageMapProps {
  readonly event: TimeOEvent;
  readonly ways: GroundWays;
  readonly children: (scene: Scene) => ReactNode;
}

/** The overprint has its usual size on a map whose shorter side is this many pixels, and grows with a larger. */
const usualSide = 480;
/** Room at the edges for a symbol and its label, at the usual size. */
const margins = { across: 68, down: 62 };

/** Keeps the whole course in view, and answers with how much the overprint is enlarged. */
function useFit(event: TimeOEvent): number {
  const map = useMap();
  const [scale, setScale] = useState(1);
  useLayoutEffect(() => {
    const bounds = boundsOf(positionsOf(event));
    const observer = new ResizeObserver(() => {
      const { x: width, y: height } = map.invalidateSize({ animate: false }).getSize();
      if (width === 0 || height === 0) return;
      const enlarged = Math.max(1, Math.min(width, height) / usualSide);
      const across = Math.min(margins.across * enlarged, width / 8);
      const down = Math.min(margins.down * enlarged, height / 8);
      map.fitBounds(bounds, { padding: [across, down], animate: false });
      setScale(enlarged);
    });
    observer.observe(map.getContainer());
    map.attributionControl.setPrefix(false);
    return () => observer.disconnect();
  }, [map, event]);
  return scale;
}

function Enlarged({
  event,
  ways,
  project,
  scale,
  children,
}: StageMapProps & Scene & { scale: number }): ReactElement {
  const scene = useMemo((): Scene => {
    const shrunk: Project = (position) => {
      const { x, y } = project(position);
      return { x: x / scale, y: y / scale };
    };
    return { event, ways, project: shrunk };
  }, [event, ways, project, scale]);
  return (
    <div className="stage-overprint" style={{ scale }} aria-hidden>
      {children(scene)}
    </div>
  );
}

function Layers({ event, ways, isDiagram, children }: StageMapProps & { isDiagram: boolean }): ReactElement {
  const scale = useFit(event);

  return (
    <>
      {!isDiagram && <GroundLayers kind={positionKindOf(event)} sheets={event.map?.sheets} />}
      <DrawingPane name="course" zIndex={450}>
        {(project) => <Enlarged {...{ event, ways, project, scale, children }} />}
      </DrawingPane>
    </>
  );
}

/** The event's own map, with overprint large enough for a room. An event with no map gets a diagram. */
export const StageMap = memo(function StageMap({ event, ways, children }: StageMapProps): ReactElement {
  const unplacedCount = placesOf(event).filter((place) => !place.position).length;
  const isDiagram = placesOf(event).length - unplacedCount < 2;
  const drawn = useMemo(() => (isDiagram ? inRing(event) : event), [event, isDiagram]);
  const kind = positionKindOf(drawn);
  return (
    <div className="stage-map">
      <MapContainer
        key={kind}
        className="map-canvas"
        center={[0, 0]}
        zoom={0}
        {...(kind === "metres" ? { crs: CRS.Simple, minZoom: -14, maxZoom: 3 } : { maxZoom: 19 })}
        zoomSnap={0}
        zoomControl={false}
        // The keys belong to the player.
        keyboard={false}
        trackResize={false}
      >
        <Layers event={drawn} ways={isDiagram ? noWays : ways} isDiagram={isDiagram}>
          {children}
        </Layers>
      </MapContainer>
      {unplacedCount > 0 && (
        <p className="stage-note">
          {isDiagram
            ? "A diagram, as the controls have no positions."
            : "Places with no position are not shown."}
        </p>
      )}
    </div>
  );
});
