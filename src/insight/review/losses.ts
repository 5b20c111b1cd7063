// Shares out the gap between a run and the best route. What is certain comes first: the penalty, windows, bonuses.
// Time that went on slow legs and on the order is valued at the rate at which the runner scored. The rest is choice.
import { Tally } from "../../rules/Tally";
import type { TimeOEvent } from "../../event/event";
import type { Race } from "../../rules/race";
import type { RecordedRun } from "../../rules/recordedRun";
import type { Solution, VisitOutcome } from "../../rules/solution";
import { earlyBonusOf, standingPunches, worthOf, worthsOf } from "../punches";
import { mistakesOf } from "./mistakesOf";
import { orderSaving } from "./orderSaving";
import type { Comparison, Loss } from "./review";

/** Of the time limit. Anybody keeps this much in hand. */
const usualMargin = 0.05;

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** What their punches would have added, had they all been in the right windows. Under a cap that may be nothing. */
function windowLoss(paced: Race, run: RecordedRun, best: Solution, shut: readonly string[]): Loss {
  const [theirs, bests] = [worthsOf(run), worthsOf(best)];
  const placeOf = (code: string): number => paced.legs.codes.indexOf(code);
  const tally = new Tally(paced);
  for (const [code, worth] of theirs) tally.claim(placeOf(code), worth);
  const gainsOf = (
    codes: readonly string[],
    worthAt: (code: string) => number | undefined,
  ): Map<string, number> =>
    new Map(
      codes
        .map((code) => [code, tally.claim(placeOf(code), worthAt(code)).points] as const)
        .filter(([, gain]) => gain > 0),
    );
  const open = gainsOf(shut, (code) => bests.get(code) ?? paced.prizes[placeOf(code)]?.points);
  const richer = gainsOf([...theirs.keys()], (code) => bests.get(code));
  return {
    kind: "windows",
    points: sumOf([...open.values(), ...richer.values()]),
    codes: [...open.keys()],
    ...(richer.size > 0 && { lesser: [...richer.keys()] }),
  };
}

/** Less any bonuses that only they earned. */
function bonusLoss({ groups = [] }: TimeOEvent, run: RecordedRun, best: Solution): Loss {
  const [theirs, bests] = [worthsOf(run), worthsOf(best)];
  const missed = groups.filter(
    ({ bonus, controls }) =>
      bonus && controls.every((code) => bests.has(code)) && !controls.every((code) => theirs.has(code)),
  );
  return {
    kind: "bonuses",
    points: Math.max(0, best.bonus - run.bonus),
    codes: [...new Set(missed.flatMap(({ controls }) => controls))].filter((code) => !theirs.has(code)),
    groups: missed.map(({ name }) => name),
    isForEarly: earlyBonusOf(best) > earlyBonusOf(run),
  };
}

/** `paced` is the run's own race at its pace. */
export function lossesOf(
  event: TimeOEvent,
  paced: Race,
  { run, best, gap, legs, missed }: Omit<Comparison, "losses">,
): Loss[] {
  if (gap === 0) return [];
  const { timeLimit } = paced.rules;
  const codesWith = (...outcomes: VisitOutcome[]): string[] =>
    run.visits.filter(({ outcome }) => outcomes.includes(outcome)).map(({ code }) => code);
  const scored = new Set(codesWith("punch"));
  const outOfWindow = [...new Set(codesWith("too-early", "too-late"))].filter((code) => !scored.has(code));
  const [ofWindows, ofBonuses] = [windowLoss(paced, run, best, outOfWindow), bonusLoss(event, run, best)];

  const lateness = Math.min(gap, Math.max(0, run.penalty - best.penalty));
  const windows = Math.min(gap - lateness, ofWindows.points);
  const bonuses = Math.min(gap - lateness - windows, ofBonuses.points);

  const mistakes = mistakesOf(legs);
  const lost = sumOf(mistakes.map((leg) => leg.lost ?? 0));
  // The way to a control that was shut counts under windows.
  const saving = orderSaving(
    paced,
    run.visits.filter(({ code }) => !outOfWindow.includes(code)),
  );
  const left = gap - lateness - windows - bonuses;
  const rate = Math.min(
    run.points / Math.max(1, run.finishTime - lost - saving),
    left / (lost + saving || 1),
  );
  const slow = Math.round(rate * lost);
  const order = Math.min(left - slow, Math.round(rate * saving));
  const unused = timeLimit - run.finishTime;
  const losses: Loss[] = [
    { kind: "lateness", points: lateness, seconds: run.finishTime - timeLimit },
    { ...ofWindows, points: windows },
    { ...ofBonuses, points: bonuses },
    { kind: "slow-legs", points: slow, seconds: lost, codes: mistakes.map(({ to }) => to), legs: mistakes },
    { kind: "order", points: order, seconds: saving },
    {
      kind: "choice",
      points: left - slow - order,
      seconds: unused > usualMargin * timeLimit ? unused : undefined,
      codes: [...standingPunches(best).values()]
        .filter((visit) => missed.includes(visit.code) && !outOfWindow.includes(visit.code))
        .sort((one, other) => worthOf(other) - worthOf(one))
        .map(({ code }) => code),
    },
  ];
  return losses.filter(({ points }) => points > 0).sort((one, other) => other.points - one.points);
}
