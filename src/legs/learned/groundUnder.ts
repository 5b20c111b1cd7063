// What kind of ground a leg's line runs over.
import type { Position, TimeOEvent } from "../../event/event";
import type { GroundGrid, GroundStreets } from "../../event/ground";
import { unpackCells } from "../../event/groundCells";
import type { Point } from "../../geo/plane";
import type { Work } from "../../work/work";
import { gridFrame } from "../grid/gridFrame";
import { siteOf } from "../groundWays";
import { Land } from "../streets/Land";
import { layTown } from "../streets/layTown";
import { Lines } from "../streets/Lines";

export interface GroundUnder {
  /** To a plane in which one unit is a fair step from one look at the ground to the next. */
  readonly toSteps: (position: Position) => Point;
  /** The number of the symbol there. */
  readonly symbolAt: (point: Point) => number | undefined;
  /** A line of more steps lies mostly off the map. */
  readonly mostSteps: number;
}

/** Metres. A flight of steps is seldom shorter. */
const streetStep = 4;
const mostStreetSteps = 1000;
/** Metres. The line of a leg keeps this near to the way that it follows. */
const onWay = 0.1;

function underGrid(grid: GroundGrid): GroundUnder {
  const { columns, rows } = grid;
  const cells = unpackCells(grid);
  return {
    toSteps: gridFrame(grid).toCells,
    symbolAt: ({ x, y }) =>
      x >= 0 && x < columns ? cells[Math.floor(y) * columns + Math.floor(x)] : undefined,
    mostSteps: columns + rows,
  };
}

function* underStreets(streets: GroundStreets, event: TimeOEvent): Work<GroundUnder> {
  const town = layTown(streets, siteOf(event).speeds ?? [], []);
  const land = yield* Land.of(town);
  const ways = new Lines(
    town.ways.flatMap(({ nodes, symbol }) =>
      nodes.slice(1).map((to, before) => ({ from: town.nodes[nodes[before]], to: town.nodes[to], symbol })),
    ),
  );
  const scaled = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });
  return {
    toSteps: (position) => scaled(town.flat.toMetres(position), 1 / streetStep),
    symbolAt(step) {
      const point = scaled(step, streetStep);
      return ways.around(point, onWay).at(0)?.line.symbol ?? land.at(point).symbol;
    },
    mostSteps: mostStreetSteps,
  };
}

/** Undefined where the event has no read map, or has only the ways that came by a link. */
export function* groundUnder(event: TimeOEvent): Work<GroundUnder | undefined> {
  const { grid, streets } = event.ground ?? {};
  if (grid) return underGrid(grid);
  return streets && (yield* underStreets(streets, event));
}
