import type { TimeOEvent } from "../../event/event";
import type { TimeStyle } from "../../event/times";
import type { MeasuredLegs } from "../../legs/legTable";
import type { CourseCheck } from "../check/courseCheck";
import {
  bonusesThatNeverPay,
  earlyBonusOutOfReach,
  impossibleBonuses,
  lostBonuses,
  type CourseOfEvent,
} from "./bonusFindings";
import { loneRoute } from "./choiceFinding";
import { neglectedControls, outOfReach } from "./controlFindings";
import { clearedInTime, farFromCleared, littleForTheSlowest, noRouteForRunners } from "./fieldFindings";
import { fieldResults } from "./fieldResults";
import type { Finding } from "./finding";
import { areRulesChecked, dearCompulsory, idleCaps } from "./ruleFindings";
import {
  floorHidesLateness,
  idleWindows,
  latenessPays,
  longWait,
  needlessWindows,
  windowCount,
} from "./timeFindings";

type Inspection = (
  event: TimeOEvent,
  check: CourseCheck,
  style: TimeStyle,
  legs: MeasuredLegs,
) => Finding | undefined;

/** Worst first, after the controls that are out of reach. Each is silent until the check has the answers that it needs. */
const inspections: readonly Inspection[] = [
  clearedInTime,
  latenessPays,
  noRouteForRunners,
  impossibleBonuses,
  bonusesThatNeverPay,
  neglectedControls,
  loneRoute,
  littleForTheSlowest,
  floorHidesLateness,
  farFromCleared,
  dearCompulsory,
  earlyBonusOutOfReach,
  idleCaps,
  longWait,
  needlessWindows,
  idleWindows,
];

/** What a setter should know about the course, worst first. */
export function findingsOf(
  event: TimeOEvent,
  legs: MeasuredLegs,
  check: CourseCheck,
  style: TimeStyle,
  ofEvent?: CourseOfEvent,
): Finding[] {
  const findings = [
    outOfReach(event, check, legs.cutOff),
    ofEvent && lostBonuses(ofEvent),
    ...inspections.map((inspect) => inspect(event, check, style, legs)),
  ].filter((finding) => finding !== undefined);
  const faults = findings.filter(({ severity }) => severity === "fault");
  return [...faults, ...findings.filter((finding) => !faults.includes(finding))];
}

/** Whether every inspection has had its answers, proven or not, so that no finding means none. */
export function isInspected(event: TimeOEvent, check: CourseCheck): boolean {
  const solutions = fieldResults(event, check).map(({ solution }) => solution);
  const answers = [check.clearing, check.onTime, check.alternatives, ...solutions];
  return (
    !answers.includes(undefined) &&
    check.windows.length === windowCount(event) &&
    areRulesChecked(event, check)
  );
}
