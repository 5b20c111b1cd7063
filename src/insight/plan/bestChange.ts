import type { Replay } from "../../rules/replay";
import { isBetter } from "../../rules/solution";
import type { Work } from "../../work/work";
import { compulsoryPlaces } from "../noRoute/noRouteCause";
import type { PlanQuestion } from "./plan";
import { effortOf, runPlan } from "./runPlan";

/** `other` is the stop to follow (none for going first), the control to take instead, or the end of the stretch. */
interface Change {
  readonly kind: "drop" | "add" | "move" | "swap" | "reverse";
  readonly place: number;
  readonly other?: number;
  /** The plan after the change. */
  readonly stops: readonly number[];
}

export interface ScoredChange extends Change {
  readonly route: Replay;
}

function* insertions(kind: "add" | "move", place: number, stops: readonly number[]): Generator<Change> {
  for (let index = 0; index <= stops.length; index++) {
    yield { kind, place, other: stops[index - 1], stops: stops.toSpliced(index, 0, place) };
  }
}

/** The simplest come first, as the first of equal changes is kept. */
function* changesTo({ race, stops }: PlanQuestion): Generator<Change> {
  const leftOut = [...race.prizes.keys()].filter((place) => race.prizes[place] && !stops.includes(place));
  for (const [index, place] of stops.entries())
    yield { kind: "drop", place, stops: stops.toSpliced(index, 1) };
  for (const place of leftOut) yield* insertions("add", place, stops);
  for (const [index, place] of stops.entries()) {
    yield* insertions("move", place, stops.toSpliced(index, 1));
    for (const other of leftOut) yield { kind: "swap", place, other, stops: stops.with(index, other) };
    for (let last = index + 2; last < stops.length; last++) {
      const stretch = stops.slice(index, last + 1).reverse();
      yield {
        kind: "reverse",
        place,
        other: stops[last],
        stops: stops.toSpliced(index, stretch.length, ...stretch),
      };
    }
  }
}

/**
 * The one change that gains most and loses no must-take control. Null where none makes a better legal route, or at
 * least one that misses fewer compulsory controls.
 */
export function* bestChange(question: PlanQuestion): Work<ScoredChange | null> {
  const { race, stops, mustTake } = question;
  const current = runPlan(race, stops).route;
  const kept = mustTake.filter((place) => current.held.has(place));
  const compulsory = compulsoryPlaces(race);
  const missedBy = ({ held }: Replay): number => compulsory.filter((place) => !held.has(place)).length;
  function isGain(route: Replay, known: Replay): boolean {
    if (route.fault !== "misses-compulsory") return !route.fault && isBetter(route, known);
    if (known === current || missedBy(route) !== missedBy(known)) return missedBy(route) < missedBy(known);
    return isBetter({ ...route, fault: undefined }, { ...known, fault: undefined });
  }
  let best: ScoredChange | undefined;
  for (const change of changesTo(question)) {
    const { route } = runPlan(race, change.stops);
    const gains = isGain(route, best?.route ?? current);
    if (gains && kept.every((place) => route.held.has(place))) best = { ...change, route };
    yield effortOf(stops);
  }
  return best ?? null;
}
