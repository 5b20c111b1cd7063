import type { LatLng } from "leaflet";
import { useState, type ReactElement } from "react";
import { useMap, useMapEvents } from "react-leaflet";
import type { PositionKind } from "../../event/places";
import { shapeOfType, type TerrainType } from "../../event/terrainTypes";
import type { Project } from "../map/view/DrawingPane";
import { fromLeaflet } from "../map/view/leafletPosition";
import { ShapeDrawing } from "./ShapeDrawing";
import { snapped } from "./terrainInput";
import { useTerrainStore } from "./terrainStore";

interface NewShapeDrawingProps {
  readonly type: TerrainType;
  readonly project: Project;
  readonly kind: PositionKind;
}

/** The shape being drawn, stretched to where the next point would go. A ring shows that it would snap. */
export function NewShapeDrawing({ type, project, kind }: NewShapeDrawingProps): ReactElement {
  const map = useMap();
  const newPoints = useTerrainStore((state) => state.newPoints);
  const [aim, setAim] = useState<LatLng>();
  useMapEvents({
    mousemove: ({ latlng }) => setAim(latlng),
    mouseout: () => setAim(undefined),
    move: () => map.getContainer().matches(":focus-visible") && setAim(map.getCenter()),
  });
  const position = aim && fromLeaflet(aim, kind);
  const snap = position && snapped(position, project);
  const ring = snap && project(snap);
  const points = position ? [...newPoints, snap ?? position] : newPoints;
  return (
    <g className="terrain-new-shape">
      {newPoints.length > 0 && <ShapeDrawing shape={shapeOfType(type, points)} project={project} />}
      {ring && <circle className="terrain-snap" cx={ring.x} cy={ring.y} r={7} />}
      {newPoints.map(project).map(({ x, y }, index) => (
        <circle key={index} cx={x} cy={y} r={4} />
      ))}
    </g>
  );
}
