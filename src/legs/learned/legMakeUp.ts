import type { TimeOEvent } from "../../event/event";
import { classOf, type GroundClass, type SymbolMeaning } from "../../event/ground";
import { placesOf } from "../../event/places";
import { lengthBetween, type Point } from "../../geo/plane";
import { segmentsOf } from "../../geo/routeLines";
import { legPath, type GroundWays } from "../groundWays";
import { legEffort, type LegEffort } from "../legEffort";
import { pointAlong } from "../streets/Lines";
import type { GroundUnder } from "./groundUnder";

export interface MakeUp extends LegEffort {
  /** Of `metres`, by class. Empty where the event has no read map. */
  readonly shares: ReadonlyMap<GroundClass, number>;
}

function sharesReader(
  event: TimeOEvent,
  ways: GroundWays,
  under: GroundUnder | undefined,
): (from: string, to: string) => MakeUp["shares"] {
  const { ground } = event;
  if (!ground || !under) return () => new Map();
  const meanings = ground.symbols.map(classOf);
  function classAt(point: Point): GroundClass | undefined {
    const meaning = meanings[under?.symbolAt(point) ?? -1] as SymbolMeaning | undefined;
    if (meaning && meaning !== "nothing" && ground?.speeds[meaning]) return meaning;
    // The way in to a control crosses closed land as if it were a street.
    return ground?.streets && "road";
  }
  return (from, to) => {
    const costs = new Map<GroundClass, number>();
    for (const [one, next] of segmentsOf(legPath(event, ways, from, to).map(under.toSteps))) {
      const length = lengthBetween(one, next);
      const steps = Math.min(Math.ceil(length), under.mostSteps);
      for (let step = 0.5; step < steps; step++) {
        const name = classAt(pointAlong({ from: one, to: next }, step / steps));
        if (name) costs.set(name, (costs.get(name) ?? 0) + length / steps / (ground.speeds[name] || 1));
      }
    }
    const total = [...costs.values()].reduce((sum, cost) => sum + cost, 0);
    return new Map([...costs].map(([name, cost]) => [name, cost / total]));
  };
}

/** Gives what a leg's estimate is made of, or undefined for a leg that has none. */
export function makeUpReader(
  event: TimeOEvent,
  ways: GroundWays,
  under: GroundUnder | undefined,
): (leg: number) => MakeUp | undefined {
  const [places, sharesOf] = [placesOf(event), sharesReader(event, ways, under)];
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
