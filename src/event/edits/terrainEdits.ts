import type { Position, TerrainShape, TimeOEvent } from "../event";
import { InputError } from "../InputError";
import { parseNumber } from "../numbers";
import { fewestPoints, terrainTypeOf } from "../terrainTypes";

const fastestPercent = 1000;

function withTerrain(event: TimeOEvent, terrain: readonly TerrainShape[]): TimeOEvent {
  return { ...event, terrain: terrain.length > 0 ? terrain : undefined };
}

/** Where a new shape goes: on top, unless it is a slow area, which would open a lake or wipe out a path there. */
export function layerFor(terrain: readonly TerrainShape[], shape: TerrainShape): number {
  const isSlow = (other: TerrainShape): boolean => terrainTypeOf(other) === "slow";
  const layer = isSlow(shape) ? terrain.findIndex((other) => !isSlow(other)) : -1;
  return layer < 0 ? terrain.length : layer;
}

export function addShapes(event: TimeOEvent, shapes: readonly TerrainShape[]): TimeOEvent {
  const terrain = [...(event.terrain ?? [])];
  for (const shape of shapes) terrain.splice(layerFor(terrain, shape), 0, shape);
  return withTerrain(event, terrain);
}

export function replaceShape(event: TimeOEvent, layer: number, shape: TerrainShape): TimeOEvent {
  const terrain = event.terrain ?? [];
  if (JSON.stringify(terrain[layer]) === JSON.stringify(shape)) return event;
  return withTerrain(
    event,
    terrain.map((old, index) => (index === layer ? shape : old)),
  );
}

export function removeShape(event: TimeOEvent, layer: number): TimeOEvent {
  return withTerrain(
    event,
    (event.terrain ?? []).filter((_, index) => index !== layer),
  );
}

export function moveToLayer(event: TimeOEvent, from: number, to: number): TimeOEvent {
  const terrain = [...(event.terrain ?? [])];
  terrain.splice(to, 0, ...terrain.splice(from, 1));
  return from === to ? event : withTerrain(event, terrain);
}

/** Points of the shape that lie on the same spot move as one, so that a closed fence stays closed. */
export function withPointMoved(shape: TerrainShape, index: number, position: Position): TerrainShape {
  const spot = JSON.stringify(shape.points[index]);
  return {
    ...shape,
    points: shape.points.map((point) => (JSON.stringify(point) === spot ? position : point)),
  };
}

export function withPointAdded(shape: TerrainShape, index: number, position: Position): TerrainShape {
  return { ...shape, points: [...shape.points.slice(0, index), position, ...shape.points.slice(index)] };
}

export function withoutPoint(shape: TerrainShape, index: number): TerrainShape {
  const fewest = fewestPoints(shape.kind);
  if (shape.points.length <= fewest) {
    throw new InputError(
      `This ${shape.kind} needs at least ${fewest} points. To be rid of it, delete the shape.`,
    );
  }
  return { ...shape, points: shape.points.filter((_, other) => other !== index) };
}

export const formatSpeed = (speed: number): string => String(Number((speed * 100).toFixed(2)));

/** Reads a percentage of the runner's speed, as a factor. */
export function parseSpeed(text: string): number {
  const percent = parseNumber(text.replace(/%\s*$/, ""));
  if (percent === 0 || (percent >= 2 && percent <= fastestPercent)) return Number((percent / 100).toFixed(4));
  throw new InputError(
    `Speed is a percentage from 2 to ${fastestPercent}: 50 is half as fast as usual. 0 cannot be crossed.`,
  );
}
