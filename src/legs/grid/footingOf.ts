import { lengthBetween, type Point } from "../../geo/plane";
import type { Layout } from "./layOut";
import type { Net } from "./Net";
import { grades, type Surface } from "./Surface";

/** How far a control steps to good ground: a symbol's ink covers some metres, and at least a few cells. */
const stepMetres = 6;
const stepCells = 3;
const mostStepCells = 40;
/** Ground that is walled in and has fewer patches than this is a speck in the picture, and no place to stand. */
const smallestYard = 8;

function isSpeck({ patches, firstLink, links }: Net, { x, y }: Point): boolean {
  const reached = new Set([patches.at(x | 0, y | 0)]);
  for (const patch of reached) {
    if (reached.size >= smallestYard) return false;
    for (let at = firstLink[patch]; at < firstLink[patch + 1]; at += 2)
      if (links[at + 1] > 0) reached.add(links[at]);
  }
  return true;
}

/** The centres of the cells within reach, nearest first. */
function centresAround(surface: Surface, point: Point, reach: number): Point[] {
  const centres: Point[] = [];
  for (let y = Math.floor(point.y - reach) + 0.5; y < point.y + reach; y++) {
    for (let x = Math.floor(point.x - reach) + 0.5; x < point.x + reach; x++) {
      if (surface.has(x, y) && lengthBetween(point, { x, y }) <= reach) centres.push({ x, y });
    }
  }
  return centres.sort((one, other) => lengthBetween(point, one) - lengthBetween(point, other));
}

/** The nearest cell on the rim of the surface that is not closed. */
function wayIn(surface: Surface, point: Point): Point | undefined {
  const { columns, rows } = surface;
  let [nearest, least]: [Point | undefined, number] = [undefined, Infinity];
  for (let row = 0; row < rows; row++) {
    const stride = row === 0 || row === rows - 1 ? 1 : Math.max(1, columns - 1);
    for (let cell = row * columns; cell < (row + 1) * columns; cell += stride) {
      const centre = surface.centreOf(cell);
      const gap = lengthBetween(point, centre);
      if (gap < least && surface.gradeOf(cell) !== grades.closed) [nearest, least] = [centre, gap];
    }
  }
  return nearest;
}

/**
 * The one point on the surface from which all of a place's ways leave, so that a control on a wall is no gate
 * through it. Undefined where the place lies deep in closed ground.
 */
export function footingOf(
  { surface, drawn, isExact }: Layout,
  net: Net,
  place: Point,
  cellMetres: number,
): Point | undefined {
  if (!drawn.standAt(place).isFree) return undefined;
  const point = surface.has(place.x, place.y) ? place : wayIn(surface, place);
  if (!point) return undefined;
  const kindAt = ({ x, y }: Point): Surface["kinds"][number] =>
    surface.kinds[surface.cells[surface.cellAt(x, y)]];
  const isGood = (at: Point): boolean => kindAt(at).grade === grades.good && !isSpeck(net, at);
  const isOpen = (at: Point): boolean => kindAt(at).grade !== grades.closed;
  const isDrawnOpen = (at: Point): boolean => isOpen(at) && kindAt(at).isDrawn === true;
  if (isGood(point) || isDrawnOpen(point)) return point;

  const { spot } = drawn.standAt(point);
  const reach = Math.min(mostStepCells, Math.max(stepCells, stepMetres / cellMetres));
  const around = centresAround(surface, point, reach);
  if (isExact) {
    // A barrier's symbol is wider than the thing itself, so a control on it belongs to the side that is nearer.
    const isFree = (at: Point): boolean => kindAt(at).grade < grades.barred;
    const side = isFree(point)
      ? point
      : around.find(
          (centre) => isFree(centre) && !isSpeck(net, centre) && drawn.cost(spot, centre) < Infinity,
        );
    if (!side) return isOpen(point) ? point : undefined;
    const isOnSide = (to: Point): boolean => surface.costBetween(surface.strict, side, to) < Infinity;
    return [side, ...around].find((centre) => isGood(centre) && isOnSide(centre)) ?? side;
  }
  // From open ground no step leads over a closed cell. From a closed one, none leads over a drawn barrier.
  const isInSight = (to: Point): boolean =>
    (isOpen(point) ? surface.costBetween(surface.counted, point, to) : drawn.cost(spot, to)) < Infinity;
  const good = around.find((centre) => (isGood(centre) || isDrawnOpen(centre)) && isInSight(centre));
  return good ?? (isOpen(point) ? point : around.find((centre) => isOpen(centre) && isInSight(centre)));
}
