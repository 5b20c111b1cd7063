import type { HeightModel, TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { HeightGrid } from "./HeightGrid";

const grids = new WeakMap<HeightModel, HeightGrid>();

/** Unpacked once for all who ask. */
export function gridOf(model: HeightModel): HeightGrid {
  const grid = grids.get(model) ?? new HeightGrid(model);
  grids.set(model, grid);
  return grid;
}

/** The places on the map at which the event's heights, if it has any, say nothing. */
export function uncoveredCodes(event: TimeOEvent): string[] {
  if (!event.heights) return [];
  const grid = gridOf(event.heights);
  return placesOf(event)
    .filter(({ position }) => position && grid.heightAt(position) === undefined)
    .map(({ code }) => code);
}
