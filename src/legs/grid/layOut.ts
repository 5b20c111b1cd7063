import { lengthBetween, stepFrom, angleBetween, type Point } from "../../geo/plane";
import { turn, type Work } from "../../work/work";
import { cellsAlong } from "../ground/Cells";
import { Ground, piecesOf, type Piece, type Shape } from "../ground/Ground";
import { grades, kindOfSpeed, Surface, type CellKind } from "./Surface";

/** Ground as plain numbers, whatever it was read from. */
export interface SpeedGrid {
  readonly columns: number;
  readonly rows: number;
  /** The number of each cell's class, row by row. */
  readonly classes: Uint8Array;
  /** By class, as a factor on the speed in white forest. 0 is a barrier, as is a class that is not listed. */
  readonly speeds: readonly number[];
  /**
   * Given where the cells come from a map's own symbols, and so are exact: by class, whether a barrier is certain.
   * That can cut a place off. Any other is crossed where there is no way round.
   */
  readonly certain?: readonly boolean[];
}

/** A grid with shapes drawn over it. */
export interface Layout {
  readonly surface: Surface;
  /** Where the grid's first corner lies on the surface, which is larger where shapes reach beyond the grid. */
  readonly offset: Point;
  /** The shapes on the surface, for what cells are too coarse to tell. */
  readonly drawn: Ground;
  readonly isExact: boolean;
}

const classCount = 256;
/** Nothing is known beyond the grid. Ways keep off it, and what they must cross counts as white forest. */
const beyond: CellKind = { grade: grades.barred, slowness: 1 };
/** Cells. Narrower, and a straight line at an angle would not stay on the path. */
const pathHalfWidth = 1;
/** Cells along a path, to either side of a barrier that it crosses, in which it opens the barrier. */
const gateReach = 2;

/** Caps on a margin, so that a shape which runs far off costs little memory: a share of the side, or so many cells. */
const marginShare = 0.2;
const leastMarginCap = 200;
const mostMarginCells = 4_000_000;

/** The cells to add before and after a side of the grid. */
function marginsFor(coordinates: readonly number[], side: number, otherSide: number): [number, number] {
  const widest = Math.ceil(
    Math.min(Math.max(leastMarginCap, marginShare * side), mostMarginCells / otherSide),
  );
  // Two more leave room to go round the shape.
  const margin = (reach: number): number => (reach > 0 ? Math.min(widest, Math.ceil(reach) + 2) : 0);
  return [
    margin(coordinates.reduce((most, at) => Math.max(most, -at), 0)),
    margin(coordinates.reduce((most, at) => Math.max(most, at - side), 0)),
  ];
}

function cellsNear({ columns, rows }: Surface, { from, to }: Piece, margin: number): number[] {
  const found: number[] = [];
  cellsAlong({ left: 0, bottom: 0, side: 1, columns, rows }, from, to, margin, found);
  return found;
}

/** Every cell that a piece touches, so that what lies in any other cell is wholly on one side of it. */
const cellsUnder = (surface: Surface, piece: Piece): number[] => cellsNear(surface, piece, 1e-6);

function* paintArea(surface: Surface, outline: readonly Piece[], kind: number): Work {
  const { cells, columns, rows } = surface;
  // A barrier that the area covers only in part must not open.
  const kept = outline
    .flatMap((piece) => cellsUnder(surface, piece))
    .filter((cell) => surface.gradeOf(cell) === grades.closed);
  const keptKinds = kept.map((cell) => cells[cell]);
  const crossings = new Map<number, number[]>();
  for (const { from, to } of outline) {
    const last = Math.min(rows, Math.ceil(Math.max(from.y, to.y) - 0.5));
    for (let row = Math.max(0, Math.ceil(Math.min(from.y, to.y) - 0.5)); row < last; row++) {
      const x = from.x + ((row + 0.5 - from.y) * (to.x - from.x)) / (to.y - from.y);
      const inRow = crossings.get(row) ?? [];
      inRow.push(Math.min(columns, Math.max(0, Math.round(x))));
      crossings.set(row, inRow);
    }
  }
  for (const [row, inRow] of crossings) {
    inRow.sort((one, other) => one - other);
    for (let at = 0; at < inRow.length; at += 2)
      cells.fill(kind, row * columns + inRow[at], row * columns + inRow[at + 1]);
  }
  kept.forEach((cell, index) => (cells[cell] = keptKinds[index]));
  yield turn;
}

