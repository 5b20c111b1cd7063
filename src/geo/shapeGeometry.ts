import type { Position, TerrainShape } from "../event/event";
import { flattenAround } from "./flatten";
import { lengthBetween, type Point, type Segment } from "./plane";
import { segmentsOf } from "./routeLines";

type Project = (position: Position) => Point;

/** The points of a shape as one line: an area's goes back to its first point. */
export function outlineOf({ kind, points }: TerrainShape): readonly Position[] {
  return kind === "area" ? [...points, ...points.slice(0, 1)] : points;
}

/** Never rounded, so that it lies on the line exactly, and leaves no gap to slip through. */
export function positionBetween(from: Position, to: Position, share: number): Position {
  const flat = flattenAround(from);
  const { x, y } = flat.toMetres(to);
  return flat.toPosition({ x: x * share, y: y * share });
}

/** How far along a segment its nearest point lies, as a share, and how far off that is. */
export function nearestOn([from, to]: Segment, point: Point): { share: number; gap: number } {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * across + (point.y - from.y) * down) / (across ** 2 + down ** 2 || 1);
  const share = Math.max(0, Math.min(1, along));
  return { share, gap: lengthBetween(point, { x: from.x + share * across, y: from.y + share * down }) };
}

/** The nearest corner of the shapes within `reach` pixels, or else the nearest point of an outline. */
export function snapToShapes(
  shapes: readonly TerrainShape[],
  position: Position,
  project: Project,
  reach: number,
): Position | undefined {
  const point = project(position);
  let [corner, edge]: (Position | undefined)[] = [];
  let [cornerGap, edgeGap] = [reach, reach];
  for (const outline of shapes.map(outlineOf)) {
    const pixels = outline.map(project);
    for (const [index, pixel] of pixels.entries()) {
      const toCorner = lengthBetween(point, pixel);
      if (toCorner < cornerGap) [corner, cornerGap] = [outline[index], toCorner];
      if (index === 0) continue;
      const { share, gap } = nearestOn([pixels[index - 1], pixel], point);
      if (gap < edgeGap) [edge, edgeGap] = [positionBetween(outline[index - 1], outline[index], share), gap];
    }
  }
  return corner ?? edge;
}

/** The layer of the shape at a position: the nearest outline within `reach` pixels, or else the top area. */
export function layerAt(
  shapes: readonly TerrainShape[],
  position: Position,
  project: Project,
  reach: number,
): number | undefined {
  const point = project(position);
  const isWest = ([from, to]: Segment): boolean =>
    from.y > point.y !== to.y > point.y &&
    from.x + ((point.y - from.y) * (to.x - from.x)) / (to.y - from.y) < point.x;
  let [nearest, around]: (number | undefined)[] = [];
  let nearestGap = reach;
  for (const [layer, shape] of shapes.entries()) {
    const segments = segmentsOf(outlineOf(shape).map(project));
    const gap = segments.reduce((least, segment) => Math.min(least, nearestOn(segment, point).gap), Infinity);
    if (gap <= nearestGap) [nearest, nearestGap] = [layer, gap];
    if (shape.kind === "area" && segments.filter(isWest).length % 2 === 1) around = layer;
  }
  return nearest ?? around;
}
