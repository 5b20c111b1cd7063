import { courseEvent } from "../../event/courses";
import type { TimeOEvent } from "../../event/event";
import { legsOnCourse, type MeasuredLegs } from "../../legs/legTable";
import { raceOf, type Race } from "../../rules/race";
import type { Solution } from "../../rules/solution";
import type { CourseCheck } from "../check/courseCheck";
import type { NoRouteCause } from "../noRoute/noRouteCause";

export interface CourseRace {
  readonly name: string;
  readonly whole: TimeOEvent;
  readonly event: TimeOEvent;
  readonly legs: MeasuredLegs;
  readonly race: Race;
}

/** What is known of one course so far. */
export interface CourseAnswer {
  /** Null where it is proven that no route is legal. */
  readonly best?: Solution | null;
  readonly check?: CourseCheck;
  readonly cause?: NoRouteCause;
}

/** Whether more time would change nothing. */
export const isSettled = ({ best, check }: CourseAnswer): boolean => best === null || !!check?.isComplete;

/** Every course on the legs of the whole event. An event without courses is its own only one. */
export function courseRacesOf(whole: TimeOEvent, wholeLegs: MeasuredLegs): CourseRace[] {
  return (whole.courses?.length ? whole.courses : [whole]).map(({ name }) => {
    const event = courseEvent(whole, name);
    const legs = legsOnCourse(wholeLegs, event);
    return { name, whole, event, legs, race: raceOf(event, legs) };
  });
}
