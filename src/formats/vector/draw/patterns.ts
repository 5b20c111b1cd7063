// Patterns are laid out only for the part of the paper that is being painted.
import type { Box } from "../../../geo/plane";
import { straightened } from "../polylines";
import type { Path } from "../vectorMap";
import { turnedBox } from "./boxes";
import type { Hatching, Scattering } from "./drawing";
import type { Span } from "./rhythm";

/** Only decides which figures are drawn, so it can be coarse. */
const outlineTolerance = 0.02;

/** What a row costs, and a piece of the outline in a row, beside a point of a path. */
const [pointsOfRow, pointsOfCrossing] = [20, 10];
/** Ten times as many as the finest pattern has on a sheet of A4. */
const mostRows = 30_000;

/** What may still be spent on patterns, in points of paths. */
export interface Purse {
  left: number;
}

function payForRows(count: number, purse: Purse): boolean {
  const isAffordable = count <= mostRows && pointsOfRow * count <= purse.left;
  if (isAffordable) purse.left -= pointsOfRow * count;
  return isAffordable;
}

/** A box as the rows see it: x runs along them from the pattern's origin. */
const amongRows = ({ origin, angle }: Hatching | Scattering, box: Box): Box =>
  turnedBox({ ...box, x: box.x - origin.x, y: box.y - origin.y }, -angle);

/** The middles of the lines that cross a box. Undefined where they are too many. */
export function hatchLinesIn(hatching: Hatching, box: Box, purse: Purse): Path[] | undefined {
  const { origin, angle, spacing, width } = hatching;
  const seen = amongRows(hatching, box);
  const first = Math.ceil((seen.y - width / 2) / spacing);
  const count = Math.floor((seen.y + seen.height + width / 2) / spacing) - first + 1;
  if (!payForRows(count, purse)) return undefined;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Array.from({ length: count }, (_, row) => {
    const down = (first + row) * spacing;
    const ends = [seen.x, seen.x + seen.width];
    const coordinates = ends.flatMap((along) => [
      origin.x + along * cos - down * sin,
      origin.y + along * sin + down * cos,
    ]);
    return { coordinates, flags: [0, 0], isClosed: false };
  });
}

/** Where along a row a figure would have its middle on the outline, and where it would touch it. */
interface Row {
  readonly crossings: number[];
  readonly touches: Span[];
}

function rowsOf(
  scattering: Scattering,
  figure: Box,
  first: number,
  count: number,
  purse: Purse,
): Row[] | undefined {
  const { origin, angle, spacing } = scattering;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [above, below] = [figure.y, figure.y + figure.height];
  const middle = { x: figure.x + figure.width / 2, y: figure.y + figure.height / 2 };
  const rows = Array.from({ length: count }, (): Row => ({ crossings: [], touches: [] }));
  for (const ring of scattering.outline) {
    const { coordinates, flags } = straightened(ring, outlineTolerance);
    const turned = (point: number): number[] => {
      const [x, y] = [coordinates[2 * point] - origin.x, coordinates[2 * point + 1] - origin.y];
      return [x * cos + y * sin, y * cos - x * sin];
    };
    let [x0, y0] = turned(flags.length - 1);
    for (let point = 0; point < flags.length; point++) {
      const [x1, y1] = turned(point);
      const xAt = (y: number): number =>
        x0 + (x1 - x0) * Math.max(0, Math.min(1, (y - y0) / (y1 - y0 || 1e-12)));
      const from = Math.max(0, Math.ceil((Math.min(y0, y1) - below) / spacing) - first);
      const to = Math.min(count - 1, Math.floor((Math.max(y0, y1) - above) / spacing) - first);
      purse.left -= 1 + pointsOfCrossing * Math.max(0, to - from + 1);
      if (!(purse.left >= 0)) return undefined;
      for (let row = from; row <= to; row++) {
        const y = (first + row) * spacing;
        if (y0 <= y + middle.y !== y1 <= y + middle.y) rows[row].crossings.push(xAt(y + middle.y) - middle.x);
        const [one, other] = [xAt(y + above), xAt(y + below)];
        rows[row].touches.push([
          Math.min(one, other) - figure.x - figure.width,
          Math.max(one, other) - figure.x,
        ]);
      }
      [x0, y0] = [x1, y1];
    }
  }
  return rows;
}

/** The stretches of a row on which figures are drawn, in order. */
function spansOf({ crossings, touches }: Row, atOutline: Scattering["atOutline"]): Span[] {
  crossings.sort((one, other) => one - other);
  // Sweeps along the row. Each change is a place, and what it adds to the counts of "inside" and "touching".
  const changes = [
    ...crossings.map((at, index) => [at, index % 2 === 0 ? 1 : -1, 0]),
    ...touches.flatMap(([from, to]) => [
      [from, 0, 1],
      [to, 0, -1],
    ]),
  ].sort(([one], [other]) => one - other);
  const spans: Span[] = [];
  let [inside, touching, wasDrawn] = [0, 0, false];
  for (const [at, entered, touched] of changes) {
    [inside, touching] = [inside + entered, touching + touched];
    const isDrawn = touching > 0 && atOutline !== "middleInside" ? atOutline !== "allInside" : inside > 0;
    if (wasDrawn) spans[spans.length - 1][1] = at;
    else if (isDrawn) spans.push([at, at]);
    wasDrawn = isDrawn;
  }
  return spans;
}

/** The x, y and angle of each figure that shows in a box. Undefined where they are too many. */
export function scatteredIn(scattering: Scattering, box: Box, purse: Purse): number[] | undefined {
  const { origin, angle, spacing, distanceInRow, figureAngle, stencil } = scattering;
  const figure = turnedBox(stencil.box, figureAngle - angle);
  const seen = amongRows(scattering, box);
  const first = Math.ceil((seen.y - stencil.reach) / spacing);
  const count = Math.floor((seen.y + seen.height + stencil.reach) / spacing) - first + 1;
  if (!payForRows(count, purse)) return undefined;
  const rows = rowsOf(scattering, figure, first, count, purse);
  if (!rows) return undefined;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  // Figures that lie on top of each other paint the same pixels again and again.
  const depth = (figure.width * figure.height) / (spacing * distanceInRow);
  const cost = stencil.points * Math.max(1, depth / 4);
  const places: number[] = [];
  for (const [index, row] of rows.entries()) {
    const down = (first + index) * spacing;
    for (const [from, to] of spansOf(row, scattering.atOutline)) {
      const start = Math.ceil(Math.max(from, seen.x - stencil.reach) / distanceInRow);
      const copies = Math.ceil(Math.min(to, seen.x + seen.width + stencil.reach) / distanceInRow) - start;
      purse.left -= Math.max(0, copies) * cost;
      if (!(purse.left >= 0)) return undefined;
      for (let copy = 0; copy < copies; copy++) {
        const along = (start + copy) * distanceInRow;
        places.push(origin.x + along * cos - down * sin, origin.y + along * sin + down * cos, figureAngle);
      }
    }
  }
  return places;
}

/** The share of the paper that a pattern covers. */
export function tintOf(pattern: Hatching | Scattering): number {
  const inRow =
    pattern.kind === "hatching" ? pattern.width : pattern.stencil.inkedArea / pattern.distanceInRow;
  return Math.min(1, inRow / pattern.spacing) || 0;
}
