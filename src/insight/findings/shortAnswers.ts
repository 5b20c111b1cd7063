import type { TimeOEvent } from "../../event/event";
import { formatDuration } from "../../event/times";
import { scoredOnlyBy, totalWait, waitsOf } from "../../report/routeFacts";
import { counted, listed, percent, signed } from "../../report/words";
import type { Solution } from "../../rules/solution";
import type { Alternative, CourseCheck } from "../check/courseCheck";
import { earlyBonusOf } from "../punches";
import { rivalsOf } from "./choiceFinding";
import { controlCosts } from "./controlCosts";
import { fastestFirst } from "./fieldResults";
import { windowCount } from "./timeFindings";

export interface ShortAnswer {
  readonly text: string;
  readonly isProven: boolean;
}

// Each answer is undefined until the check has come to it.

const isSettled = (solution: Solution | null | undefined): boolean =>
  solution === null || solution?.status === "optimal";

export function shareAnswer({ best, totalPoints }: CourseCheck): ShortAnswer {
  const early = earlyBonusOf(best);
  const share =
    percent(best.score - early, totalPoints) + (early > 0 ? `, and ${early} for finishing early` : "");
  return {
    text: `The best route scores ${signed(best.score - early)} of ${counted(totalPoints, "point")}, or ${share}.`,
    isProven: isSettled(best),
  };
}

export function clearingAnswer({ rules }: TimeOEvent, { clearing }: CourseCheck): ShortAnswer | undefined {
  if (!clearing) return undefined;
  const { time, isProven } = clearing;
  if (time === null) {
    const text = isProven
      ? "Not at the event’s pace: the windows or the legs forbid it."
      : "No way to score every control was found.";
    return { text, isProven };
  }
  const over = time - rules.timeLimit;
  const margin = over > 0 ? `${formatDuration(over)} over the limit` : "within the limit";
  return { text: `Scoring every control takes ${formatDuration(time)}, ${margin}.`, isProven };
}

export function worthAnswer(check: CourseCheck): ShortAnswer {
  const costs = controlCosts(check);
  const free = costs.filter(({ band }) => band === "free").length;
  return {
    text: `${free} of ${counted(costs.length, "control")} ${free === 1 ? "is" : "are"} on a best route.`,
    isProven: costs.every(({ isProven }) => isProven),
  };
}

export function choiceAnswer(check: CourseCheck): ShortAnswer | undefined {
  if (!check.alternatives) return undefined;
  const rivals = rivalsOf(check).length;
  const text =
    rivals > 0
      ? `${counted(rivals, "different route")} ${rivals === 1 ? "comes" : "come"} close to the best.`
      : "No different route comes close to the best.";
  return { text, isProven: rivals > 0 && isSettled(check.best) };
}

export function differenceInWords({ route }: Alternative, { best }: CourseCheck): string {
  const [added, dropped] = [scoredOnlyBy(route, best), scoredOnlyBy(best, route)];
  if (added.length === 0)
    return dropped.length > 0 ? `Skips ${listed(dropped)}` : "The same controls in another order";
  return `Takes ${listed(added)}${dropped.length > 0 ? `; skips ${listed(dropped)}` : ""}`;
}

export function fieldAnswer(event: TimeOEvent, check: CourseCheck): ShortAnswer | undefined {
  const field = fastestFirst(event, check);
  if (field.length === 0) return { text: "There are no runners to check it for.", isProven: true };
  if (field.some(({ solution }) => solution === undefined)) return undefined;
  const shares = field.map(
    ({ name, solution }) =>
      `${name} ${solution ? percent(solution.score - earlyBonusOf(solution), check.totalPoints) : "unplaced"}`,
  );
  return {
    text: `${shares.join(", ")} of all points.`,
    isProven: field.every(({ solution }) => isSettled(solution)),
  };
}

function windowsAnswer(event: TimeOEvent, { windows }: CourseCheck): ShortAnswer | undefined {
  if (windowCount(event) === 0) return { text: "No control has a window.", isProven: true };
  if (windows.length < windowCount(event)) return undefined;
  const shaping = windows.filter(({ shapesRoute }) => shapesRoute).length;
  return {
    text: `${shaping} of ${counted(windows.length, "window")} ${shaping === 1 ? "shapes" : "shape"} the best route.`,
    isProven: windows.every(({ isProven }) => isProven),
  };
}

export function waitingAnswer({ best }: CourseCheck): ShortAnswer {
  const codes = [...new Set(waitsOf(best).map(({ code }) => code))];
  const waits =
    codes.length > 0 ? `waits ${formatDuration(totalWait(best))}, at ${listed(codes)}` : "never waits";
  return { text: `The best route ${waits}.`, isProven: isSettled(best) };
}

function latenessAnswer({ best, onTime }: CourseCheck): ShortAnswer | undefined {
  if (onTime === undefined) return undefined;
  if (onTime === null) return { text: "Every route is late.", isProven: true };
  const gain = best.score - onTime.score;
  return {
    text: gain > 0 ? `Finishing late gains ${counted(gain, "point")}.` : "Finishing late does not pay.",
    isProven: isSettled(best) && isSettled(onTime),
  };
}

/** The windows and the penalty in one line, or whichever has been answered. */
export function timingAnswer(event: TimeOEvent, check: CourseCheck): ShortAnswer | undefined {
  const parts = [windowsAnswer(event, check), latenessAnswer(check)].filter((part) => part !== undefined);
  if (parts.length === 0) return undefined;
  return { text: parts.map(({ text }) => text).join(" "), isProven: parts.every(({ isProven }) => isProven) };
}
