import type { Position } from "../../event/event";
import type { GroundGrid } from "../../event/ground";
import { unpackCells } from "../../event/groundCells";
import { distance } from "../../geo/distance";
import { lengthBetween, type Point } from "../../geo/plane";
import type { Work } from "../../work/work";
import { coordinatesOf, type Site } from "../groundWays";
import type { HeightGrid } from "../heights/HeightGrid";
import { climbAlong, noWay, toDecimetre, type MeasuredWay, type Survey } from "../survey";
import { gridFrame } from "./gridFrame";
import type { GridRun } from "./gridRunOf";
import { GridWayfinder, type GridEnd, type GridWay } from "./GridWayfinder";

interface PlacedEnd extends GridEnd {
  readonly position: Position;
}

interface MeasuredRun extends Pick<MeasuredWay, "metres" | "up" | "down">, Pick<GridRun, "shown"> {}

const turned = ({ metres, up, down, shown }: MeasuredRun): MeasuredRun => ({
  metres,
  up: down,
  down: up,
  shown: shown.toReversed(),
});

/** Ways over the ground that was read from a map, with the drawn shapes on top, chosen with the climb. */
export function* surveyGrid(
  grid: GroundGrid,
  { speeds = [], certain, terrain = [], climb = 0 }: Site,
  heights: HeightGrid | undefined,
  onProgress: (share: number) => void,
): Work<Survey<PlacedEnd>> {
  const { toCells, toPosition, cellMetres } = gridFrame(grid);
  const wayfinder = yield* GridWayfinder.over(
    {
      grid: {
        columns: grid.columns,
        rows: grid.rows,
        classes: unpackCells(grid),
        speeds,
        certain,
      },
      cellMetres,
      shapes: terrain.map((shape) => ({ ...shape, points: shape.points.map(toCells) })),
      hills:
        heights && climb > 0
          ? { climb, heightAt: (x, y) => heights.heightAt(toPosition({ x, y })) }
          : undefined,
    },
    onProgress,
  );
  const bendsOf = (points: readonly Point[]): Float64Array =>
    new Float64Array(points.map(toPosition).flatMap(coordinatesOf));

  function* measureRun(from: Position, run: GridRun, to: Position): Work<MeasuredRun> {
    const line = [from, ...run.bends.map(toPosition), to];
    const metres = run.slowness.reduce(
      (sum, factor, at) => sum + factor * distance(line[at], line[at + 1]),
      0,
    );
    const { up, down } = yield* climbAlong(heights, line);
    return { metres: toDecimetre(metres), up: toDecimetre(up), down: toDecimetre(down), shown: run.shown };
  }

  function* measureWay(from: Position, way: GridWay, to: Position): Work<MeasuredWay> {
    const { isTurned, crossesBarred } = way;
    const [first, last] = isTurned ? [to, from] : [from, to];
    const there = yield* measureRun(first, way.there, last);
    const back = way.back ? yield* measureRun(last, way.back, first) : turned(there);
    const [out, home] = isTurned ? [back, there] : [there, back];
    return {
      metres: out.metres,
      bends: bendsOf(out.shown),
      up: out.up,
      down: home.up,
      back: way.back && { metres: home.metres, bends: bendsOf(home.shown) },
      crossesBarred,
    };
  }

  return {
    // A search goes on until it has found all earlier places, so it is short while those lie close together.
    inOrder(positions) {
      const points = positions.map(toCells);
      const [x, y] = (["x", "y"] as const).map(
        (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
      );
      const outward = (position: Position): number => lengthBetween({ x, y }, toCells(position));
      return positions.toSorted((one, other) => outward(one) - outward(other));
    },
    endAt: (position) => ({ ...wayfinder.endAt(toCells(position)), position }),
    *waysFrom(end, others) {
      const ways: MeasuredWay[] = [];
      for (const [index, way] of (yield* wayfinder.waysFrom(end, others)).entries())
        ways.push(way ? yield* measureWay(end.position, way, others[index].position) : noWay);
      return ways;
    },
  };
}
