import type { Rules, Seconds } from "../../event/event";
import type { Race } from "../../rules/race";
import { replay } from "../../rules/replay";
import { isPunch, type ScoredRoute } from "../../rules/solution";
import { Random } from "../../solver/solver";
import { plannedWait, worthsOf } from "../punches";
import type { Basis, LegErrors } from "./legErrors";

/** Enough to place the ends of a range within about half a per cent, in a few milliseconds. */
const runs = 500;

/** The point of the normal distribution that has this share below it, by Tukey's approximation. */
export const deviateAt = (share: number): number => 4.91 * (share ** 0.14 - (1 - share) ** 0.14);

/** Evenly spread, which leaves less to chance than drawing them. */
const deviates = Array.from({ length: runs }, (_, run) => deviateAt((run + 0.5) / runs));

/** A race, and how far each of its legs can be trusted. Places are numbered as in `codes`. */
export interface Doubt {
  readonly scoring: Omit<Race, "legs">;
  readonly codes: readonly string[];
  /** Undefined for a typed leg. */
  readonly basisAt: (from: number, to: number) => Basis | undefined;
  readonly errors: LegErrors;
}

export type Visits = Pick<ScoredRoute, "visits">;

/** One way in which a route may turn out. */
export interface TrialRun {
  readonly finishTime: Seconds;
  /** Real over planned time, on the estimated legs together. */
  readonly slowness: number;
  /** The controls that the route punches, but that had closed or were worth less. */
  readonly missed: readonly string[];
}

export interface Trials {
  /** What most of the estimated time rests on. */
  readonly basis: Basis;
  readonly runs: readonly TrialRun[];
}

interface RouteLeg {
  readonly from: string;
  readonly to: string;
  readonly seconds: Seconds;
}

/** With the route's own times, so that they are at its runner's pace. */
function legsOf({ visits }: Visits): RouteLeg[] {
  return visits
    .slice(1)
    .map(({ code, arrive }, last) => ({
      from: visits[last].code,
      to: code,
      seconds: arrive - visits[last].depart,
    }))
    .filter(({ from, to }) => from !== to);
}

function shuffled(values: readonly number[], random: Random): number[] {
  const result = [...values];
  for (let index = result.length - 1; index > 0; index--) {
    const other = random.below(index + 1);
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}

/**
 * Replays a route many times, in the same order, with the estimated legs off as real ones are. The runs are the
 * same every time. Undefined where no leg is estimated. The route may begin anywhere and at any time.
 * `promised` has what each control is to be worth, by code, where that is not all that the route has.
 */
export function trialRuns(
  { scoring, codes, basisAt, errors }: Doubt,
  route: Visits,
  promised = worthsOf(route),
): Trials | undefined {
  const cellOf = ({ from, to }: RouteLeg): number => codes.indexOf(from) * codes.length + codes.indexOf(to);
  const random = new Random();
  const legs = legsOf(route);
  const estimated = legs.flatMap((leg) => {
    const basis = basisAt(codes.indexOf(leg.from), codes.indexOf(leg.to));
    return basis
      ? [{ cell: cellOf(leg), planned: leg.seconds, basis, luck: shuffled(deviates, random) }]
      : [];
  });
  if (estimated.length === 0) return undefined;

  const seconds = new Float64Array(codes.length ** 2);
  for (const leg of legs) seconds[cellOf(leg)] = leg.seconds;
  const stops = route.visits.map((visit) => {
    const place = codes.indexOf(visit.code);
    const waits = isPunch(visit) || visit.depart > visit.arrive;
    return { place, waits, waitsUntil: plannedWait(scoring.prizes[place], visit) };
  });
  const origin = { place: stops[0].place, time: route.visits[0].arrive, points: 0 };
  const race: Race = { ...scoring, legs: { codes, seconds }, origin };
  const windowed = [...promised]
    .map(([code, worth]) => ({ code, worth, place: codes.indexOf(code) }))
    .filter(({ place }) => race.prizes[place]?.windows ?? race.prizes[place]?.closes !== Infinity);
  const plannedTime = estimated.reduce((sum, { planned }) => sum + planned, 0);

  function runOnce(sharedLuck: number, run: number): TrialRun {
    let realTime = 0;
    for (const { cell, planned, basis, luck } of estimated) {
      const { bias, shared, own } = errors[basis];
      // The last term makes a leg's own error 1 on average, so that `bias` is all the bias there is.
      const factor = bias * Math.exp(shared * sharedLuck + own * luck[run] - own ** 2 / 2);
      seconds[cell] = Math.max(1, Math.round(planned * factor));
      realTime += seconds[cell];
    }
    const { finishTime, held } = replay(race, stops);
    const missed = windowed
      .filter(({ place, worth }) => (held.get(place) ?? -1) < worth)
      .map(({ code }) => code);
    return { finishTime, slowness: realTime / plannedTime, missed };
  }
  const timeOn = (basis: Basis): Seconds =>
    estimated.reduce((sum, leg) => sum + (leg.basis === basis ? leg.planned : 0), 0);
  const [basis] = [...new Set(estimated.map((leg) => leg.basis))].sort(
    (one, other) => timeOn(other) - timeOn(one),
  );
  return { basis, runs: deviates.map(runOnce) };
}

/** The share of the runs that miss no window, and finish by the time limit and the cutoff. */
export function shareInTime(runs: readonly TrialRun[], rules: Rules): number {
  const lastMoment = lastMomentInTime(rules);
  return (
    runs.filter(({ finishTime, missed }) => finishTime <= lastMoment && missed.length === 0).length /
    runs.length
  );
}

export const lastMomentInTime = ({ timeLimit, cutoff = Infinity }: Rules): Seconds =>
  Math.min(timeLimit, cutoff);

/** A route that is in time in this share of its runs has time to spare. */
export const safeShare = 0.8;

/** The least of the values that this share of them do not exceed. */
export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1];
}
