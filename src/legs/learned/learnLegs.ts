import { runnerOf, type Runner, type TimeOEvent } from "../../event/event";
import { groundClassNames, type GroundClass, type MapGround } from "../../event/ground";
import { InputError } from "../../event/InputError";
import type { LearnedLegs, Trial } from "../../event/learned";
import { limits } from "../../event/limits";
import { codesOf, placesOf } from "../../event/places";
import type { RunnerResult } from "../../event/results";
import { turn, type Work } from "../../work/work";
import { siteOf } from "../groundWays";
import type { LegMeasurer } from "../LegMeasurer";
import { blendOf, reverseOf, type Blend } from "./blend";
import { fitFigures, logEstimate, type Figures, type KnownLeg } from "./fitFigures";
import { groundUnder } from "./groundUnder";
import { splitsFingerprint } from "./isLearnedFrom";
import { makeUpReader, type MakeUp } from "./legMakeUp";
import { median } from "./middles";
import { normsOf, type Norm } from "./norms";
import { inMappersOrder } from "./speedOrder";
import type { Split } from "./splitsOf";
import { splitsOnCourses } from "./splitsOnCourses";

export interface Learning {
  readonly learned: LearnedLegs;
  /** The median runner's. */
  readonly runner: Runner;
  /** Of the classes that the field ran on. Left out where the event has no read map. */
  readonly speeds?: Partial<Record<GroundClass, number>>;
}

/** New speeds choose new ways, which are fitted once more. A third round changes little. */
const speedRounds = 2;
/** A class that takes less of the time of all that was run keeps its speed. */
const leastClassShare = 0.01;
/** Of those who are left out, so many must have run a leg for it to be tried. */
const fewestToTry = 3;
const fewestLegsTried = 5;
/** What an event can hold. */
const [mostSpeed, mostClimb] = [100, 1000];

type MakeUps = (leg: number) => MakeUp | undefined;

interface Lesson {
  readonly norms: readonly Norm[];
  readonly figures: Figures;
}

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

function estimatesBy(figures: Figures, makeUpOf: MakeUps): (leg: number) => number {
  return (leg) => {
    const makeUp = makeUpOf(leg);
    return makeUp ? logEstimate(figures, makeUp) : NaN;
  };
}

const plainEstimates = (runner: Runner, makeUpOf: MakeUps): ((leg: number) => number) =>
  estimatesBy({ runner, slowness: new Map() }, makeUpOf);

/** With the speeds of the classes that were run on, in their order. The pace is that of one class, whose speed stays. */
function fitWithSpeeds(legs: readonly KnownLeg[], runner: Runner, { style, speeds }: MapGround): Figures {
  const shareOf = (name: GroundClass): number =>
    legs.reduce((sum, { makeUp }) => sum + (makeUp.shares.get(name) ?? 0), 0) / legs.length;
  const atPace = style === "street" ? "road" : "forest";
  const classes = groundClassNames.filter((name) => name !== atPace && shareOf(name) >= leastClassShare);
  // A speed gives its slowness just as a slowness gives its speed.
  const turned = (values: Figures["slowness"]): Figures["slowness"] =>
    new Map([...values].map(([name, value]) => [name, speeds[name] / value]));
  const figures = fitFigures(legs, runner, classes);
  return { ...figures, slowness: turned(inMappersOrder(speeds, turned(figures.slowness), shareOf)) };
}

/** Speeds are fitted where a ground is given. */
function* lessonOf(
  splits: readonly Split[],
  runner: Runner,
  makeUpOf: MakeUps,
  ground?: MapGround,
): Work<Lesson> {
  const norms = yield* normsOf(splits, plainEstimates(runner, makeUpOf));
  const legs = norms.flatMap((norm) => {
    const makeUp = makeUpOf(norm.leg);
    return makeUp ? { ...norm, makeUp } : [];
  });
  const figures = ground ? fitWithSpeeds(legs, runner, ground) : fitFigures(legs, runner, []);
  yield turn;
  return { norms, figures };
}

