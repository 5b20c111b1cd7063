import { Cells } from "./Cells";
import type { Ground, Spot } from "./Ground";
import type { Waypoint } from "./waypointsOf";

export interface Link {
  readonly waypoint: number;
  readonly cost: number;
  /** For a link that bends on the way: where, and what it costs to get there. */
  readonly bend?: { readonly at: Waypoint; readonly cost: number };
}

/** After this many barred tries in one direction it counts as blind. */
const mostTries = 4;
/** Keeps the borders between directions off north and east, along which drawn lines often run. */
const skew = 0.37;
const none: readonly number[] = [];

/** An angle in whole turns from 0 to 1, within a quarter of a degree, and much quicker than `Math.atan2`. */
export function turnsOf(east: number, north: number): number {
  const across = Math.abs(east);
  const up = Math.abs(north);
  const slope = across > up ? up / across : across / (up || 1);
  const inEighth = slope * (0.125 + 0.0434 * (1 - slope));
  const inQuarter = across > up ? inEighth : 0.25 - inEighth;
  const inHalf = east < 0 ? 0.5 - inQuarter : inQuarter;
  return north < 0 ? 1 - inHalf : inHalf;
}

/** Finds the nearest waypoint that can be reached straight in each of many directions (a Yao graph). */
export class Sightlines {
  private readonly ground: Ground;
  private readonly waypoints: readonly Waypoint[];
  private readonly cells: Cells;

  constructor(ground: Ground, waypoints: readonly Waypoint[]) {
    this.ground = ground;
    this.waypoints = waypoints;
    const cells = (this.cells = new Cells(waypoints, waypoints.length / 4));
    waypoints.forEach(({ x, y }, index) =>
      (cells.lists[cells.rowAt(y) * cells.columns + cells.columnAt(x)] ??= []).push(index),
    );
  }

  /** Looks outwards ring by ring, until every direction has its link, is blind, or has left the terrain. */
  from(spot: Spot, directions: number): Link[] {
    const { cells, waypoints } = this;
    const clamp = (cell: number, count: number): number => Math.max(0, Math.min(count - 1, cell));
    const [column, row] = [
      clamp(cells.columnAt(spot.x), cells.columns),
      clamp(cells.rowAt(spot.y), cells.rows),
    ];
    const isInside = column === cells.columnAt(spot.x) && row === cells.rowAt(spot.y);
    const lastRing = Math.max(column, cells.columns - 1 - column, row, cells.rows - 1 - row);
    const triesLeft = new Uint8Array(directions).fill(mostTries);
    const links: Link[] = [];
    let seen: { waypoint: number; direction: number; distance: number }[] = [];
    const lookIn = (x: number, y: number): void => {
      const list = x >= 0 && x < cells.columns ? cells.lists[y * cells.columns + x] : undefined;
      this.ground.countLooks(1 + (list?.length ?? 0));
      for (const waypoint of list ?? none) {
        const east = waypoints[waypoint].x - spot.x;
        const north = waypoints[waypoint].y - spot.y;
        const direction = ((turnsOf(east, north) * directions + skew) | 0) % directions;
        if (triesLeft[direction] > 0 && waypoints[waypoint] !== spot) {
          seen.push({ waypoint, direction, distance: east * east + north * north });
        }
      }
    };

    for (let ring = 0; ring <= lastRing; ring++) {
      for (let y = Math.max(0, row - ring); y <= Math.min(cells.rows - 1, row + ring); y++) {
        const step = Math.abs(y - row) === ring ? 1 : 2 * ring;
        for (let x = column - ring; x <= column + ring; x += step) lookIn(x, y);
      }
      if (ring < lastRing && (ring === 0 || !isInside)) continue;
      for (const { waypoint, direction } of seen.sort((a, b) => a.distance - b.distance)) {
        if (triesLeft[direction] === 0) continue;
        const cost = this.ground.cost(spot, waypoints[waypoint]);
        triesLeft[direction] = cost < Infinity ? 0 : triesLeft[direction] - 1;
        if (cost < Infinity) links.push({ waypoint, cost });
      }
      seen = [];
      const isOver = (tries: number, direction: number): boolean =>
        tries === 0 || this.hasLeft(spot, (direction + 0.5 - skew) / directions, (ring - 1) * cells.side);
      if (triesLeft.every(isOver)) break;
    }
    return links;
  }

  private hasLeft({ x, y }: Spot, turns: number, reach: number): boolean {
    const { cells } = this;
    const column = cells.columnAt(x + reach * Math.cos(2 * Math.PI * turns));
    const row = cells.rowAt(y + reach * Math.sin(2 * Math.PI * turns));
    return column < -1 || column > cells.columns || row < -1 || row > cells.rows;
  }
}
