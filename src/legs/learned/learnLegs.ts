import type { Runner, TimeOEvent } from "../../event/event";
import type { GroundClass } from "../../event/ground";
import type { LearnedLegs } from "../../event/learned";
import type { RunnerResult } from "../../event/results";
import type { Work } from "../../work/work";
import type { LegMeasurer } from "../LegMeasurer";

/** The median error of leg times for runners who were left out of the learning, as a share. */
export interface Trial {
  readonly runners: number;
  readonly legs: number;
  readonly before: number;
  readonly after: number;
}

export interface Learning {
  readonly learned: LearnedLegs;
  /** The median runner's. */
  readonly runner: Runner;
  /** Of the classes that the field ran on. Left out where the event has no grid. */
  readonly speeds?: Partial<Record<GroundClass, number>>;
  /** Left out where there are too few runners to leave some out. */
  readonly trial?: Trial;
}

/** Throws an InputError where the results hold no leg of this event. Codes must be the event's own. */
export function* learnLegs(
  _event: TimeOEvent,
  _results: readonly RunnerResult[],
  _measurer: LegMeasurer,
): Work<Learning> {
  yield 0;
  throw new Error("Not built.");
}
