import type { Rules, Seconds, TimeOEvent } from "../event/event";
import { formatDuration, type TimeStyle } from "../event/times";
import type { SpareRoute } from "../insight/likely/spareRoute";
import { ratesOf } from "../rules/penalty";
import { scoringOf } from "../rules/race";
import type { ScoredRoute, Solution } from "../rules/solution";
import { mostPoints } from "../rules/Tally";
import { hasWindow } from "../rules/windows";
import { timeLimitInWords } from "./rulesInWords";

/** On paper, thousands are grouped. */
const figure = (count: number): string => count.toLocaleString("en").replace("-", "−");
const figureOf = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${Math.abs(count) === 1 ? "" : "s"}`;

/** "Until 20:00" could be either. */
const kindOfTimes = ({ isClock }: TimeStyle): string =>
  isClock ? "Windows are times of day" : "Windows count from your start";

export function eventSummary(event: TimeOEvent, style: TimeStyle): string {
  const points = mostPoints(scoringOf(event));
  const onOffer = `${figureOf(event.controls.length, "control")} · ${figureOf(points, "point")}`;
  const times = event.controls.some(hasWindow) ? ` · ${kindOfTimes(style)}` : "";
  return `${onOffer} · Time limit ${timeLimitInWords(event)}${times}`;
}

function latenessRule(rules: Rules): string {
  // A tier that begins at once replaces the rate before it.
  const rates = ratesOf(rules).filter(({ from }, index, all) => all[index + 1]?.from !== from);
  if (rates.every(({ points }) => points === 0)) return "Finishing late costs no points.";
  const costs = rates.map(({ from, points, every }) => {
    const step = every % 60 === 0 ? figureOf(every / 60, "minute") : figureOf(every, "second");
    const cost = `${figureOf(points, "point")} for every started ${every === 60 ? "minute" : step}`;
    return from === 0 ? cost : `from ${formatDuration(from)} late, ${cost}`;
  });
  return `Finishing late costs ${costs.join("; ")}.`;
}

export function rulesForRunners(event: TimeOEvent, style: TimeStyle): string[] {
  const { rules, finish } = event;
  const start = rules.startClock === undefined ? "" : `Mass start at ${rules.startClock}. `;
  const end = finish ? "Reaching the finish ends your run." : "The finish is at the start.";
  const after = (moment: Seconds): string =>
    style.isClock ? `after ${style.format(moment)}` : `more than ${style.format(moment)} after your start`;
  const cutoff = rules.cutoff === undefined ? "" : ` A finish ${after(rules.cutoff)} is unplaced.`;
  const windows = `A control with a window scores only inside it, both ends included. You may wait. ${kindOfTimes(style)}.`;
  return [
    `${start}The time limit is ${timeLimitInWords(event)}. ${end}`,
    "Take any controls, in any order. Each scores once.",
    ...(event.controls.some(hasWindow) ? [windows] : []),
    latenessRule(rules) + cutoff,
  ];
}

export function scoreInWords({ score, points, penalty, finishTime }: ScoredRoute, style: TimeStyle): string {
  const sum = penalty > 0 ? ` (${figure(points)} − ${figure(penalty)} late)` : "";
  return `${figureOf(score, "point")}${sum} · finish at ${style.format(finishTime)}`;
}

export function proofInWords(route: Solution | SpareRoute): string {
  if ("margin" in route) return "With time to spare";
  const { status, upperBound } = route;
  return status === "optimal" ? "Proven best" : `Best found, not proven: at most ${figure(upperBound)}`;
}
