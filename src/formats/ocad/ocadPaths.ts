import type { Point } from "../../geo/plane";
import { pointFlags, type Path } from "../vector/vectorMap";
import { slotBytes } from "./ocadLayouts";
import { tooMany, type OcadRecord } from "./OcadRecord";

// Each of a point's two numbers is hundredths of a millimetre, with y upwards, above a byte of flags.
const xFlags = { firstHandle: 1, secondHandle: 2, noLeftEdge: 4, gap: 8 };
const yFlags = { corner: 1, hole: 2, noRightEdge: 4, dash: 8 };
const eitherHandle = xFlags.firstHandle | xFlags.secondHandle;

/** In a whole map. Each takes the memory of some twenty points. */
export const mostPaths = 1_000_000;

const toX = (word: number): number => (word >> 8) / 100;
const toY = (word: number): number => (0 - (word >> 8)) / 100;

export const countOf = (points: OcadRecord): number => points.bytes.length / slotBytes;

export function pointAt(points: OcadRecord, index: number): Point {
  return { x: toX(points.long(slotBytes * index)), y: toY(points.long(slotBytes * index + 4)) };
}

export function pathOfPoints(points: readonly Point[], isClosed = false): Path {
  return { coordinates: points.flatMap(({ x, y }) => [x, y]), flags: points.map(() => 0), isClosed };
}

function flagsOf(x: number, y: number): number {
  return (
    (x & eitherHandle ? pointFlags.handle : 0) |
    (x & xFlags.noLeftEdge ? pointFlags.noLeftEdge : 0) |
    (x & xFlags.gap ? pointFlags.gap : 0) |
    (y & yFlags.corner ? pointFlags.corner : 0) |
    (y & yFlags.noRightEdge ? pointFlags.noRightEdge : 0) |
    (y & yFlags.dash ? pointFlags.dash : 0)
  );
}

/** Handles that are not a pair between two other points become plain points. */
function mendHandles(flags: number[]): void {
  const isHandle = (point: number): boolean => (flags[point] & pointFlags.handle) !== 0;
  flags[0] &= ~pointFlags.handle;
  flags[flags.length - 1] &= ~pointFlags.handle;
  for (let point = 1; point < flags.length; point++) {
    if (!isHandle(point)) continue;
    if (isHandle(point + 1) && !isHandle(point + 2)) flags.fill(pointFlags.handle, point, (point += 2));
    else flags[point] &= ~pointFlags.handle;
  }
}

function finished(coordinates: number[], flags: number[], isRing: boolean): Path | undefined {
  const [x, y] = coordinates;
  const endsOnStart = x === coordinates.at(-2) && y === coordinates.at(-1);
  if (isRing && (!endsOnStart || flags[flags.length - 1] & pointFlags.handle)) {
    coordinates.push(x, y);
    flags.push(flags[0]);
  }
  // The fewest that enclose anything, with the first counted twice.
  const isClosed = (isRing || endsOnStart) && flags.length >= 4;
  if (isRing ? !isClosed : flags.length < 2) return undefined;
  mendHandles(flags);
  // A list that has grown by pushing keeps room to spare, and a copy has none.
  return { coordinates: coordinates.slice(), flags: flags.slice(), isClosed };
}

/** The lines or the rings that some points make. Those too short to show are dropped. */
export function pathsOf(points: OcadRecord, shape: "lines" | "rings"): Path[] {
  const paths: Path[] = [];
  let [coordinates, flags]: number[][] = [[], []];
  const finish = (): void => {
    const path = finished(coordinates, flags, shape === "rings");
    if (path && paths.push(path) > mostPaths) throw tooMany(mostPaths, "lines and rings");
    [coordinates, flags] = [[], []];
  };
  for (let at = 0; at < points.bytes.length; at += slotBytes) {
    const x = points.long(at);
    const y = points.long(at + 4);
    if (y & yFlags.hole && !(x & eitherHandle)) finish();
    coordinates.push(toX(x), toY(y));
    flags.push(flagsOf(x, y));
  }
  finish();
  return paths;
}
