import { lengthBetween, type Point } from "../../geo/plane";
import { turn, type Work } from "../../work/work";
import type { LaidTown } from "./layTown";
import { crossingOf, Lines, nearestOn } from "./Lines";
import { edgesOf, type Edge, type Owner } from "./outlines";

/** Metres from the middle of a street within which open ground is beside it: carriageway, pavement and verge. */
export const verge = 12;
/** Metres. Areas that meet on the ground often do not quite meet in the data. */
const sliver = 1;
/** Metres. Points are stored to a decimetre. */
const touching = 0.15;
/** Metres for which a stream, a gate or a fence that can be climbed holds a runner to its speed. */
const barrierWidth = 2;

/** What getting over a barrier of this speed adds, in metres of street. */
export const tollOf = (speed: number): number => barrierWidth * Math.max(0, 1 / speed - 1);

const none: readonly Owner[] = [];

const toggled = (areas: readonly Owner[], area: Owner): readonly Owner[] =>
  areas.includes(area) ? areas.filter((other) => other !== area) : [...areas, area];

function* edgesIn({ areas, barriers, shapes, speeds }: LaidTown): Work<Edge[]> {
  const edges: Edge[] = [];
  let layer = 0;
  const add = (
    kind: Owner["kind"],
    speed: number,
    lines: readonly (readonly Point[])[],
    isArea = true,
    symbol?: number,
  ): number => {
    const owner = { kind, speed, layer: layer++, symbol };
    const before = edges.length;
    for (const line of lines) for (const edge of edgesOf(line, owner, isArea)) edges.push(edge);
    return 100 * (edges.length - before);
  };
  for (const { symbol, isSolid, rings } of areas)
    if (!isSolid) yield add("land", speeds[symbol], rings, true, symbol);
  // An area that is drawn no slower than a street opens the land, but not the buildings on it.
  for (const { kind, speed, points } of shapes) {
    if (kind === "area") yield add(speed >= 1 ? "land" : "drawn", speed, [points]);
    else if (speed === 0) yield add("drawn", speed, [points], false);
  }
  for (const { symbol, isSolid, rings } of areas) if (isSolid) yield add("solid", speeds[symbol], rings);
  for (const { symbol, points } of barriers) yield add("barrier", speeds[symbol], [points], false);
  return edges;
}

/** All that lies between the streets, ready to say what a straight line across it costs. */
export class Land {
  readonly edges: Lines<Edge>;
  private readonly background: Owner;
  /** By cell: the areas in which its middle lies. */
  private readonly inCells: (readonly Owner[])[] = [];

  private constructor(edges: readonly Edge[], { speeds, background }: LaidTown) {
    this.edges = new Lines(edges);
    this.background = { kind: "land", speed: Math.max(0, speeds[background]), layer: -1, symbol: background };
  }

  static *of(town: LaidTown): Work<Land> {
    const land = new Land(yield* edgesIn(town), town);
    for (let row = 0; row < land.edges.cells.rows; row++) {
      land.sweep(row);
      yield turn / 10;
    }
    return land;
  }

  /** The area on top. */
  at(point: Point): Owner {
    return this.topOf(this.areasAt(point));
  }

  /** Whether a point is so near a barrier that it is on neither side, and a way that bent there might slip through. */
  touches(point: Point): boolean {
    return this.edges
      .near(point, point, touching)
      .some(
        (edge) =>
          edge.owner.speed === 0 && edge.owner.kind !== "land" && nearestOn(edge, point).gap <= touching,
      );
  }

  /**
   * In metres of street, over open ground alone, or else Infinity. Only `fromVerge` metres at its beginning
   * and `toVerge` at its end may be land that is closed.
   */
  across(from: Point, to: Point, fromVerge: number, toVerge: number): number {
    const length = lengthBetween(from, to);
    let closed = 0;
    let open = 0;
    let isShut = false;
    const cost = this.walk(from, to, (speed, metres) => {
      if (speed === 0) return void (closed += metres);
      isShut ||= closed > (open > 0 ? sliver : Math.max(sliver, fromVerge));
      closed = 0;
      open += metres;
    });
    return isShut || closed > Math.max(sliver, toVerge) || (open === 0 && length > sliver) ? Infinity : cost;
  }

  /** The same over any land, which only barriers and solid areas bar. Closed land counts as a street. */
  walk(from: Point, to: Point, hear?: (speed: number, metres: number) => void): number {
    const met: { share: number; owner: Owner }[] = [];
    let cost = 0;
    for (const edge of this.edges.near(from, to)) {
      const { owner } = edge;
      const share = owner.kind === "drawn" ? -1 : crossingOf(from, to, edge);
      if (share < 0) continue;
      if (owner.speed === 0 && owner.kind !== "land") return Infinity;
      if (owner.kind === "barrier") cost += tollOf(owner.speed);
      else met.push({ share, owner });
    }
    if (met.length > 1) met.sort((one, other) => one.share - other.share);
    const length = lengthBetween(from, to);
    let areas = this.areasAt(from);
    let reached = 0;
    for (let index = 0; index <= met.length; index++) {
      const { kind, speed } = this.topOf(areas);
      if (kind === "solid" && speed === 0) return Infinity;
      const share = index < met.length ? met[index].share : 1;
      cost += ((share - reached) * length) / (speed || 1);
      hear?.(speed, (share - reached) * length);
      if (index < met.length) areas = toggled(areas, met[index].owner);
      reached = share;
    }
    return cost;
  }

  private topOf(areas: readonly Owner[]): Owner {
    let top = this.background;
    for (const area of areas) if (area.layer > top.layer) top = area;
    return top;
  }

  private areasAt(point: Point): readonly Owner[] {
    const { cells, all } = this.edges;
    const column = cells.columnAt(point.x);
    const row = cells.rowAt(point.y);
    if (column < 0 || column >= cells.columns || row < 0 || row >= cells.rows) return none;
    const cell = row * cells.columns + column;
    let areas = this.inCells[cell];
    const list = cells.lists[cell];
    if (!list) return areas;
    const middle = this.middleOf(column, row);
    for (const index of list) {
      if (isOutline(all[index]) && crossingOf(middle, point, all[index]) >= 0)
        areas = toggled(areas, all[index].owner);
    }
    return areas;
  }

  /** Not quite, so that it lies on no outline of a town that is laid out evenly. */
  private middleOf(column: number, row: number): Point {
    const { left, bottom, side } = this.edges.cells;
    return { x: left + (column + 0.4831) * side, y: bottom + (row + 0.5173) * side };
  }

  /** Follows the middles of a row of cells from the west, where it is in no area. */
  private sweep(row: number): void {
    const { columns } = this.edges.cells;
    const from = this.middleOf(-1, row);
    const to = this.middleOf(columns, row);
    const met = this.edges
      .near(from, to)
      .filter(isOutline)
      .map((edge) => ({ column: crossingOf(from, to, edge) * (columns + 1) - 1, owner: edge.owner }))
      .filter(({ column }) => column >= -1)
      .sort((one, other) => other.column - one.column);
    let areas = none;
    for (let column = 0; column < columns; column++) {
      for (let next = met.at(-1); next && next.column < column; met.pop(), next = met.at(-1))
        areas = toggled(areas, next.owner);
      this.inCells.push(areas);
    }
  }
}

const isOutline = ({ owner }: Edge): boolean => owner.kind === "land" || owner.kind === "solid";
