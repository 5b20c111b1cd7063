import type { TimeStyle } from "../../event/times";
import { listInWords, signed } from "../../report/words";
import type { Scoring } from "../../rules/race";
import type { TraceStep } from "./traceSearch";

export interface StepWords {
  readonly headline: string;
  readonly reason: string;
}

function whatIsLost(step: TraceStep, before: TraceStep): string {
  const lost = before.inReach.filter((code) => !step.inReach.includes(code) && !step.order.includes(code));
  return lost.length > 0 ? ` It is now too late for ${listInWords(lost)}.` : "";
}

/** What is settled before the steps begin. Empty under the plain rules, where the steps are the whole proof. */
export function caseInWords(scoring: Scoring): string {
  const { prizes, groups = [], rules } = scoring;
  const choices = [
    prizes.some((prize) => prize?.windows) && "which window each control is taken in",
    (groups.some(({ bonus }) => bonus) || !!rules.earlyBonusPerMinute) && "which bonuses are earned",
    groups.some(({ countBest }) => countBest !== undefined) && "which controls of a group count",
  ].filter((choice) => choice !== false);
  if (choices.length === 0) return "";
  return `The steps show the one case in which the best route lies. Settled beforehand: ${listInWords(choices)}.`;
}

/** The step of a trace at `index` in plain words. With `isOneCase`, the trace is only a part of the proof. */
export function describeStep(
  steps: readonly TraceStep[],
  index: number,
  { format }: TimeStyle,
  isOneCase = false,
): StepWords {
  const step = steps[index];
  const here = step.order.at(-1) ?? "the start";
  const best = signed(step.best?.score ?? 0);
  switch (step.kind) {
    case "begin":
      return {
        headline: "Begin at the start",
        reason:
          "Choose a control, search on, then step back and try another. Cut what cannot beat the best so far.",
      };
    case "choose":
      return {
        headline: `Choose ${step.control}`,
        reason: `Punched at ${format(step.time)}, which brings the points to ${step.points}.${whatIsLost(step, steps[index - 1])}`,
      };
    case "better-route":
      return step.order.length === 0
        ? { headline: `The score to beat: ${best}`, reason: `Finishing with no punch scores ${best}.` }
        : {
            headline: `A new best: ${best}`,
            reason: `Going to the finish with these punches scores ${best}.`,
          };
    case "cut-on-the-way":
      return {
        headline: `Cut: not straight to ${step.control}`,
        reason: `${step.onTheWay} can be punched first without delaying the punch at ${step.control}, and that is at least as good.`,
      };
    case "cut-seen-before":
      return {
        headline: "Cut: seen before",
        reason: `The search has been at ${here} before, no later and with the same controls left. That showed that no way on can beat ${best}.`,
      };
    case "cut-bound":
      return {
        headline: `Cut: cannot beat ${best}`,
        reason: `Even the most hopeful use of the time left after ${here} scores no more than ${signed(step.bound)}.`,
      };
    case "cut-must-take":
      return {
        headline: "Cut: a control that is needed is out of reach",
        reason: `After ${here} there is no time for all the controls that the route must punch.`,
      };
    case "step-back":
      return {
        headline: `Step back to ${here}`,
        reason: `Every way on from ${step.control} is tried or cut, so that choice is undone.`,
      };
    case "done":
      return {
        headline: `Proven best: ${best}`,
        reason: isOneCase
          ? "Every route of this case is tried or cut, and the full search has ruled out the other cases. None scores more with the leg times given."
          : "Every route is tried or cut, so none scores more with the leg times given.",
      };
  }
}
