import { changeControls } from "../../event/edits/placeEdits";
import { changeRules } from "../../event/edits/ruleEdits";
import type { Rules, TimeOEvent } from "../../event/event";
import { limits } from "../../event/limits";
import { formatDuration, type TimeStyle } from "../../event/times";
import { scoredOnlyBy, totalWait, waitsOf } from "../../report/routeFacts";
import { counted, listed } from "../../report/words";
import { penaltyAt } from "../../rules/penalty";
import type { ScoredRoute } from "../../rules/solution";
import { hasWindow } from "../../rules/windows";
import type { CourseCheck } from "../check/courseCheck";
import type { Finding, Fix } from "./finding";

/** A wait is long from a minute, and from this share of the time limit. */
const longWaitShare = 0.05;

/** The least round rate at which this late route loses. With tiers there is no one rate to change. */
function penaltyFix(rules: Rules, late: ScoredRoute, onTime: ScoredRoute): Fix[] {
  if (rules.penaltyTiers?.length) return [];
  const minutesLate = penaltyAt({ ...rules, penaltyPerMinute: 1 }, late.finishTime);
  const least = Math.floor((late.points - onTime.score) / minutesLate) + 1;
  const penaltyPerMinute = least <= 5 ? least : Math.ceil(least / 5) * 5;
  if (penaltyPerMinute > limits.points) return [];
  const label = `Try a penalty of ${penaltyPerMinute} a minute`;
  return [{ label, apply: (event) => changeRules(event, { penaltyPerMinute }) }];
}

export function latenessPays({ rules }: TimeOEvent, { best, onTime }: CourseCheck): Finding | undefined {
  if (onTime === null) {
    return {
      topic: "lateness",
      severity: "fault",
      headline: "No route reaches the finish within the time limit.",
      advice: "Lengthen the limit, or move the finish nearer the start.",
      codes: [],
      isProven: true,
      fixes: [],
    };
  }
  if (!onTime || onTime.score >= best.score || best.finishTime <= rules.timeLimit) return undefined;
  const codes = scoredOnlyBy(best, onTime);
  const late = formatDuration(best.finishTime - rules.timeLimit);
  const gain = counted(best.score - onTime.score, "point");
  return {
    topic: "lateness",
    severity: "fault",
    headline: "Finishing late pays.",
    advice: `The best route is ${late} late, takes ${listed(codes)}, and scores ${gain} more than the best on time. A higher penalty would change that.`,
    codes,
    isProven: onTime.status === "optimal" && best.status === "optimal",
    fixes: penaltyFix(rules, best, onTime),
  };
}

export function longWait(event: TimeOEvent, { best }: CourseCheck, style: TimeStyle): Finding | undefined {
  const wait = totalWait(best);
  if (wait < Math.max(60, longWaitShare * event.rules.timeLimit)) return undefined;
  const waits = waitsOf(best);
  const codes = waits.map(({ code }) => code);
  const { code, arrive } = waits[0];
  const opens = Math.floor(arrive / 60) * 60;
  return {
    topic: "waiting",
    severity: "weakness",
    headline: `The best route stands still for ${formatDuration(wait)}.`,
    advice: `It waits for ${listed(codes)} to open, where others can catch up. An earlier opening would keep it moving.`,
    codes,
    isProven: best.status === "optimal",
    fixes: [
      {
        label: `Open ${code} at ${style.format(opens)}`,
        apply: (edited) => changeControls(edited, [code], { opens: opens || undefined }),
      },
    ],
  };
}

export function windowCount({ controls }: TimeOEvent): number {
  return controls.filter(hasWindow).length;
}

export function idleWindows(event: TimeOEvent, { windows }: CourseCheck): Finding | undefined {
  if (windows.length === 0 || windows.length < windowCount(event)) return undefined;
  if (windows.some(({ shapesRoute }) => shapesRoute)) return undefined;
  const codes = windows.map(({ code }) => code);
  return {
    topic: "windows",
    severity: "weakness",
    headline: "No single window costs the best route a point.",
    advice: `Taking away the window of any one control (${listed(codes)}) leaves the best score as it is. Narrower windows would force a decision.`,
    codes,
    isProven: windows.every(({ isProven }) => isProven),
    fixes: [],
  };
}
