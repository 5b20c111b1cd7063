import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { runJob } from "../../jobs/runJob";
import { legsOnCourse, type MeasuredLegs } from "../../legs/legTable";
import { raceOf } from "../../rules/race";
import { routesOf, type PrintRoutes } from "./printRoutes";

/** Enough to prove a club's course. A sheet says so where it was not. */
const secondsPerCourse = 10;

/** Searches for the best route of one course, on the legs of the whole event. */
export async function courseRoutes(
  event: TimeOEvent,
  wholeLegs: MeasuredLegs,
  signal: AbortSignal,
): Promise<PrintRoutes> {
  const legs = legsOnCourse(wholeLegs, event);
  try {
    const solution = await runJob(
      "solve",
      { race: raceOf(event, legs), seconds: secondsPerCourse },
      { signal },
    );
    return { ...(solution && routesOf(legs, solution)), whyNoBest: "No route is legal." };
  } catch (error) {
    if (error instanceof InputError) return { whyNoBest: "No legal route was found in time." };
    throw error;
  }
}
