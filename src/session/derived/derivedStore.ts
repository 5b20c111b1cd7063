import { create } from "zustand";
import { emptyEvent, type TimeOEvent } from "../../event/event";
import type { CourseCheck } from "../../insight/check/courseCheck";
import type { Progress } from "../../insight/present/progress";
import type { Review } from "../../insight/review/review";
import { noWays } from "../../legs/groundWays";
import { buildLegTable, type MeasuredLegs } from "../../legs/legTable";
import type { Race } from "../../rules/race";
import type { Solution } from "../../rules/solution";
import { useEventStore } from "../eventStore";

/** Something that is worked out from the open event. While it is not done, `value` may be an older one. */
export interface Derived<Value> {
  /** "waiting" is for what it depends on. */
  readonly status: "waiting" | "running" | "done" | "failed";
  readonly value: Value;
  /** From 0 to 1, where that is known. */
  readonly share?: number;
  /** The user ended it early. */
  readonly wasStopped?: boolean;
  readonly failure?: string;
  /** Of a search that failed: it stopped with neither a legal route nor a proof that there is none. */
  readonly isUndecided?: boolean;
}

/** A state of the event, with its legs and its race. */
export interface EventRace {
  readonly event: TimeOEvent;
  readonly legs: MeasuredLegs;
  readonly race: Race;
}

/** An answer of the solver, with all that it was worked out from. */
export interface Result extends EventRace {
  /** Null where no legal route exists. */
  readonly solution: Solution | null;
  /** How the score and the bound got there. */
  readonly progress: Progress;
}

/** A check, or the pieces of it so far. */
export interface CheckAnswer extends EventRace {
  /** Null where no legal route exists. */
  readonly check: CourseCheck | null;
}

/** A review, or the pieces of it so far, with the event that it is of. */
export interface ReviewAnswer {
  readonly event: TimeOEvent;
  readonly review: Review;
}

/** Each follows from those above it. Nothing here is ever written back into the event. */
export interface DerivedState {
  /** Always the open event's, but provisional until they are done. */
  readonly legs: Derived<MeasuredLegs>;
  /** Undefined until the legs are done. `race` stays the same object for as long as its answers hold. */
  readonly race: Derived<EventRace | undefined>;
  readonly solution: Derived<Result | undefined>;
  /** It waits for as long as nobody looks at it. */
  readonly check: Derived<CheckAnswer | undefined>;
  /** Of the event's results. It too waits, and then lags behind the event: read it with `useReview`. */
  readonly review: Derived<ReviewAnswer | undefined>;
}

export const nothingYet = { status: "waiting", value: undefined } as const;

export const useDerived = create<DerivedState>(() => ({
  legs: { status: "waiting", value: buildLegTable(emptyEvent(""), noWays) },
  race: nothingYet,
  solution: nothingYet,
  check: nothingYet,
  review: nothingYet,
}));

export const useLegs = (): MeasuredLegs => useDerived((state) => state.legs.value);

/** The open event with its legs and race. Undefined while the legs are being measured. */
export const useEventRace = (): EventRace | undefined => useDerived((state) => state.race.value);

/** The latest answer. One that is not current belongs to an older state of the event, and is shown dimmed. */
export function useResult(): { result: Result | undefined; isCurrent: boolean } {
  const result = useDerived((state) => state.solution.value);
  return { result, isCurrent: useEventStore((state) => state.event === result?.event) };
}

export function useCheckAnswer(): { answer: CheckAnswer | undefined; isCurrent: boolean } {
  const answer = useDerived((state) => state.check.value);
  return { answer, isCurrent: useEventStore((state) => state.event === answer?.event) };
}
