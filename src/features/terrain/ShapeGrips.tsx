import type { ReactElement } from "react";
import { useMap } from "react-leaflet";
import type { TerrainShape } from "../../event/event";
import type { PositionKind } from "../../event/places";
import { lengthBetween } from "../../geo/plane";
import { segmentsOf } from "../../geo/routeLines";
import { outlineOf } from "../../geo/shapeGeometry";
import type { Project } from "../map/view/DrawingPane";
import { traceOf } from "./ShapeDrawing";
import { useTerrainStore } from "./terrainStore";
import { useShapeGestures } from "./useShapeGestures";

interface ShapeGripsProps {
  readonly shape: TerrainShape;
  readonly project: Project;
  readonly kind: PositionKind;
}

/** Pixels that a side needs to have a grip in its middle. */
const shortestSplitSide = 32;

/** The selected shape with a grip on each point, and one on each side for a new point. The points share one tab stop. */
export function ShapeGrips({ shape, project, kind }: ShapeGripsProps): ReactElement {
  const gestures = useShapeGestures(useMap(), kind, shape);
  const point = useTerrainStore((state) => state.point);
  const corners = shape.points.map(project);
  const [trace, current] = [traceOf(shape, project), Math.min(point ?? 0, corners.length - 1)];
  return (
    <g className="terrain-grips" data-kind={shape.kind} {...gestures}>
      <path className="terrain-selected" d={trace} />
      {segmentsOf(outlineOf(shape).map(project)).map(
        ([from, to], side) =>
          lengthBetween(from, to) > shortestSplitSide && (
            <circle
              key={side}
              data-middle={side + 1}
              cx={(from.x + to.x) / 2}
              cy={(from.y + to.y) / 2}
              r={3.5}
            />
          ),
      )}
      {corners.map(({ x, y }, index) => (
        <circle key={index} data-point={index} cx={x} cy={y} r={5} />
      ))}
      <circle
        className="terrain-point"
        role="button"
        tabIndex={0}
        aria-label={`Point ${current + 1} of ${corners.length}`}
        aria-pressed={point !== undefined}
        data-point={current}
        cx={corners[current].x}
        cy={corners[current].y}
        r={6}
      />
    </g>
  );
}
