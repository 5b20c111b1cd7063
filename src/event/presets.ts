import { pointsFromCodes } from "./edits/pointsFromCodes";
import { changeRules, setCutoff, setEarlyBonus, setPenalty } from "./edits/ruleEdits";
import type { PenaltyTier, TimeOEvent } from "./event";
import { latenessOf } from "./lateness";
import { mapRunSchemes } from "./mapRun";

/** A set of rules in common use. Applying it is one edit. */
export interface Preset {
  readonly group: string;
  readonly title: string;
  readonly summary: string;
  readonly apply: (event: TimeOEvent) => TimeOEvent;
}

const minutes = (count: number): number => count * 60;
const perMinute = (minutesLate: number, points: number): PenaltyTier => ({
  from: minutes(minutesLate),
  points,
  every: 60,
});

function withHalfHourCutoff(event: TimeOEvent): TimeOEvent {
  return changeRules(event, { cutoff: event.rules.timeLimit + minutes(30) });
}

export const presets: readonly Preset[] = [
  {
    group: "Lateness",
    title: "Rogaining",
    summary: "One rate for every started minute, and unplaced after 30 minutes late.",
    apply: (event) => withHalfHourCutoff(setPenalty(event, latenessOf(event.rules).rate)),
  },
  {
    group: "Lateness",
    title: "Rising tiers (British mountain bike)",
    summary: "1 a minute up to 5 minutes late, 2 up to 10, 5 up to 15, and 10 up to a cutoff at 30.",
    apply: (event) =>
      withHalfHourCutoff(setPenalty(event, 1, [perMinute(5, 2), perMinute(10, 5), perMinute(15, 10)])),
  },
  {
    group: "Lateness",
    title: "Falling tiers",
    summary: "8 for the first minute late, then 1 a minute.",
    apply: (event) => setPenalty(event, 8, [perMinute(1, 1)]),
  },
  {
    group: "Lateness",
    title: "1 point per 4 minutes",
    summary: "Every started 4 minutes late cost 1 point.",
    apply: (event) => setPenalty(event, 0, [{ from: 0, points: 1, every: minutes(4) }]),
  },
  {
    group: "Points",
    title: "Points from codes",
    summary: "The code rounded down to tens: 57 is worth 50, and 104 is worth 100.",
    apply: (event) => pointsFromCodes(event, "tens-down"),
  },
  {
    group: "Points",
    title: "A point for each minute early",
    summary: "With every control punched, 1 point for each whole minute before the limit.",
    apply: (event) => setEarlyBonus(event, 1),
  },
  ...mapRunSchemes.map(({ name, summary, score, penalty }): Preset => ({
    group: "MapRun",
    title: `MapRun ${name}`,
    summary,
    apply: (event) =>
      setCutoff(
        setPenalty(
          score(
            event,
            event.controls.map(({ code }) => code),
          ),
          penalty,
        ),
        undefined,
      ),
  })),
];
