// White is both forest and blank paper, and legends are drawn with real symbols. So the map is told from the rest
// of the paper by what hangs together. Lengths are millimetres.
import type { MapStyle } from "../../../event/ground";
import type { Box, Point } from "../../../geo/plane";
import { turn, type Work } from "../../../work/work";
import { distancesTo, partsOf, tableOf } from "../../ground/planes";
import { outlineOfBox } from "../draw/boxes";
import { Brush, type Plane, type Polyline } from "./Brush";
import type { Layer, Layers } from "./layers";
import { boxAround, ringsOf } from "./outlines";

/** What a square of the paper is. */
export const squareKinds = {
  beyond: 0,
  /** What is drawn here is ground, but white is blank paper. */
  rim: 1,
  within: 2,
} as const;

const finestSquare = 0.5;
const mostSquares = 500_000;
/** Things that are nearer than twice this belong together. A forest has wider blanks than a town. */
const joiningReach: Readonly<Record<MapStyle, number>> = { sprint: 1, forest: 2.5 };
/** A bay in the map's edge that is narrower than twice this is forest. The wider ones are tried for places beyond. */
const bayReaches: Readonly<Record<MapStyle, readonly number[]>> = { sprint: [3, 8, 20], forest: [12, 25] };
/** Of the largest part. Smaller ones are legends and logos, unless a place lies on them. */
const leastPart = 0.2;

/** Tables and frames are often drawn with thin black lines that bear the number of some detail. */
function isTerrain({ feature, meaning, look }: Layer): boolean {
  if (meaning !== "nothing") return meaning !== "offMap" && look.ink !== "white";
  return feature === "detail" && (look.kind === "point" || look.ink !== "black");
}

/** In the plane of terrain. A part weighs by its lines, as a banner may be large, but has few. */
const [filled, lined] = [1, 2];

function emptyPlane(box: Box, margin: number): Plane {
  const [across, down] = [box.width + 2 * margin, box.height + 2 * margin];
  const side = Math.max(
    finestSquare,
    Math.sqrt((across * down) / mostSquares),
    (across + down) / mostSquares,
  );
  const [width, height] = [Math.ceil(across / side), Math.ceil(down / side)];
  return {
    origin: { x: box.x - margin, y: box.y - margin },
    side,
    width,
    height,
    cells: new Uint8Array(width * height),
  };
}

/** Sets the squares that hold some terrain which can be seen. */
function* paintTerrain(plane: Plane, { layers, covers }: Layers): Work {
  const filling = new Brush(
    plane,
    filled,
    tableOf((value) => value !== lined),
  );
  const [ink, eraser] = [new Brush(plane, lined), new Brush(plane, 0)];
  for (const { objects, look } of layers.filter(isTerrain)) {
    for (const rings of objects.map(ringsOf)) {
      if (look.kind === "area") filling.fill(rings);
      if (look.kind === "point") ink.disc({ x: rings[0][0], y: rings[0][1] }, plane.side);
      else for (const ring of rings) ink.stroke(ring, Math.max(look.width, plane.side));
      yield ink.takeEffort() + filling.takeEffort();
    }
  }
  const hiding = layers.filter(({ meaning, look }) => meaning === "offMap" && look.kind === "area");
  for (const object of [...covers, ...hiding.flatMap(({ objects }) => objects)]) {
    eraser.fill(ringsOf(object));
    yield eraser.takeEffort();
  }
}

function maskOf(distances: Float32Array, isSet: (distance: number) => boolean): Uint8Array {
  const mask = new Uint8Array(distances.length);
  for (let at = 0; at < mask.length; at++) mask[at] = Number(isSet(distances[at]));
  return mask;
}

/** The terrain of the parts that are map. */
function mainParts(plane: Plane, style: MapStyle, places: readonly number[]): Uint8Array {
  const reach = Math.max(1, joiningReach[style] / plane.side);
  const parts = partsOf(
    maskOf(distancesTo(plane.cells, plane), (distance) => distance <= reach),
    plane,
  );
  const weights = parts.map((part) => part.reduce((sum, at) => sum + Number(plane.cells[at] === lined), 0));
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  const wanted = new Set(places);
  const main = new Uint8Array(plane.cells.length);
  parts.forEach((part, index) => {
    if (weights[index] >= leastPart * heaviest || part.some((at) => wanted.has(at)))
      for (const at of part) main[at] = plane.cells[at];
  });
  return main;
}

