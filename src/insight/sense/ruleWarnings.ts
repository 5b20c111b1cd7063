import { runnerOf, type Seconds, type TimeOEvent } from "../../event/event";
import { formatDuration } from "../../event/times";
import { counted, listed } from "../../report/words";
import type { ScoredRoute } from "../../rules/solution";
import { hasWindow, windowsOf, type FullWindow } from "../../rules/windows";
import type { Warning } from "./warning";

/** Seconds a kilometre: 60 km/h and 1 km/h. */
const paces = { fastest: 60, slowest: 3600 };

/** Long after the end: late by the time limit over again, but by at least half an hour and at most two hours. */
const longAfter = (timeLimit: Seconds): Seconds => timeLimit + Math.min(7200, Math.max(1800, timeLimit));

function lateWindowsWarning({ controls, rules: { timeLimit } }: TimeOEvent): Warning | undefined {
  const windowed = controls
    .flatMap((control) => windowsOf(control).map((window) => ({ ...window, code: control.code })))
    .filter(hasWindow);
  // A window may well reach past the limit, so one that only closes is odd only long after it.
  const isPast = ({ opens, closes }: FullWindow): boolean =>
    opens > 0 ? opens >= timeLimit : closes > longAfter(timeLimit);
  const areAllPast = windowed.every(isPast);
  const late = areAllPast ? windowed : windowed.filter(({ opens }) => opens > longAfter(timeLimit));
  if (late.length === 0) return undefined;
  const codes = [...new Set(late.map(({ code }) => code))];
  const some = `${counted(late.length, "window")} ${late.length === 1 ? "opens" : "open"} long after`;
  return {
    kind: "late-windows",
    text: `${areAllPast ? "Every window lies past" : some} the time limit of ${formatDuration(timeLimit)}: see ${listed(codes)}.`,
    advice: "Times of day may have been read as times from the start, or the limit is too short.",
    part: "controls",
    codes,
  };
}

function noPointsWarning({ controls, groups = [], rules }: TimeOEvent): Warning | undefined {
  if (rules.earlyBonusPerMinute || groups.some(({ bonus }) => bonus)) return undefined;
  if (controls.flatMap(windowsOf).some(({ points }) => points > 0)) return undefined;
  return {
    kind: "no-points",
    text: "Every control is worth 0 points.",
    advice: "The points may have come from the wrong column.",
    part: "controls",
    codes: controls.map(({ code }) => code),
  };
}

function paceWarning(event: TimeOEvent): Warning | undefined {
  const { pace } = runnerOf(event);
  if (pace >= paces.fastest && pace <= paces.slowest) return undefined;
  return {
    kind: "odd-pace",
    text: `The runner's pace is ${formatDuration(Math.round(pace))} a kilometre.`,
    advice: "Its minutes may have been read as seconds or as hours.",
    part: "event",
    codes: [],
  };
}

/** What is odd about the windows, the points and the pace. */
export function ruleWarnings(event: TimeOEvent): Warning[] {
  return [lateWindowsWarning(event), noPointsWarning(event), paceWarning(event)].flatMap(
    (each) => each ?? [],
  );
}

export function lateRouteWarnings(
  { controls, rules: { timeLimit } }: TimeOEvent,
  best: ScoredRoute,
): Warning[] {
  if (best.finishTime <= longAfter(timeLimit)) return [];
  const [finish, late, limit] = [best.finishTime, best.finishTime - timeLimit, timeLimit].map(formatDuration);
  const advice = controls.some(({ compulsory }) => compulsory)
    ? "Check the time limit, the penalty and the compulsory controls."
    : best.points > best.penalty
      ? "Being late costs less than it earns. Check the time limit and the penalty, or set a cutoff."
      : "Check the time limit, and the legs to the finish.";
  const text = `The best route is back at ${finish}, which is ${late} past the time limit of ${limit}.`;
  return [{ kind: "late-route", text, advice, part: "event", codes: [] }];
}
