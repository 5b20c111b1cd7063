import { changeControls } from "./edits/placeEdits";
import { numberInCode, pointsFromCodes } from "./edits/pointsFromCodes";
import { changeRules } from "./edits/ruleEdits";
import type { Control, PenaltyTier, TimeOEvent } from "./event";
import { InputError } from "./InputError";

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
const codesOf = (controls: readonly Control[]): string[] => controls.map((control) => control.code);

function withPenalty(event: TimeOEvent, penaltyPerMinute: number, penaltyTiers?: PenaltyTier[]): TimeOEvent {
  return changeRules(event, { penaltyPerMinute, penaltyTiers });
}

function withHalfHourCutoff(event: TimeOEvent): TimeOEvent {
  return changeRules(event, { cutoff: event.rules.timeLimit + minutes(30) });
}

function withMapRunPenalty(event: TimeOEvent, penaltyPerMinute: number): TimeOEvent {
  return changeRules(withPenalty(event, penaltyPerMinute), { cutoff: undefined });
}

function withScoreWBonuses(event: TimeOEvent): TimeOEvent {
  const bonuses = event.controls.filter(({ code }) => Math.floor((numberInCode(code) ?? 0) / 100) === 9);
  if (bonuses.length === 0) return event;
  const [opens, closes] = [minutes(10), event.rules.timeLimit - minutes(10)];
  if (closes < opens)
    throw new InputError("ScoreW needs a time limit of at least 20 minutes for its 9xx controls.");
  return changeControls(event, codesOf(bonuses), { points: 100, opens, closes });
}

export const presets: readonly Preset[] = [
  {
    group: "Lateness",
    title: "Rogaining",
    summary: "One rate for every started minute, and unplaced after 30 minutes late.",
    apply: (event) => withHalfHourCutoff(changeRules(event, { penaltyTiers: undefined })),
  },
  {
    group: "Lateness",
    title: "Rising tiers (British mountain bike)",
    summary: "1 a minute up to 5 minutes late, 2 up to 10, 5 up to 15, and 10 up to a cutoff at 30.",
    apply: (event) =>
      withHalfHourCutoff(withPenalty(event, 1, [perMinute(5, 2), perMinute(10, 5), perMinute(15, 10)])),
  },
  {
    group: "Lateness",
    title: "Falling tiers",
    summary: "8 for the first minute late, then 1 a minute.",
    apply: (event) => withPenalty(event, 8, [perMinute(1, 1)]),
  },
  {
    group: "Lateness",
    title: "1 point per 4 minutes",
    summary: "Every started 4 minutes late cost 1 point.",
    apply: (event) => withPenalty(event, 0, [{ from: 0, points: 1, every: minutes(4) }]),
  },
  {
    group: "Points",
    title: "Points from codes",
    summary: "The code rounded down to tens: 57 is worth 50, and 104 is worth 100.",
    apply: (event) => pointsFromCodes(event, "tens-down"),
  },
  {
    group: "MapRun",
    title: "MapRun ScoreV",
    summary: "20 points a control, and a penalty of 10 a minute.",
    apply: (event) => withMapRunPenalty(changeControls(event, codesOf(event.controls), { points: 20 }), 10),
  },
  {
    group: "MapRun",
    title: "MapRun ScoreN",
    summary: "The code rounded up to tens, and a penalty of 10 a minute.",
    apply: (event) => withMapRunPenalty(pointsFromCodes(event, "tens-up"), 10),
  },
  {
    group: "MapRun",
    title: "MapRun ScoreQ",
    summary: "The code rounded down to tens, and a penalty of 30 a minute.",
    apply: (event) => withMapRunPenalty(pointsFromCodes(event, "tens-down"), 30),
  },
  {
    group: "MapRun",
    title: "MapRun ScoreW",
    summary:
      "The code rounded down to tens, and a penalty of 20 a minute. Controls 900 to 999 are worth 100, " +
      "and are closed in the first and last 10 minutes.",
    apply: (event) => withMapRunPenalty(withScoreWBonuses(pointsFromCodes(event, "tens-down")), 20),
  },
];
