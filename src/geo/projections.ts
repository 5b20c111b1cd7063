import type { LatLng, Metres } from "../event/event";
import { InputError } from "../event/InputError";

/** Between a system's own units, east and north, and WGS 84. What it cannot convert comes back as NaN. */
export interface Projection {
  readonly name: string;
  readonly toLatLng: (point: Metres) => LatLng;
  readonly fromLatLng: (position: LatLng) => Metres;
}

function orNowhere(convert: () => number[]): number[] {
  try {
    return convert().map((value) => (Number.isFinite(value) ? value : NaN));
  } catch {
    return [NaN, NaN];
  }
}

async function projectionFrom(name: string, definition: string): Promise<Projection> {
  const { default: proj4 } = await import("proj4");
  if (/\+nadgrids=(?!@null)/.test(definition)) {
    throw new InputError("This proj string needs a file of grid shifts. Use one with +towgs84 instead.");
  }
  try {
    const converter = proj4(definition, "EPSG:4326");
    return {
      name,
      toLatLng({ x, y }) {
        const [lng, lat] = orNowhere(() => converter.forward([x, y]));
        return { lat, lng };
      },
      fromLatLng({ lat, lng }) {
        const [x, y] = orNowhere(() => converter.inverse([lng, lat]));
        return { x, y };
      },
    };
  } catch {
    throw new InputError(
      "This is not an EPSG code or a proj string such as +proj=utm +zone=33 +datum=WGS84.",
    );
  }
}

/** The system with an EPSG code (27700 or "EPSG:27700"), a proj string or a description in WKT. */
export async function projectionOf(system: number | string): Promise<Projection> {
  const { findGrid } = await import("./placing/grids");
  const text = String(system).trim();
  const code = /^(?:EPSG\W*)?(\d+)$/i.exec(text)?.[1];
  if (code === undefined) {
    // WKT often leaves out the datum shift, so a system that it names by code is taken from the table.
    const named = findGrid(Number(/"EPSG",\s*"?(\d+)"?\s*\]\s*\]$/.exec(text)?.[1]));
    return projectionFrom(named?.name ?? "The system given", named?.proj ?? text);
  }
  const grid = findGrid(Number(code));
  if (!grid) throw new InputError(`The coordinate system EPSG:${code} is not one that Time-O knows.`);
  return projectionFrom(grid.name, grid.proj);
}