/** The squares that a disc which rolls in from the edge of the plane cannot touch are within. */
function* enclosed(plane: Plane, toTerrain: Float32Array, reach: number): Work<Uint8Array> {
  const { width, cells } = plane;
  const rolled = new Uint8Array(cells.length);
  const waiting = [0];
  const roll = (to: number): void => {
    if (rolled[to] !== 0 || toTerrain[to] <= reach) return;
    rolled[to] = 1;
    waiting.push(to);
  };
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    roll(at - 1);
    roll(at + 1);
    roll(at - width);
    roll(at + width);
  }
  yield 20 * cells.length;
  const toOutside = distancesTo(rolled, plane);
  const kinds = new Uint8Array(cells.length);
  // The edge is only known to a square or so. Erring inwards leaves no strip of forest round the outermost wall.
  for (let at = 0; at < kinds.length; at++) {
    if (toOutside[at] > reach + 2) kinds[at] = squareKinds.within;
    else if (toOutside[at] > reach || toTerrain[at] < 1.5) kinds[at] = squareKinds.rim;
  }
  yield 20 * cells.length;
  return kinds;
}

function squareAt({ origin, side, width, height }: Plane, { x, y }: Point): number | undefined {
  const [column, row] = [Math.floor((x - origin.x) / side), Math.floor((y - origin.y) / side)];
  return column >= 0 && row >= 0 && column < width && row < height ? row * width + column : undefined;
}

export const isMapped = (squares: Plane, point: Point): boolean =>
  squares.cells[squareAt(squares, point) ?? 0] !== squareKinds.beyond;

/** The box of the squares that are not 0. Its width is negative where there is none. */
export function boxOfSquares({ cells, width, origin, side }: Plane): Box {
  const corners: number[] = [];
  for (let first = 0; first < cells.length; first += width) {
    const row = cells.subarray(first, first + width);
    const left = row.findIndex(Boolean);
    if (left >= 0) corners.push(left, first / width, row.findLastIndex(Boolean) + 1, first / width + 1);
  }
  const box = boxAround([corners]);
  return {
    x: origin.x + side * box.x,
    y: origin.y + side * box.y,
    width: side * box.width,
    height: side * box.height,
  };
}

function* mappedIn(box: Box, layers: Layers, style: MapStyle, places: readonly Point[]): Work<Plane> {
  const reaches = bayReaches[style];
  const roughSide = emptyPlane(box, 0).side;
  // The disc must have room to roll all the way round.
  const plane = emptyPlane(box, Math.max(...reaches) + 8 * roughSide);
  const squares = places.flatMap((place) => squareAt(plane, place) ?? []);
  yield* paintTerrain(plane, layers);
  // What lies beyond the box is cut off, or it might bar the disc's way.
  const [all, own] = [rimOf(plane), ringOf(box)];
  new Brush(plane, 0).fill([all, own]);
  const toTerrain = distancesTo(mainParts(plane, style, squares), plane);
  yield turn;
  let best = { cells: plane.cells, placesOn: -1 };
  for (const reach of reaches) {
    const cells = yield* enclosed(plane, toTerrain, Math.max(1, reach / plane.side));
    const placesOn = squares.filter((at) => cells[at] !== squareKinds.beyond).length;
    if (placesOn > best.placesOn) best = { cells, placesOn };
    if (placesOn === squares.length) break;
  }
  return { ...plane, cells: best.cells };
}

const ringOf = (box: Box): Polyline => outlineOfBox(box).coordinates;
const rimOf = ({ origin, side, width, height }: Plane): Polyline =>
  ringOf({ ...origin, width: side * width, height: side * height });

/** The `squareKinds` of the paper within a box. */
export function* mappedArea(
  paper: Box,
  layers: Layers,
  style: MapStyle,
  places: readonly Point[],
): Work<Plane> {
  const rough = yield* mappedIn(paper, layers, style, places);
  const box = boxOfSquares(rough);
  // One stray object far away makes the squares too coarse, so they are laid anew where the map is.
  const isCoarse = box.width > 0 && emptyPlane(box, 0).side < rough.side / 2;
  return isCoarse ? yield* mappedIn(box, layers, style, places) : rough;
}
