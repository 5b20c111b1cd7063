import type { Point } from "../../geo/plane";
import { Cells } from "../ground/Cells";
import { turnsOf } from "../ground/Sightlines";
import type { Station } from "./stretches";

const directions = 16;
/** After this many barred tries in one direction it counts as blind. */
const mostTries = 3;
/** Puts the lattice's own lines in the middles of directions, and not on their borders. */
const skew = 0.45;

/** Finds the nearest station that can be reached straight in each of many directions (a Yao graph). */
export class Lookout {
  private readonly stations: readonly Station[];
  private readonly cells: Cells;
  private readonly reach: number;
  private readonly cellsFound: number[] = [];
  /** For each direction, its nearest stations and their squared distances, nearest first. */
  private readonly nearest = new Int32Array(directions * mostTries);
  private readonly squares = new Float64Array(directions * mostTries);

  constructor(stations: readonly Station[], reach: number) {
    this.stations = stations;
    this.reach = reach;
    const cells = (this.cells = new Cells(stations, stations.length, reach / 2));
    stations.forEach(({ x, y }, index) =>
      (cells.lists[cells.rowAt(y) * cells.columns + cells.columnAt(x)] ??= []).push(index),
    );
  }

  /** `tryFor` is given a station's number, and says whether it was reached. */
  from(point: Point, tryFor: (station: number) => boolean): void {
    const { stations, cells, cellsFound, nearest, squares, reach } = this;
    squares.fill(reach ** 2);
    for (let found = cells.along(point, point, reach, cellsFound) - 1; found >= 0; found--) {
      const list = cells.lists[cellsFound[found]];
      if (!list) continue;
      for (const station of list) {
        const east = stations[station].x - point.x;
        const north = stations[station].y - point.y;
        const square = east * east + north * north;
        if (square >= reach ** 2 || stations[station] === point) continue;
        const first = (((turnsOf(east, north) * directions + skew) | 0) % directions) * mostTries;
        let slot = first + mostTries - 1;
        if (square >= squares[slot]) continue;
        for (; slot > first && squares[slot - 1] > square; slot--) {
          squares[slot] = squares[slot - 1];
          nearest[slot] = nearest[slot - 1];
        }
        squares[slot] = square;
        nearest[slot] = station;
      }
    }
    for (let first = 0; first < nearest.length; first += mostTries) {
      for (let slot = first; slot < first + mostTries; slot++)
        if (squares[slot] >= reach ** 2 || tryFor(nearest[slot])) break;
    }
  }
}
