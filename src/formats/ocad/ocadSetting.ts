// What an OCAD file says of its place in the world: its scale, its grid, and the files that lie under it.
import { limits } from "../../event/limits";
import type { Point } from "../../geo/plane";
import type { Georeference } from "../vector/vectorMap";
import type { OcadFile } from "./OcadFile";
import { epsgOfGrid } from "./ocadGrids";
import { fieldOf, fileNameOf, numberOf } from "./ocadString";

interface Stated {
  readonly scale?: number;
  readonly isOnGrid: boolean;
  readonly x: number;
  readonly y: number;
  readonly degrees: number;
  readonly system?: number;
}

/** Version 8 has a record for this, whose position is in the header. */
const oldSetup = { pointer: 16, bytes: 56, scale: 24, x: 32, y: 40, angle: 48 };
/** From a floor plan to an atlas. */
const scales = { least: 1, most: 100_000_000 };
/** Grids are laid out so that no land lies this near their zero. */
const leastGridMetres = 20_000;

function oldStated(file: OcadFile): Stated {
  const position = file.recordAt(oldSetup.pointer, 4, "its header").unsignedLong(0);
  if (position === 0) return { isOnGrid: false, x: 0, y: 0, degrees: 0 };
  const setup = file.recordAt(position, oldSetup.bytes, "its setup");
  const [scale, x, y, degrees] = [oldSetup.scale, oldSetup.x, oldSetup.y, oldSetup.angle].map((at) =>
    setup.double(at),
  );
  return { scale, isOnGrid: x !== 0 || y !== 0, x, y, degrees };
}

function statedIn(file: OcadFile): Stated {
  if (file.version === 8) return oldStated(file);
  const record = file.strings("scale").at(0);
  const [x, y, degrees, epsg, grid] = ["x", "y", "a", "e", "i"].map((key) => numberOf(record, key) ?? 0);
  const system = Number.isInteger(epsg) && epsg > 0 ? epsg : epsgOfGrid(grid);
  return { scale: numberOf(record, "m"), isOnGrid: numberOf(record, "r") === 1, x, y, degrees, system };
}

export function scaleOf(file: OcadFile): number | undefined {
  const { scale = 0 } = statedIn(file);
  return scale >= scales.least && scale <= scales.most ? scale : undefined;
}

export function namesGrid(file: OcadFile): boolean {
  const { isOnGrid, system } = statedIn(file);
  return isOnGrid && system !== undefined;
}

/** `onPaper` is any point of the map. It shows up a map that is said to be on a grid, but was never placed there. */
export function georeferenceOf(file: OcadFile, onPaper: Point): Georeference | undefined {
  const { isOnGrid, x, y, degrees, system } = statedIn(file);
  const metresPerMillimetre = (scaleOf(file) ?? 0) / 1000;
  if (
    !isOnGrid ||
    metresPerMillimetre === 0 ||
    !(Math.hypot(x, y) <= limits.gridMetres) ||
    !Number.isFinite(degrees)
  )
    return undefined;
  if (x === 0 && y === 0 && Math.hypot(onPaper.x, onPaper.y) * metresPerMillimetre < leastGridMetres)
    return undefined;
  return {
    origin: { x, y },
    angle: ((degrees % 360) * Math.PI) / 180,
    metresPerMillimetre,
    ...(system && { system }),
  };
}

/** The names, without their folders, of the maps and pictures that lie under this one. The first lies on top. */
export function backgroundsOf(file: OcadFile): { name: string; isShown: boolean }[] {
  return file
    .strings("background")
    .map((record) => ({
      name: fileNameOf(record),
      isShown: fieldOf(record, "s") !== "0",
    }))
    .filter(({ name }) => name);
}
