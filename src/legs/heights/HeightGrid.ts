import type { HeightModel, Position, TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { distance } from "../../geo/distance";
import { flattenAround, type Flattening } from "../../geo/flatten";

/** A height along a line: metres from its beginning, and metres up. */
export interface ProfilePoint {
  readonly along: number;
  readonly height: number;
}

const missing = "x";

/** One row of a `HeightModel`, from metres. NaN is missing data. */
export function writeHeightRow(heights: ArrayLike<number>): string {
  let last = 0;
  return Array.from(heights, (height) => {
    if (Number.isNaN(height)) return missing;
    const step = Math.round(10 * height) - last;
    last += step;
    return step;
  }).join(" ");
}

function readHeightRow(row: string): Float64Array {
  let last = 0;
  return Float64Array.from(row.split(" "), (step) => (step === missing ? NaN : (last += Number(step)) / 10));
}

/** An event's height model, ready to be asked. */
export class HeightGrid {
  private readonly rows: readonly Float64Array[];
  private readonly flat: Flattening;
  private readonly spacing: number;

  constructor({ southWest, spacing, rows }: HeightModel) {
    this.rows = rows.map(readHeightRow);
    this.flat = flattenAround(southWest);
    this.spacing = spacing;
  }

  /** Blended from the four heights around. Undefined outside the model, and next to missing data. */
  heightAt(position: Position): number | undefined {
    const { x, y } = this.flat.toMetres(position);
    const height = this.blend(x, y);
    return Number.isNaN(height) ? undefined : height;
  }

  /** The known heights along a line. Missing data is stepped over, never taken for height 0. */
  profileAlong(line: readonly Position[]): ProfilePoint[] {
    const profile: ProfilePoint[] = [];
    let covered = 0;
    for (let index = 1; index < line.length; index++) {
      const [from, to] = [this.flat.toMetres(line[index - 1]), this.flat.toMetres(line[index])];
      const length = distance(line[index - 1], line[index]);
      const steps = Math.min(2000, Math.max(1, Math.ceil(length / this.spacing)));
      for (let step = index > 1 ? 1 : 0; step <= steps; step++) {
        const share = step / steps;
        const height = this.blend(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
        if (!Number.isNaN(height)) profile.push({ along: covered + share * length, height });
      }
      covered += length;
    }
    return profile;
  }

  private blend(x: number, y: number): number {
    const { rows, spacing } = this;
    const column = Math.floor(x / spacing);
    const row = Math.floor(y / spacing);
    if (row < 0 || row + 1 >= rows.length || column < 0 || column + 1 >= rows[row].length) return NaN;
    const east = x / spacing - column;
    const north = y / spacing - row;
    const below = rows[row][column] * (1 - east) + rows[row][column + 1] * east;
    const above = rows[row + 1][column] * (1 - east) + rows[row + 1][column + 1] * east;
    return below * (1 - north) + above * north;
  }
}

/** Metres up and metres down along a profile. */
export function climbOf(profile: readonly ProfilePoint[]): { up: number; down: number } {
  let [up, down] = [0, 0];
  for (let index = 1; index < profile.length; index++) {
    const rise = profile[index].height - profile[index - 1].height;
    if (rise > 0) up += rise;
    else down -= rise;
  }
  return { up, down };
}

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
