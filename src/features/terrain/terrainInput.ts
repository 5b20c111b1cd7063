import type { KeyboardEvent } from "react";
import type { Position } from "../../event/event";
import { fewestPoints, terrainTypes } from "../../event/terrainTypes";
import { flattenAround } from "../../geo/flatten";
import { lengthBetween } from "../../geo/plane";
import { layerAt, snapToShapes } from "../../geo/shapeGeometry";
import {
  deleteShape,
  endDraft,
  extendDraft,
  openTerrain,
  removePoint,
  selectShape,
  shortenDraft,
  useTerrainStore,
} from "./terrainStore";
import type { Project } from "../map/view/DrawingPane";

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
  const { drawing, draft, isDraftByKeyboard } = useTerrainStore.getState();
  if (!drawing) return selectShape(layerAt(openTerrain(), position, project, reach));
  if (isByKeyboard && draft.length > 0 && !isDraftByKeyboard) return endDraft();
  const target = snapped(position, project) ?? position;
  const isAt = (point: Position | undefined): boolean =>
    !!point && [position, target].some((at) => lengthBetween(project(point), project(at)) < reach);
  const { kind } = terrainTypes[drawing];
  if (isAt(draft.at(-1))) return draft.length >= fewestPoints(kind) ? endDraft() : undefined;
  if (draft.length < 3 || !isAt(draft[0])) return extendDraft(target, isByKeyboard);
  if (kind === "line") extendDraft(draft[0], isByKeyboard);
  endDraft();
}

/** A typed position is meant exactly, so nothing snaps. */
export function enterPosition(position: Position): void {
  if (useTerrainStore.getState().drawing) return extendDraft(position, false);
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
  const { drawing, draft, layer, point } = useTerrainStore.getState();
  const isRemoval = key === "Backspace" || key === "Delete";
  const isUndo = (ctrlKey || metaKey) && !shiftKey && key.toLowerCase() === "z";
  if (key === "Escape" && (drawing || layer !== undefined)) return () => selectShape(undefined);
  if (drawing) return isRemoval || (isUndo && draft.length > 0) ? shortenDraft : undefined;
  if (!isRemoval || layer === undefined) return undefined;
  return point === undefined ? deleteShape : removePoint;
}
