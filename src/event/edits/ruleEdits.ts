import type { PenaltyTier, Rules, Runner, Seconds, TimeOEvent } from "../event";
import { InputError } from "../InputError";
import { freeSeconds, latenessOf, penaltyFor, type Lateness } from "../lateness";
import { formatDuration } from "../times";
import { withFields } from "./withFields";

const tierSpacing = 300;

export function renameEvent(event: TimeOEvent, name: string): TimeOEvent {
  if (name.trim() === "") throw new InputError("The event needs a name.");
  return name.trim() === event.name ? event : { ...event, name: name.trim() };
}

function changesNothing<Fields extends object>(fields: Fields, change: Partial<Fields>): boolean {
  return (Object.keys(change) as (keyof Fields)[]).every((key) => fields[key] === change[key]);
}

/** A field given as undefined is cleared. */
export function changeRules(event: TimeOEvent, change: Partial<Rules>): TimeOEvent {
  return withFields(event, { rules: withFields(event.rules, change) });
}

/** A field given as undefined goes back to its default. */
export function changeRunner(event: TimeOEvent, change: Partial<Runner>): TimeOEvent {
  const runner = event.runner ?? {};
  return changesNothing(runner, change) ? event : { ...event, runner: { ...runner, ...change } };
}

/** A cutoff stays the same distance from the limit. */
export function setTimeLimit(event: TimeOEvent, timeLimit: Seconds): TimeOEvent {
  if (timeLimit === 0) throw new InputError("The time limit must be more than 0.");
  const { cutoff, timeLimit: before } = event.rules;
  return changeRules(event, {
    timeLimit,
    cutoff: cutoff === undefined ? undefined : Math.max(0, cutoff - before + timeLimit),
  });
}

function changeLateness(event: TimeOEvent, change: Partial<Lateness>): TimeOEvent {
  const lateness = { ...latenessOf(event.rules), ...change };
  if (lateness.per === "full" && lateness.tiers.some(({ from }) => from <= freeSeconds)) {
    throw new InputError("With a penalty per full minute, no tier can begin before 1:00 late.");
  }
  return changeRules(event, penaltyFor(lateness));
}

/** The rate until the first tier. A tier that begins at once would hide it, and goes. */
export function setPenaltyRate(event: TimeOEvent, rate: number): TimeOEvent {
  const { rate: before, tiers } = latenessOf(event.rules);
  return rate === before
    ? event
    : changeLateness(event, { rate, tiers: tiers.filter(({ from }) => from > 0) });
}

/** Whether the rate is for every started minute, or for every full one. */
export function setPenaltyPer(event: TimeOEvent, per: Lateness["per"]): TimeOEvent {
  return per === latenessOf(event.rules).per ? event : changeLateness(event, { per });
}

/** For each whole minute before the limit, with every control punched. A bonus of 0 is none. */
export function setEarlyBonus(event: TimeOEvent, perMinute: number | undefined): TimeOEvent {
  return changeRules(event, { earlyBonusPerMinute: perMinute || undefined });
}

export function setNeverNegative(event: TimeOEvent, isOn: boolean): TimeOEvent {
  return changeRules(event, { neverNegative: isOn || undefined });
}

/** The whole penalty, in place of any tiers that the event had. */
export function setPenalty(
  event: TimeOEvent,
  penaltyPerMinute: number,
  penaltyTiers?: readonly PenaltyTier[],
): TimeOEvent {
  return changeRules(event, { penaltyPerMinute, penaltyTiers });
}

/** Refuses a cutoff before the limit, which is nearly always "30" meant as "30 minutes late". */
export function setCutoff(event: TimeOEvent, cutoff: Seconds | undefined): TimeOEvent {
  const { timeLimit } = event.rules;
  if (cutoff !== undefined && cutoff < timeLimit) {
    const advice = `For ${formatDuration(cutoff)} late, type ${formatDuration(timeLimit + cutoff)}.`;
    throw new InputError(`The cutoff counts from the start and cannot be before the time limit. ${advice}`);
  }
  return changeRules(event, { cutoff });
}

/** Tiers are numbered as the setter sees them. */
const tiersOf = (event: TimeOEvent): readonly PenaltyTier[] => latenessOf(event.rules).tiers;

/** Adds a last tier, five minutes after the one before it and one point dearer. */
export function addTier(event: TimeOEvent): TimeOEvent {
  const last = event.rules.penaltyTiers?.at(-1) ?? {
    from: 0,
    points: event.rules.penaltyPerMinute,
    every: 60,
  };
  const tier = { from: last.from + tierSpacing, points: last.points + 1, every: last.every };
  return changeLateness(event, { tiers: [...tiersOf(event), tier] });
}

/** Keeps the tiers sorted. */
export function changeTier(event: TimeOEvent, index: number, change: Partial<PenaltyTier>): TimeOEvent {
  const tiers = tiersOf(event);
  if (changesNothing(tiers[index], change)) return event;
  const tier = { ...tiers[index], ...change };
  if (tiers.some((other, at) => at !== index && other.from === tier.from)) {
    throw new InputError(`Another tier begins at ${formatDuration(tier.from)} late.`);
  }
  return changeLateness(event, { tiers: tiers.with(index, tier).sort((a, b) => a.from - b.from) });
}

export function removeTier(event: TimeOEvent, index: number): TimeOEvent {
  return changeLateness(event, { tiers: tiersOf(event).toSpliced(index, 1) });
}
