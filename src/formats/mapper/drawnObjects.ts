import { grouped, limits } from "../../event/limits";
import type { Point } from "../../geo/plane";
import { turn, type Work } from "../../work/work";
import { pointFlags, type MapObject, type Path } from "../vector/vectorMap";
import type { FileObject } from "./readObject";
import { closed, movedBy } from "./readPaths";
import type { FileSymbol } from "./readSymbols";

export interface Whereabouts {
  /** A point amid the objects, as the file has them. */
  readonly middle: Point;
  /** Added to every point. Mapper 0.5 and 0.6 could leave a whole map kilometres of paper from its origin. */
  readonly shift: Point;
}

/** Millimetres from its middle that a map may need. */
const room = 50_000;

export function whereaboutsOf(objects: readonly FileObject[]): Whereabouts {
  const shaped = objects.filter(({ paths }) => paths.length > 0);
  // The median, which a stray object does not move.
  const [x = 0, y = 0] = [0, 1].map((axis) =>
    Float64Array.from(shaped, ({ paths }) => paths[0].coordinates[axis])
      .sort()
      .at(shaped.length >> 1),
  );
  const shiftFor = (middle: number): number =>
    Math.abs(middle) + room > limits.paperMillimetres ? -Math.round(middle) : 0;
  return { middle: { x, y }, shift: { x: shiftFor(x), y: shiftFor(y) } };
}

const isOnPaper = ({ coordinates }: Path): boolean =>
  coordinates.every((value) => Math.abs(value) <= limits.paperMillimetres);

function shifted(object: FileObject, shift: Point): FileObject {
  if (shift.x === 0 && shift.y === 0) return object;
  return { ...object, paths: object.paths.map((path) => movedBy(path, shift)), patternOrigin: undefined };
}

const objectKinds = { point: "point", line: "path", area: "path", text: "text" } as const;

function withBareEnds(path: Path): Path {
  if (path.isClosed) return path;
  const isEnd = (point: number): boolean => point === 0 || point === path.flags.length - 1;
  return {
    ...path,
    flags: path.flags.map((flags, point) => (isEnd(point) ? flags & ~pointFlags.dash : flags)),
  };
}

function objectOf(
  object: FileObject,
  place: number,
  { symbol, isTurnable, hasBareEnds }: FileSymbol,
): MapObject {
  let { paths } = object;
  if (symbol.kind === "area") paths = paths.map(closed);
  if (hasBareEnds) paths = paths.map(withBareEnds);
  const drawn = { symbol: place, paths, angle: isTurnable ? object.angle : 0 };
  if (object.text) return { ...drawn, text: object.text };
  return isTurnable && object.patternOrigin ? { ...drawn, patternOrigin: object.patternOrigin } : drawn;
}

function leftOut(count: number, why: string): string[] {
  if (count === 0) return [];
  return [count === 1 ? `1 object ${why} was left out.` : `${grouped(count)} objects ${why} were left out.`];
}

/** The objects that have a symbol of their kind and a shape, and what to say of the others. */
export function* drawnObjects(
  given: readonly FileObject[],
  symbols: readonly FileSymbol[],
  shift: Point,
): Work<{ objects: MapObject[]; notes: string[] }> {
  const places = new Map(symbols.map(({ id }, place) => [id, place]));
  const objects: MapObject[] = [];
  let [unknown, shapeless, stray] = [0, 0, 0];
  for (let index = 0; index < given.length; index++) {
    const object = shifted(given[index], shift);
    const place = places.get(object.symbolId);
    if (place === undefined || objectKinds[symbols[place].symbol.kind] !== object.kind) unknown++;
    else if (object.paths.length === 0) shapeless++;
    else if (!object.paths.every(isOnPaper)) stray++;
    else objects.push(objectOf(object, place, symbols[place]));
    if (index % 1000 === 999) yield turn;
  }
  const notes = [
    ...leftOut(unknown, "with an unknown symbol"),
    ...leftOut(shapeless, "with too few points"),
    ...leftOut(stray, "far off the paper"),
  ];
  return { objects, notes };
}
