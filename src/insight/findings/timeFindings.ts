import { changeRules } from "../../event/edits/ruleEdits";
import { listedWindows, mapControls, withWindows, type ListedWindow } from "../../event/edits/windowEdits";
import type { Rules, Seconds, TimeOEvent } from "../../event/event";
import { limits } from "../../event/limits";
import { findControl } from "../../event/places";
import { formatDuration, type TimeStyle } from "../../event/times";
import { scoredOnlyBy, totalWait, waitsOf } from "../../report/routeFacts";
import { windowOf } from "../../report/routeWords";
import { counted, listed } from "../../report/words";
import { penaltyAt } from "../../rules/penalty";
import type { ScoredRoute, Visit } from "../../rules/solution";
import { hasWindow } from "../../rules/windows";
import type { CourseCheck, UnusedWindow } from "../check/courseCheck";
import { atEventsPace, fastestFirst } from "./fieldResults";
import { mostFixes, type Finding, type Fix } from "./finding";
import { compulsoryCodes } from "./ruleFindings";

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

export function latenessPays(event: TimeOEvent, { best, onTime }: CourseCheck): Finding | undefined {
  const [{ rules }, compulsory] = [event, compulsoryCodes(event)];
  if (onTime === null && compulsory.length > 0) {
    return {
      topic: "lateness",
      severity: "fault",
      headline: "Every legal route is late.",
      advice: `No route punches what is compulsory (${listed(compulsory)}) and finishes within the time limit. Lengthen the limit, open those controls earlier, or make fewer compulsory.`,
      codes: compulsory,
      isProven: true,
      fixes: [],
    };
  }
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
    advice: `The best route is ${late} late, ${codes.length > 0 ? `takes ${listed(codes)}` : "uses richer windows"}, and scores ${gain} more than the best on time. A higher penalty would change that.`,
    codes,
    isProven: onTime.status === "optimal" && best.status === "optimal",
    fixes: penaltyFix(rules, best, onTime),
  };
}

/** Moves the opening that a visit waits for. */
function openEarlier(event: TimeOEvent, { code, depart }: Visit, opens: Seconds | undefined): TimeOEvent {
  const moved = (window: ListedWindow): ListedWindow =>
    window.opens === depart ? { ...window, opens } : window;
  return mapControls(event, [code], (control) => withWindows(control, listedWindows(control).map(moved)));
}

export function longWait(event: TimeOEvent, { best }: CourseCheck, style: TimeStyle): Finding | undefined {
  const wait = totalWait(best);
  if (wait < Math.max(60, longWaitShare * event.rules.timeLimit)) return undefined;
  const waits = waitsOf(best);
  const codes = [...new Set(waits.map(({ code }) => code))];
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
        apply: (edited) => openEarlier(edited, waits[0], opens || undefined),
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

const whyUnused: Record<UnusedWindow["reason"], string> = {
  "too-early": "closes before the fastest runner can get there",
  "too-late": "leaves no time to finish by the cutoff",
  covered: "gives no more than the control’s other windows",
};

export function needlessWindows(
  event: TimeOEvent,
  { unusedWindows }: CourseCheck,
  style: TimeStyle,
): Finding | undefined {
  if (unusedWindows.length === 0) return undefined;
  const codes = [...new Set(unusedWindows.map(({ code }) => code))];
  const reasons = unusedWindows.slice(0, mostFixes).map(({ code, index, reason }) => {
    const window = findControl(event, code)?.windows?.[index];
    const times = windowOf({ opens: window?.opens, closes: window?.closes }, style) || "always open";
    return `Window ${index + 1} of ${code} (${times}) ${whyUnused[reason]}.`;
  });
  const isOne = unusedWindows.length === 1;
  const fault = unusedWindows.some(({ reason }) => reason === "covered")
    ? `never ${isOne ? "matters" : "matter"}`
    : "can never be used";
  return {
    topic: "unused-windows",
    severity: "weakness",
    headline: `${isOne ? "A window" : `${unusedWindows.length} windows`} of ${listed(codes)} ${fault}.`,
    advice: `${reasons.join(" ")} Change the times or the points, or take ${isOne ? "it" : "them"} away.`,
    codes,
    isProven: true,
    fixes: [],
  };
}

/** Where the best that a runner can do is held at 0, so is all else, and being later still costs nothing. */
export function floorHidesLateness(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const { rules } = event;
  const runners = [...fastestFirst(event, check), { name: atEventsPace, solution: check.best }];
  const { name, solution } =
    runners.find(({ solution: best }) => best && best.penalty < penaltyAt(rules, best.finishTime)) ?? {};
  if (!solution) return undefined;
  const late = formatDuration(solution.finishTime - rules.timeLimit);
  const penalty = penaltyAt(rules, solution.finishTime);
  return {
    topic: "floor",
    severity: "weakness",
    headline: `${name} scores 0 however late.`,
    advice:
      `The best route at that pace is ${late} late, for a penalty of ${penalty} against ${counted(solution.points, "point")}. ` +
      "As a score stops at 0, there is no reason to hurry home. Lengthen the limit, or lower the penalty.",
    codes: [],
    isProven: solution.status === "optimal",
    fixes: [],
  };
}
