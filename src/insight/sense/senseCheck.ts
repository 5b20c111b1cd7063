import type { TimeOEvent } from "../../event/event";
import { noWays } from "../../legs/groundWays";
import { provisionalLegTable, type MeasuredLegs } from "../../legs/legTable";
import type { ScoredRoute } from "../../rules/solution";
import { barredOffWarnings } from "./barredOffWarnings";
import { linkedGroundWarnings } from "./linkedGroundWarnings";
import { positionWarnings } from "./positionWarnings";
import { reachWarnings } from "./reachWarnings";
import { lateRouteWarnings, ruleWarnings } from "./ruleWarnings";
import { scoringWarnings } from "./scoringWarnings";
import { strayWarnings } from "./strayWarnings";
import { typedLegWarnings } from "./typedLegWarnings";
import type { Warning } from "./warning";

/** What has been worked out for the event already. */
export interface AtHand {
  /** Without them, legs that are not typed count as straight lines. */
  readonly legs?: MeasuredLegs;
  readonly best?: ScoredRoute | null;
}

/** What is implausible in an event, wherever it came from. It neither measures ground nor searches. */
export function senseCheck(event: TimeOEvent, { legs, best }: AtHand = {}): Warning[] {
  if (event.controls.length === 0) return [];
  const ofPositions = positionWarnings(event);
  const misplaced = new Set(ofPositions.flatMap(({ codes }) => codes));
  const ofLegs = [...ofPositions, ...typedLegWarnings(event, misplaced)];
  const { missing, tooLate } = reachWarnings(event, legs ?? provisionalLegTable(event, noWays));
  return [
    ...ofLegs,
    ...linkedGroundWarnings(event),
    ...missing,
    ...(legs ? barredOffWarnings(event, legs, misplaced) : []),
    ...(legs ? strayWarnings(event, legs, misplaced) : []),
    // Wrong positions or leg times put controls out of reach, and one cause needs one warning.
    ...(tooLate && ofLegs.length === 0 ? [tooLate] : []),
    ...ruleWarnings(event),
    ...scoringWarnings(event),
    ...(best ? lateRouteWarnings(event, best) : []),
  ];
}
