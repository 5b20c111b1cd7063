import type { LatLng, Metres } from "../event/event";
import { InputError } from "../event/InputError";
import { findGrid } from "./placing/grids";
import { judgeSystem, type Judgement } from "./placing/judgeSystem";

/** Between a system's own units, east and north, and WGS 84. What it cannot convert comes back as NaN. */
export interface Projection {
  readonly name: string;
  /** Why its positions may be out by more than a few metres. */
  readonly doubt?: string;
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

async function projectionFrom(name: string, { definition, datum, doubt }: Judgement): Promise<Projection> {
  const { default: proj4 } = await import("proj4");
  if (/\+nadgrids=(?!@null)/.test(definition)) {
    throw new InputError("This proj string needs a file of grid shifts. Use one with +towgs84 instead.");
  }
  try {
    const source = new proj4.Proj(definition);
    if (datum) source.datum = new proj4.Proj(`+proj=longlat ${datum.proj}`).datum;
    const converter = proj4(source, "EPSG:4326");
    return {
      name,
      doubt,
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
  const text = String(system).trim();
  const code = /^(?:EPSG\W*)?(\d+)$/i.exec(text)?.[1];
  // WKT often leaves out the datum shift, so a system that it names by code is taken from the table.
  const grid = findGrid(Number(code ?? /"EPSG",\s*"?(\d+)"?\s*\]\s*\]$/.exec(text)?.[1]));
  if (grid) return projectionFrom(grid.name, { definition: grid.proj, doubt: grid.datum?.doubt });
  if (code === undefined) return projectionFrom("The system given", judgeSystem(text));
  throw new InputError(`The coordinate system EPSG:${code} is not one that Time-O knows.`);
}
