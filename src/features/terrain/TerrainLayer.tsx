import { useEffect, type ReactElement } from "react";
import { useMap } from "react-leaflet";
import type { PositionKind } from "../../event/places";
import { useEventStore } from "../../session/eventStore";
import type { Project } from "../map/view/DrawingPane";
import { NewShapeDrawing } from "./NewShapeDrawing";
import { ShapeDrawing } from "./ShapeDrawing";
import { ShapeGrips } from "./ShapeGrips";
import { useTerrainStore } from "./terrainStore";
import "./TerrainLayer.css";

interface TerrainLayerProps {
  readonly project: Project;
  readonly kind: PositionKind;
  readonly isEditing: boolean;
}

/** The event's terrain, and with the terrain tool what is being drawn or changed. */
export function TerrainLayer({ project, kind, isEditing }: TerrainLayerProps): ReactElement {
  const map = useMap();
  const terrain = useEventStore((state) => state.event.terrain);
  const { drawing, layer, dragged } = useTerrainStore();
  const selected = layer === undefined ? undefined : (dragged ?? terrain?.[layer]);

  // A double click ends a shape.
  useEffect(() => {
    if (!isEditing) return undefined;
    map.doubleClickZoom.disable();
    return () => void map.doubleClickZoom.enable();
  }, [map, isEditing]);

  return (
    <svg className="terrain" data-quiet={!isEditing || undefined}>
      {terrain?.map((shape, index) => (
        <ShapeDrawing key={index} shape={index === layer && selected ? selected : shape} project={project} />
      ))}
      {isEditing && drawing && <NewShapeDrawing type={drawing} project={project} kind={kind} />}
      {isEditing && selected && <ShapeGrips shape={selected} project={project} kind={kind} />}
    </svg>
  );
}