/** Learns from every other runner, and holds that against the rest, each time after one scale for the whole event. */
function* trialOf(event: TimeOEvent, splits: readonly Split[], makeUpOf: MakeUps): Work<Trial | undefined> {
  const [runner, count] = [runnerOf(event), placesOf(event).length];
  const runners = [...new Set(splits.map((split) => split.runner))];
  const leftOut = new Set(runners.filter((_, index) => index % 2 === 1));
  if (leftOut.size < fewestToTry) return undefined;
  const [taught, others] = [false, true].map((isOut) =>
    splits.filter((split) => leftOut.has(split.runner) === isOut),
  );
  const before = plainEstimates(runner, makeUpOf);
  const tried = (yield* normsOf(others, before)).filter(
    (norm) => norm.runners >= fewestToTry && makeUpOf(norm.leg),
  );
  if (tried.length < fewestLegsTried) return undefined;
  const { norms, figures } = yield* lessonOf(taught, runner, makeUpOf, event.ground);
  function errorOf(logOf: (leg: number) => number): number {
    const misses = tried.map(({ leg, log }) => logOf(leg) - log);
    const scale = median(misses);
    return rounded(median(misses.map((miss) => Math.abs(Math.exp(miss - scale) - 1))), 3);
  }
  const after = errorOf(blendOf(norms, estimatesBy(figures, makeUpOf), count).logOf);
  return { runners: leftOut.size, legs: tried.length, before: errorOf(before), after };
}

function learnedOf(
  event: TimeOEvent,
  norms: readonly Norm[],
  blend: Blend,
): Omit<LearnedLegs, "runners" | "pace"> {
  const codes = codesOf(placesOf(event));
  const counts = new Map(norms.map(({ leg, runners }) => [leg, runners]));
  // Nothing leaves a separate finish, and with one nobody need come back to the start.
  const isOfUse = (leg: number): boolean =>
    !event.finish || (leg % codes.length !== 0 && Math.floor(leg / codes.length) !== codes.length - 1);
  const reverses = norms.map(({ leg }) => reverseOf(leg, codes.length)).filter(isOfUse);
  const legs = [...new Set([...counts.keys(), ...reverses])]
    .sort((one, other) => one - other)
    .map((leg) => ({
      from: codes[Math.floor(leg / codes.length)],
      to: codes[leg % codes.length],
      seconds: Math.min(limits.seconds, Math.max(1, Math.round(Math.exp(blend.logOf(leg))))),
      runners: counts.get(leg) ?? 0,
    }));
  const factorOf = (log: number): number => rounded(Math.exp(log), 3);
  const places = codes
    .map((code, place) => ({
      code,
      leaving: factorOf(blend.leaving[place]),
      arriving: factorOf(blend.arriving[place]),
    }))
    .filter(({ leaving, arriving }) => leaving !== 1 || arriving !== 1);
  return { legs, places, caution: factorOf(blend.caution) };
}

/** Throws an InputError where the results hold no leg of this event. Codes must be the event's own. */
export function* learnLegs(
  given: TimeOEvent,
  results: readonly RunnerResult[],
  measurer: LegMeasurer,
): Work<Learning> {
  const splits = splitsOnCourses(given, results);
  if (splits.length === 0)
    throw new InputError(
      "The results have no time for any leg of this event, so there is nothing to learn from.",
    );
  const [count, old] = [placesOf(given).length, runnerOf(given)];
  const under = yield* groundUnder(given);
  let event = given;
  let makeUpOf = makeUpReader(event, yield* measurer.measure(siteOf(event)), under);
  const trial = yield* trialOf(event, splits, makeUpOf);

  const speeds: Learning["speeds"] = under && {};
  for (let round = 0; speeds && event.ground && round < speedRounds; round++) {
    const { ground } = event;
    const { figures } = yield* lessonOf(splits, old, makeUpOf, ground);
    for (const [name, slowness] of figures.slowness)
      speeds[name] = Math.min(mostSpeed, Math.max(0.01, rounded(ground.speeds[name] / slowness, 2)));
    event = { ...event, ground: { ...ground, speeds: { ...ground.speeds, ...speeds } } };
    makeUpOf = makeUpReader(event, yield* measurer.measure(siteOf(event)), under);
  }

  const { norms, figures } = yield* lessonOf(splits, old, makeUpOf);
  const { pace, climb, punch } = figures.runner;
  const runner = {
    pace: Math.max(1, Math.round(pace)),
    climb: Math.min(mostClimb, rounded(climb, 1)),
    punch: Math.round(punch),
  };
  const blend = blendOf(norms, plainEstimates(runner, makeUpOf), count);
  const runners = new Set(splits.map((split) => split.runner)).size;
  const fingerprint = splitsFingerprint(results);
  const isMadeUp = given.results?.madeUp && splitsFingerprint(given.results.runners) === fingerprint;
  return {
    learned: {
      runners,
      ...(isMadeUp && { madeUp: true }),
      fingerprint,
      ...(trial && { trial }),
      pace: runner.pace,
      ...learnedOf(event, norms, blend),
    },
    runner,
    speeds,
  };
}
