import type { TimeOEvent } from "../../event/event";
import { classOf, type GroundClass } from "../../event/ground";
import { unpackCells } from "../../event/groundCells";
import { placesOf } from "../../event/places";
import { lengthBetween } from "../../geo/plane";
import { segmentsOf } from "../../geo/routeLines";
import { gridFrame } from "../grid/gridFrame";
import { legPath, type GroundWays } from "../groundWays";
import { legEffort, type LegEffort } from "../legEffort";

export interface MakeUp extends LegEffort {
  /** Of `metres`, by class. Empty where the event has no grid. */
  readonly shares: ReadonlyMap<GroundClass, number>;
}

function sharesReader(event: TimeOEvent, ways: GroundWays): (from: string, to: string) => MakeUp["shares"] {
  const { ground } = event;
  if (!ground?.grid) return () => new Map();
  const { columns, rows } = ground.grid;
  const [cells, { toCells }, meanings] = [
    unpackCells(ground.grid),
    gridFrame(ground.grid),
    ground.symbols.map(classOf),
  ];
  return (from, to) => {
    const costs = new Map<GroundClass, number>();
    for (const [one, next] of segmentsOf(legPath(event, ways, from, to).map(toCells))) {
      const length = lengthBetween(one, next);
      const steps = Math.min(Math.ceil(length), columns + rows);
      for (let step = 0.5; step < steps; step++) {
        const [x, y] = [one.x + ((next.x - one.x) * step) / steps, one.y + ((next.y - one.y) * step) / steps];
        const meaning =
          x >= 0 && x < columns ? meanings[cells[Math.floor(y) * columns + Math.floor(x)]] : undefined;
        if (meaning && meaning !== "nothing" && ground.speeds[meaning] > 0)
          costs.set(meaning, (costs.get(meaning) ?? 0) + length / steps / ground.speeds[meaning]);
      }
    }
    const total = [...costs.values()].reduce((sum, cost) => sum + cost, 0);
    return new Map([...costs].map(([name, cost]) => [name, cost / total]));
  };
}

/** Gives what a leg's estimate is made of, or undefined for a leg that has none. */
export function makeUpReader(event: TimeOEvent, ways: GroundWays): (leg: number) => MakeUp | undefined {
  const [places, sharesOf] = [placesOf(event), sharesReader(event, ways)];
  const known = new Map<number, MakeUp | undefined>();
  return (leg) => {
    if (known.has(leg)) return known.get(leg);
    const [from, to] = [places[Math.floor(leg / places.length)], places[leg % places.length]];
    const effort = legEffort(event, from, to, ways);
    const isSound = effort && effort.metres > 0 && effort.metres < Infinity;
    known.set(leg, isSound ? { ...effort, shares: sharesOf(from.code, to.code) } : undefined);
    return known.get(leg);
  };
}
