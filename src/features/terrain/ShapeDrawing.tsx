import { memo, type ReactElement } from "react";
import type { TerrainShape } from "../../event/event";
import { terrainTypeOf } from "../../event/terrainTypes";
import { pathThrough } from "../../geo/plane";
import type { Project } from "../map/view/DrawingPane";

export function traceOf({ kind, points }: TerrainShape, project: Project): string {
  return pathThrough(points.map(project)) + (kind === "area" ? "Z" : "");
}

/** One shape in the ink of its type. A slow area is the greener the slower it is. */
export const ShapeDrawing = memo(function ShapeDrawing(props: {
  readonly shape: TerrainShape;
  readonly project: Project;
}): ReactElement {
  const { shape, project } = props;
  const type = terrainTypeOf(shape);
  const isOpen = type === "slow" && shape.speed >= 1;
  return (
    <path
      className="terrain-shape"
      data-type={isOpen ? "open" : type}
      d={traceOf(shape, project)}
      fillOpacity={type === "slow" && !isOpen ? 0.7 - 0.6 * shape.speed : 0.45}
    />
  );
});
