// Shares out the gap between a run and the best route. What is certain comes first: the penalty, then windows.
// Time that went on slow legs and on the order is valued at the rate at which the runner scored. The rest is choice.
import type { Seconds } from "../../event/event";
import type { Race } from "../../rules/race";
import type { RecordedRun } from "../../rules/recordedRun";
import { replay } from "../../rules/replay";
import { tidyOrder } from "../../solver/solver";
import { runToEnd } from "../../work/work";
import type { Comparison, Loss } from "./review";

/** Of the run's time. A smaller saving is within the error of the leg times. */
const leastSaving = 0.02;
/** Of the time limit. Anybody keeps this much in hand. */
const usualMargin = 0.05;

/** What the controls that scored save in the best order that is easily found. `paced` is the run's own race at its pace. */
function orderSaving(paced: Race, run: RecordedRun, outOfWindow: readonly string[]): Seconds {
  const { codes } = paced.legs;
  // The way to a control that was shut counts under windows.
  const stops = run.visits.filter(({ code }) => !outOfWindow.includes(code));
  const scored = new Set(stops.map(({ code }) => code));
  const unbounded = {
    ...paced,
    rules: { timeLimit: 0, penaltyPerMinute: 0 },
    prizes: paced.prizes.map((prize, place) =>
      prize && scored.has(codes[place]) ? { ...prize, closes: Infinity } : undefined,
    ),
  };
  const even = replay(
    unbounded,
    stops.map(({ code, outcome }) => ({ place: codes.indexOf(code), waits: outcome === "punch" })),
  );
  if (even.fault) return 0;
  // They did make each window, also where they would not have at an even pace.
  const punchTimes = new Map(
    even.visits.toReversed().flatMap(({ code, depart, points }) => (points > 0 ? [[code, depart]] : [])),
  );
  const prizes = paced.prizes.map((prize, place) =>
    prize && scored.has(codes[place])
      ? { ...prize, closes: Math.max(prize.closes, punchTimes.get(codes[place]) ?? 0) }
      : undefined,
  );
  const worthwhile = even.punched.filter((place) => prizes[place]?.points);
  const tidied = runToEnd(tidyOrder({ ...unbounded, prizes }, worthwhile));
  const saving = even.finishTime - tidied.finishTime;
  return tidied.points >= even.points && saving >= leastSaving * even.finishTime ? saving : 0;
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export function lossesOf(paced: Race, { run, best, gap, legs, missed }: Omit<Comparison, "losses">): Loss[] {
  if (gap === 0) return [];
  const { timeLimit } = paced.rules;
  const codesWith = (...outcomes: string[]): string[] =>
    run.visits.filter(({ outcome }) => outcomes.includes(outcome)).map(({ code }) => code);
  const scored = new Set(codesWith("punch"));
  const pointsAt = (code: string): number => paced.prizes[paced.legs.codes.indexOf(code)]?.points ?? 0;
  const outOfWindow = [...new Set(codesWith("too-early", "too-late"))].filter((code) => !scored.has(code));
  const lateness = Math.min(gap, Math.max(0, run.penalty - best.penalty));
  const windows = Math.min(gap - lateness, sumOf(outOfWindow.map(pointsAt)));

  const mistakes = legs
    .filter(({ isMistake }) => isMistake)
    .sort((one, other) => (other.lost ?? 0) - (one.lost ?? 0));
  const [lost, saving] = [sumOf(mistakes.map((leg) => leg.lost ?? 0)), orderSaving(paced, run, outOfWindow)];
  const left = gap - lateness - windows;
  const rate = Math.min(
    run.points / Math.max(1, run.finishTime - lost - saving),
    left / (lost + saving || 1),
  );
  const slow = Math.round(rate * lost);
  const order = Math.min(left - slow, Math.round(rate * saving));
  const unused = timeLimit - run.finishTime;
  const losses: Loss[] = [
    { kind: "lateness", points: lateness, seconds: run.finishTime - timeLimit },
    { kind: "windows", points: windows, codes: outOfWindow.filter(pointsAt) },
    { kind: "slow-legs", points: slow, seconds: lost, codes: mistakes.map(({ to }) => to), legs: mistakes },
    { kind: "order", points: order, seconds: saving },
    {
      kind: "choice",
      points: left - slow - order,
      seconds: unused > usualMargin * timeLimit ? unused : undefined,
      codes: missed.filter((code) => !outOfWindow.includes(code)),
    },
  ];
  return losses.filter(({ points }) => points > 0).sort((one, other) => other.points - one.points);
}
