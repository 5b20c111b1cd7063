import { formatDuration, type TimeStyle } from "../event/times";
import type { Finding } from "../insight/findings/finding";
import { findingsOf, isInspected } from "../insight/findings/findingsOf";
import { plainCause } from "../insight/noRoute/noRouteCause";
import { noRouteInWords } from "../insight/noRoute/noRouteInWords";
import type { CourseAnswer, CourseRace } from "../insight/overview/courseAnswer";
import { bestScoreInWords } from "./reviewRows";

export type ShortFinding = Pick<Finding, "severity" | "headline" | "isProven">;

/** What the search and the check say of a course, for the table of all courses on the page and in the terminal. */
export interface Verdict {
  /** One figure where it is proven, and else a range. Empty until a route is found. */
  readonly best: string;
  readonly finish: string;
  /** Worst first. */
  readonly findings: readonly ShortFinding[];
  /** Whether no finding means that there is none. */
  readonly isInspected: boolean;
}

export function verdictOn(
  { name, whole, event, legs, race }: CourseRace,
  { best, check, cause }: CourseAnswer,
  style: TimeStyle,
): Verdict {
  if (best === null) {
    const { brief } = noRouteInWords(race, cause ?? plainCause(race), { ...style, cutOff: legs.cutOff });
    const finding = { severity: "fault", headline: brief, isProven: true } as const;
    return { best: "No legal route", finish: "", findings: [finding], isInspected: true };
  }
  return {
    best: best ? bestScoreInWords(best) : "",
    finish: best ? formatDuration(best.finishTime) : "",
    findings: check ? findingsOf(event, legs, check, style, { whole, course: name }) : [],
    isInspected: !!check && isInspected(event, check),
  };
}
