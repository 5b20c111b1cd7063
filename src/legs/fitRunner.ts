import { runnerOf, type Place, type Runner, type Seconds, type TimeOEvent } from "../event/event";
import { placesOf } from "../event/places";
import type { GroundWays } from "./groundWays";
import { estimateFactor, learnedLeg } from "./learned/learnedTimes";
import { estimateLeg, legEffort, type LegEffort } from "./legEffort";

interface TestRun extends LegEffort {
  readonly from: string;
  readonly to: string;
  readonly typed: Seconds;
  /** What results put on the estimate. */
  readonly factor: number;
  /** The typed time without the factor and the punch. */
  readonly running: number;
}

export interface RunnerFit {
  readonly pace: number;
  readonly climb: number;
  /** Why the climb factor stays as it is, if it does. */
  readonly climbDoubt: "level" | "unclear" | undefined;
  readonly legCount: number;
  /** The root mean square of estimate minus typed time, with these figures and with the event's. */
  readonly miss: Seconds;
  readonly missNow: Seconds;
  /** The legs that fit worst, worst first. */
  readonly worst: readonly { from: string; to: string; typed: Seconds; estimate: Seconds }[];
}

const mostShown = 5;
/** No one runs a leg twice to better than this share of its time, however well a few legs happen to fit. */
const leastScatter = 0.03;
/** The standard error up to which a climb factor is worth having: half of the usual 8. */
const widestClimbError = 4;
const mostClimb = 100;

const sum = (runs: readonly TestRun[], of: (run: TestRun) => number): number =>
  runs.reduce((total, run) => total + of(run), 0);

/** A learned leg grows with the pace alone, as so many flat metres with no punch do. */
function effortOf(
  event: TimeOEvent,
  from: Place,
  to: Place,
  ways: GroundWays,
): (LegEffort & { factor: number }) | undefined {
  const leg = learnedLeg(event, from.code, to.code);
  if (leg && event.learned)
    return { metres: (1000 * leg.seconds) / event.learned.pace, ascent: 0, endsAtControl: false, factor: 1 };
  const effort = legEffort(event, from, to, ways);
  return effort && { ...effort, factor: estimateFactor(event, from.code, to.code) };
}

function testRunsOf(event: TimeOEvent, ways: GroundWays): TestRun[] {
  const places = new Map(placesOf(event).map((place) => [place.code, place]));
  return [...event.legs].flatMap(([from, legs]) =>
    [...legs].flatMap(([to, typed]) => {
      const [first, last] = [places.get(from), places.get(to)];
      if (typed === null || !first || !last || event.movedLegs.get(from)?.has(to)) return [];
      const effort = effortOf(event, first, last, ways);
      if (!effort || effort.metres === 0 || effort.metres === Infinity) return [];
      const running = typed / effort.factor - (effort.endsAtControl ? runnerOf(event).punch : 0);
      return running > 0 ? { ...effort, from, to, typed, running } : [];
    }),
  );
}

/** Least squares for running = perMetre × metres + perAscent × ascent. Undefined where the legs leave it open. */
function bestClimb(runs: readonly TestRun[]): number | undefined {
  const metresSquared = sum(runs, ({ metres }) => metres ** 2);
  const usualSlope = sum(runs, ({ metres, ascent }) => metres * ascent) / metresSquared;
  // Only ascent beyond what goes with a leg's length tells climb from pace.
  const extra = ({ metres, ascent }: TestRun): number => ascent - usualSlope * metres;
  const spread = sum(runs, (run) => extra(run) ** 2);
  const perAscent = sum(runs, (run) => extra(run) * run.running) / spread;
  const perMetre = sum(runs, (run) => run.metres * (run.running - perAscent * run.ascent)) / metresSquared;
  const squares = sum(runs, (run) => (run.running - perMetre * run.metres - perAscent * run.ascent) ** 2);
  const scatter = Math.max(
    Math.sqrt(squares / Math.max(1, runs.length - 2)),
    (leastScatter * sum(runs, (run) => run.running)) / runs.length,
  );
  const climb = perAscent / perMetre;
  const isClear = perMetre > 0 && scatter / Math.sqrt(spread) / perMetre <= widestClimbError;
  return isClear && climb <= mostClimb ? Math.max(0, Math.round(10 * climb) / 10) : undefined;
}

function bestPace(runs: readonly TestRun[], climb: number): number {
  const flat = ({ metres, ascent }: TestRun): number => metres + climb * ascent;
  const perMetre = sum(runs, (run) => flat(run) * run.running) / sum(runs, (run) => flat(run) ** 2);
  return Math.max(1, Math.round(1000 * perMetre));
}

/** The pace and climb factor whose estimates come closest to the typed times. Undefined with no leg to go by. */
export function fitRunner(event: TimeOEvent, ways: GroundWays): RunnerFit | undefined {
  const runs = testRunsOf(event, ways);
  if (runs.length === 0) return undefined;
  const now = runnerOf(event);
  const found = bestClimb(runs);
  const climb = found ?? now.climb;
  const fitted = { ...now, climb, pace: bestPace(runs, climb) };
  const missOf = (runner: Runner): Seconds =>
    Math.round(
      Math.sqrt(sum(runs, (run) => (estimateLeg(runner, run, run.factor) - run.typed) ** 2) / runs.length),
    );
  const doubt = runs.some(({ ascent }) => ascent > 0) ? "unclear" : "level";
  return {
    pace: fitted.pace,
    climb,
    climbDoubt: found === undefined ? doubt : undefined,
    legCount: runs.length,
    miss: missOf(fitted),
    missNow: missOf(now),
    worst: runs
      .map((run) => ({
        from: run.from,
        to: run.to,
        typed: run.typed,
        estimate: estimateLeg(fitted, run, run.factor),
      }))
      .sort((one, other) => Math.abs(other.estimate - other.typed) - Math.abs(one.estimate - one.typed))
      .slice(0, mostShown),
  };
}
