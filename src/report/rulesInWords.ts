import type { Control, PenaltyTier, Rules, Seconds, TimeOEvent } from "../event/event";
import { latenessOf } from "../event/lateness";
import { formatClock, formatDuration, parseClock, secondsPerDay } from "../event/times";
import { penaltyAt } from "../rules/penalty";
import { counted } from "./words";

/** "1 hour 30 minutes". It shows at once when 6:00 was meant as hours. */
function durationInWords(duration: Seconds): string {
  const parts = [
    counted(Math.floor(duration / 3600), "hour"),
    counted(Math.floor(duration / 60) % 60, "minute"),
    counted(duration % 60, "second"),
  ];
  return parts.filter((part) => !part.startsWith("0 ")).join(" ") || "0 minutes";
}

export function timeLimitInWords({ rules: { timeLimit, startClock } }: TimeOEvent): string {
  const until = startClock && `, until ${formatClock((parseClock(startClock) + timeLimit) % secondsPerDay)}`;
  return durationInWords(timeLimit) + (until ?? "");
}

export function cutoffInWords({ rules: { timeLimit, cutoff } }: TimeOEvent): string {
  if (cutoff === undefined) return "The latest finish that counts";
  if (cutoff === timeLimit) return "Unplaced if late at all";
  if (cutoff < timeLimit) return `${durationInWords(timeLimit - cutoff)} before the limit`;
  return `Unplaced after ${durationInWords(cutoff - timeLimit)} late`;
}

function tiersInWords(tiers: readonly PenaltyTier[] = []): string {
  const inWords = ({ from, points, every }: PenaltyTier): string =>
    `${points} ${every === 60 ? "a minute" : `per ${durationInWords(every)}`} from ${formatDuration(from)} late`;
  return tiers.map(inWords).join(", ") || "none";
}

function ruleChanges({ rules: before }: TimeOEvent, { rules: after }: TimeOEvent): string[] {
  const cutoff = (time: Seconds | undefined): string => (time === undefined ? "none" : formatDuration(time));
  const [was, is] = [latenessOf(before), latenessOf(after)];
  return [
    ["Penalty per minute", was.rate, is.rate],
    ["Minutes that cost", was.per, is.per],
    ["Tiers", tiersInWords(was.tiers), tiersInWords(is.tiers)],
    ["Cutoff", cutoff(before.cutoff), cutoff(after.cutoff)],
    ["Bonus per minute early", before.earlyBonusPerMinute ?? "none", after.earlyBonusPerMinute ?? "none"],
  ]
    .filter(([, old, changed]) => old !== changed)
    .map(([name, old, changed]) => `${name}: ${changed} (now ${old})`);
}

/** What a preset would change, a line for each kind of change. Both states have the same controls. */
export function changesInWords(before: TimeOEvent, after: TimeOEvent): string[] {
  const controlChange = (what: string, fields: (keyof Control)[]): string[] => {
    const changed = after.controls.filter((control, index) =>
      fields.some((field) => control[field] !== before.controls[index][field]),
    );
    return changed.length > 0 ? [`New ${what} for ${counted(changed.length, "control")}`] : [];
  };
  return [
    ...ruleChanges(before, after),
    ...controlChange("points", ["points"]),
    ...controlChange("windows", ["opens", "closes", "windows"]),
  ];
}

export interface LatenessCost {
  readonly late: Seconds;
  /** Undefined past the cutoff. */
  readonly penalty: number | undefined;
}

const examples: readonly Seconds[] = [1, 120, 300, 600, 900, 1800];

/** What a few late finishes would cost, for a setter to check the rules by. */
export function latenessCosts(rules: Rules): LatenessCost[] {
  return examples.map((late) => {
    const finishTime = rules.timeLimit + late;
    return {
      late,
      penalty: finishTime > (rules.cutoff ?? Infinity) ? undefined : penaltyAt(rules, finishTime),
    };
  });
}
