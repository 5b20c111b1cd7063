import { measureLegs } from "../../src/legs/LegMeasurer";
import { raceOf } from "../../src/rules/race";
import { runToEnd } from "../../src/work/work";

/** The legs of an event, measured here and now. */
export const legsOf = (event) => runToEnd(measureLegs(event));

export const measuredRace = (event) => raceOf(event, legsOf(event));