/** A path opens a drawn barrier where it passes through. Beside one, it moves over to its own side. */
function paintPath(surface: Surface, piece: Piece, kind: number, barriers: Ground): void {
  const { from, to, length } = piece;
  const angle = angleBetween(from, to);
  const pointAt = (along: number): Point => stepFrom(from, angle, Math.min(length, Math.max(0, along)));
  const isClear = (one: Point, other: Point): boolean =>
    barriers.cost(barriers.spotAt(one), other) < Infinity;
  const isBarredAt = (along: number, aside: number): boolean => {
    const [before, after] = [-gateReach, gateReach].map((reach) =>
      stepFrom(pointAt(along + reach), angle + Math.PI / 2, aside),
    );
    return !isClear(before, after);
  };
  // A gap between two barriers may be too narrow for the cells to show.
  const isGate = (along: number): boolean =>
    isBarredAt(along, 0) || (isBarredAt(along, -gateReach) && isBarredAt(along, gateReach));
  const isShut = (cell: number): boolean =>
    surface.gradeOf(cell) === grades.closed && surface.kinds[surface.cells[cell]].isDrawn === true;
  for (const cell of cellsNear(surface, piece, pathHalfWidth)) {
    const centre = surface.centreOf(cell);
    const along = ((centre.x - from.x) * (to.x - from.x) + (centre.y - from.y) * (to.y - from.y)) / length;
    const nearest = pointAt(along);
    if (lengthBetween(centre, nearest) > pathHalfWidth) continue;
    if (!isShut(cell) || isGate(along)) {
      surface.cells[cell] = kind;
      continue;
    }
    for (const beside of cellsNear(surface, { ...piece, from: centre, to: centre }, 1)) {
      if (!isShut(beside) && isClear(nearest, surface.centreOf(beside))) surface.cells[beside] = kind;
    }
  }
}

/** Draws shapes, given in the grid's cells, over the grid: later ones over earlier ones. */
export function* layOut(grid: SpeedGrid, shapesOnGrid: readonly Shape[]): Work<Layout> {
  const points = shapesOnGrid.flatMap((shape) => shape.points);
  const [left, right] = marginsFor(
    points.map(({ x }) => x),
    grid.columns,
    grid.rows,
  );
  const [top, bottom] = marginsFor(
    points.map(({ y }) => y),
    grid.rows,
    grid.columns,
  );
  const shapes = shapesOnGrid.map((shape) => ({
    ...shape,
    points: shape.points.map(({ x, y }) => ({ x: x + left, y: y + top })),
  }));
  const [columns, rows] = [left + grid.columns + right, top + grid.rows + bottom];
  const cells = new Uint16Array(columns * rows).fill(classCount);
  for (let row = 0; row < grid.rows; row++) {
    cells.set(
      grid.classes.subarray(row * grid.columns, (row + 1) * grid.columns),
      (top + row) * columns + left,
    );
    yield grid.columns;
  }
  const surface = new Surface(columns, rows, cells, [
    ...Array.from({ length: classCount }, (_, index) =>
      kindOfSpeed(grid.speeds.at(index) ?? 0, grid.certain?.at(index) ?? false),
    ),
    beyond,
    ...shapes.map(({ speed }) => ({ ...kindOfSpeed(speed, true), isDrawn: true })),
  ]);
  const barriers = new Ground(shapes.filter(({ speed }) => speed === 0));
  for (const [layer, shape] of shapes.entries()) {
    const [pieces, kind] = [piecesOf(shape, layer), classCount + 1 + layer];
    if (shape.kind === "area") yield* paintArea(surface, pieces, kind);
    for (const piece of pieces) {
      if (piece.kind === "path") paintPath(surface, piece, kind, barriers);
      else if (shape.speed === 0) for (const cell of cellsUnder(surface, piece)) cells[cell] = kind;
      yield 100 * Math.min(piece.length, columns + rows);
    }
  }
  return {
    surface,
    offset: { x: left, y: top },
    drawn: new Ground(shapes),
    isExact: grid.certain !== undefined,
  };
}
