import { CRS, type Map as LeafletMap } from "leaflet";
import { lazy, memo, Suspense, useEffect, type ReactElement } from "react";
import { MapContainer, ScaleControl, useMap, useMapEvent, type MapContainerProps } from "react-leaflet";
import "leaflet/dist/leaflet.css";
import type { PositionKind } from "../../event/places";
import { useDialogStore } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { useIsPlanning } from "../../session/viewStore";
import { useIsLegendOpen } from "../ground/groundStore";
import { PlanCourse } from "../plan/PlanCourse";
import { PrintFrame } from "../print/PrintFrame";
import { useIsReviewing } from "../results/resultsStore";
import { TerrainLayer } from "../terrain/TerrainLayer";
import { applyTool } from "./editing/applyTool";
import { EditableCourse } from "./editing/EditableCourse";
import { placeCodeAt } from "./editing/usePlaceGestures";
import { GroundLayers } from "./ground/GroundLayers";
import { usePictureAddresses } from "./ground/pictureAddresses";
import { useMapStore } from "./mapStore";
import { DrawingPane } from "./view/DrawingPane";
import { useFraming } from "./view/useFraming";
import "./MapCanvas.css";

const ClassLayer = lazy(async () => ({ default: (await import("../ground/ClassLayer")).ClassLayer }));
const ReviewCourse = lazy(async () => ({
  default: (await import("../results/map/ReviewCourse")).ReviewCourse,
}));

const optionsByKind: Record<PositionKind, MapContainerProps> = {
  latLng: { center: [30, 10], zoom: 2, minZoom: 1, maxZoom: 21, zoomSnap: 0.25 },
  // At zoom 0 a pixel is a metre.
  metres: { crs: CRS.Simple, center: [0, 0], zoom: -1, minZoom: -14, maxZoom: 5, zoomSnap: 0.05 },
};

interface MapCanvasProps {
  readonly kind: PositionKind;
  readonly onReady: (map: LeafletMap | null) => void;
  readonly onTileTrouble: (hasFailed: boolean) => void;
}

function Layers({ kind, onTileTrouble }: Omit<MapCanvasProps, "onReady">): ReactElement {
  const map = useMap();
  const eventMap = useEventStore((state) => state.event.map);

  // Not while a picture is still loading, or the terrain would flash up.
  const lacksPicture = usePictureAddresses(
    (addresses) => eventMap?.sheets.every(({ image }) => addresses.get(image) === null) ?? true,
  );
  const isPlanning = useIsPlanning();
  const isReviewing = useIsReviewing();
  const isEditable = !isPlanning && !isReviewing;
  const isEditingTerrain = useMapStore((state) => state.tool === "terrain") && isEditable;
  const isPrinting = useDialogStore((state) => state.dialog === "print");
  const isLegendOpen = useIsLegendOpen() && !isPrinting;
  useFraming(map);
  useMapEvent("click", ({ latlng, originalEvent }) => {
    const { target } = originalEvent;
    const isOnGround =
      placeCodeAt(target) === undefined && !(target as Element).closest(".terrain-grips, .left-out");
    if (isEditable && isOnGround) applyTool(map, kind, latlng);
  });
  useMapEvent("keydown", ({ originalEvent }) => {
    const isOnGround = originalEvent.target === map.getContainer();
    if (isEditable && isOnGround && originalEvent.key === "Enter") applyTool(map, kind);
  });
  useEffect(() => {
    map.attributionControl.setPrefix(false);
    // Screen readers then pass the arrow keys on.
    map.getContainer().setAttribute("role", "application");
    map.getContainer().setAttribute("aria-label", "Course map");
  }, [map]);

  return (
    <>
      <GroundLayers kind={kind} sheets={eventMap?.sheets} onTileTrouble={onTileTrouble} />
      <Suspense>{isLegendOpen && <ClassLayer />}</Suspense>
      <DrawingPane name="terrain" zIndex={430}>
        {(project) =>
          (isEditingTerrain || isLegendOpen || lacksPicture) && (
            <TerrainLayer project={project} kind={kind} isEditing={isEditingTerrain} />
          )
        }
      </DrawingPane>
      <DrawingPane name="course" zIndex={450}>
        {(project) => (
          <>
            {isEditable && <EditableCourse project={project} kind={kind} />}
            {isPlanning && <PlanCourse project={project} />}
            <Suspense>{isReviewing && <ReviewCourse project={project} />}</Suspense>
          </>
        )}
      </DrawingPane>
      <DrawingPane name="print" zIndex={440}>
        {(project) => isPrinting && <PrintFrame project={project} />}
      </DrawingPane>
      <ScaleControl position="bottomleft" imperial={false} maxWidth={120} />
    </>
  );
}

/** The Leaflet map and its layers. Leaflet cannot change its projection, so each kind has a map of its own. */
export const MapCanvas = memo(function MapCanvas({ onReady, ...layers }: MapCanvasProps): ReactElement {
  return (
    <MapContainer
      key={layers.kind}
      ref={onReady}
      className="map-canvas"
      zoomControl={false}
      boxZoom={false}
      // useFraming watches the map's own size, which changes more often than the window's.
      trackResize={false}
      wheelPxPerZoomLevel={90}
      {...optionsByKind[layers.kind]}
    >
      <Layers {...layers} />
    </MapContainer>
  );
});
