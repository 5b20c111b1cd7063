// Shares out the gap between a run and the best route. What is certain comes first: the penalty, then windows.
// Time that went on slow legs and on the order is valued at the rate at which the runner scored. The rest is choice.
import type { Race } from "../../rules/race";
import { isPunch, type VisitOutcome } from "../../rules/solution";
import { mistakesOf } from "./mistakesOf";
import { orderSaving } from "./orderSaving";
import type { Comparison, Loss } from "./review";

/** Of the time limit. Anybody keeps this much in hand. */
const usualMargin = 0.05;

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export function lossesOf(paced: Race, { run, best, gap, legs, missed }: Omit<Comparison, "losses">): Loss[] {
  if (gap === 0) return [];
  const { timeLimit } = paced.rules;
  const codesWith = (...outcomes: VisitOutcome[]): string[] =>
    run.visits.filter(({ outcome }) => outcomes.includes(outcome)).map(({ code }) => code);
  const scored = new Set(codesWith("punch"));
  const pointsAt = (code: string): number => paced.prizes[paced.legs.codes.indexOf(code)]?.points ?? 0;
  const outOfWindow = [...new Set(codesWith("too-early", "too-late"))].filter((code) => !scored.has(code));
  const lateness = Math.min(gap, Math.max(0, run.penalty - best.penalty));
  const windows = Math.min(gap - lateness, sumOf(outOfWindow.map(pointsAt)));

  const mistakes = mistakesOf(legs);
  const lost = sumOf(mistakes.map((leg) => leg.lost ?? 0));
  // The way to a control that was shut counts under windows.
  const saving = orderSaving(
    paced,
    run.visits.filter(({ code }) => !outOfWindow.includes(code)),
  );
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
      codes: best.visits
        .filter((visit) => isPunch(visit) && missed.includes(visit.code) && !outOfWindow.includes(visit.code))
        .sort((one, other) => other.points - one.points)
        .map(({ code }) => code),
    },
  ];
  return losses.filter(({ points }) => points > 0).sort((one, other) => other.points - one.points);
}
