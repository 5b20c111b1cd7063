import { runnerOf, type Seconds, type TimeOEvent } from "../../event/event";
import type { LearnedLeg, LearnedLegs, LearnedPlace } from "../../event/learned";

interface Index {
  /** From code, then to code. */
  readonly legs: ReadonlyMap<string, ReadonlyMap<string, LearnedLeg>>;
  readonly places: ReadonlyMap<string, LearnedPlace>;
}

/** A leg table asks about each leg, so the lists are gone through once. */
const indexes = new WeakMap<LearnedLegs, Index>();

function indexOf(learned: LearnedLegs): Index {
  const known = indexes.get(learned);
  if (known) return known;
  const legs = new Map<string, Map<string, LearnedLeg>>();
  for (const leg of learned.legs)
    legs.set(leg.from, (legs.get(leg.from) ?? new Map<string, LearnedLeg>()).set(leg.to, leg));
  const index = { legs, places: new Map(learned.places.map((place) => [place.code, place])) };
  indexes.set(learned, index);
  return index;
}

/** Whether or not a time is typed over it. */
export function learnedLeg({ learned }: TimeOEvent, from: string, to: string): LearnedLeg | undefined {
  return learned && indexOf(learned).legs.get(from)?.get(to);
}

/** At the event's pace. Undefined for a leg that nobody ran. */
export function learnedTime(event: TimeOEvent, from: string, to: string): Seconds | undefined {
  const leg = learnedLeg(event, from, to);
  if (!leg || !event.learned) return undefined;
  return Math.max(1, Math.round((leg.seconds * runnerOf(event).pace) / event.learned.pace));
}

/** On the estimate of a leg that nobody ran. */
export function estimateFactor({ learned }: TimeOEvent, from: string, to: string): number {
  if (!learned) return 1;
  const { places } = indexOf(learned);
  return learned.caution * (places.get(from)?.leaving ?? 1) * (places.get(to)?.arriving ?? 1);
}

/** Whether the results have a say in the estimates too. They lose it when the ground changes its kind. */
export function areEstimatesFitted({ learned }: TimeOEvent): boolean {
  return learned !== undefined && (learned.caution !== 1 || learned.places.length > 0);
}
