import type { KeyboardEvent } from "react";
import type { Position } from "../../event/event";
import { fewestPoints, terrainTypes } from "../../event/terrainTypes";
import { flattenAround } from "../../geo/flatten";
import { lengthBetween } from "../../geo/plane";
import { layerAt, snapToShapes } from "../../geo/shapeGeometry";
import type { Project } from "../map/view/DrawingPane";
import {
  deleteShape,
  endNewShape,
  extendNewShape,
  openTerrain,
  removePoint,
  selectShape,
  shortenNewShape,
  useTerrainStore,
} from "./terrainStore";

/** How a click on the ground came about. */
export interface Pointing {
  readonly project: Project;
  /** Enter, at the map's centre. */
  readonly isByKeyboard: boolean;
}

/** Pixels within which a click means a shape or a point. */
const reach = 9;

/** The point of another shape that a position is drawn to, if any. */
export function snapped(position: Position, project: Project): Position | undefined {
  const { layer } = useTerrainStore.getState();
  return snapToShapes(
    openTerrain().filter((_, other) => other !== layer),
    position,
    project,
    reach,
  );
}

/** A click selects a shape, or adds a point to the one being drawn. On that one's first or last point it ends it. */
export function clickTerrain(position: Position, { project, isByKeyboard }: Pointing): void {
  const { drawing, newPoints, isDrawnByKeyboard } = useTerrainStore.getState();
  if (!drawing) return selectShape(layerAt(openTerrain(), position, project, reach));
  if (isByKeyboard && newPoints.length > 0 && !isDrawnByKeyboard) return endNewShape();
  const target = snapped(position, project) ?? position;
  const isAt = (point: Position | undefined): boolean =>
    !!point && [position, target].some((at) => lengthBetween(project(point), project(at)) < reach);
  const { kind } = terrainTypes[drawing];
  if (isAt(newPoints.at(-1))) return newPoints.length >= fewestPoints(kind) ? endNewShape() : undefined;
  if (newPoints.length < 3 || !isAt(newPoints[0])) return extendNewShape(target, isByKeyboard);
  if (kind === "line") extendNewShape(newPoints[0], isByKeyboard);
  endNewShape();
}

/** A typed position is meant exactly, so nothing snaps. */
export function enterPosition(position: Position): void {
  if (useTerrainStore.getState().drawing) return extendNewShape(position, false);
  const flat = flattenAround(position);
  selectShape(layerAt(openTerrain(), position, (point) => flat.toMetres(point), 1));
}

/** What a key does in the terrain tool, if anything. */
export function terrainKeyAction({
  key,
  ctrlKey,
  metaKey,
  shiftKey,
}: KeyboardEvent): (() => void) | undefined {
  const { drawing, newPoints, layer, point } = useTerrainStore.getState();
  const isRemoval = key === "Backspace" || key === "Delete";
  const isUndo = (ctrlKey || metaKey) && !shiftKey && key.toLowerCase() === "z";
  if (key === "Escape" && (drawing || layer !== undefined)) return () => selectShape(undefined);
  if (drawing) return isRemoval || (isUndo && newPoints.length > 0) ? shortenNewShape : undefined;
  if (!isRemoval || layer === undefined) return undefined;
  return point === undefined ? deleteShape : removePoint;
}
