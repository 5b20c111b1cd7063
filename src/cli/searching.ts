import { InvalidArgumentError, Option } from "commander";
import type { TimeOEvent } from "../event/event";
import { InputError, reasonOf } from "../event/InputError";
import { limits } from "../event/limits";
import { siteOf } from "../legs/groundWays";
import { LegMeasurer } from "../legs/LegMeasurer";
import { buildLegTable, legsOnCourse, type MeasuredLegs } from "../legs/legTable";
import type { Race } from "../rules/race";
import type { Solution } from "../rules/solution";
import { LinearSolver, solve } from "../solver/solver";
import { runCooperatively } from "../work/runCooperatively";
import { millisecond, until } from "../work/work";
import type { Chosen } from "./chooseCourse";
import type { ImportOptions } from "./importOptions";
import { printProgress } from "./terminal/print";
import { printWarnings } from "./terminal/printWarnings";

/** The options of every command that searches. */
export interface SearchOptions extends ImportOptions {
  readonly seconds: number;
  readonly json?: boolean;
}

const defaultSeconds = 60;
/**
 * Measuring an ordinary event always gets this much, twice what the club night sample needs, so that it has a
 * route at any `--seconds`. It is effort and not time, so that a busy machine refuses no more than an idle one.
 */
const leastMeasuringEffort = 700 * millisecond;
/** Terrain with more points is not ordinary: that effort would only overrun the time, and seldom be enough. */
const mostOrdinaryPoints = 5000;
/** Nor is ground of more cells, as that of any real map is. */
const mostOrdinaryCells = 250_000;
/** Starting up may use all of a tiny `--seconds`, and the search would then never leave the start. */
const leastSearchSeconds = 0.2;

export const linearSolver = new LinearSolver(() => import("highs"));

/** One for the whole command, so that the ways which learning has found are not found again. */
export const measurer = new LegMeasurer();

function parseSeconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= limits.seconds) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds from 0 to ${limits.seconds} (7 days).`);
}

export function secondsOption(usual = defaultSeconds): Option {
  return new Option("--seconds <n>", "let the whole command take at most this long")
    .argParser(parseSeconds)
    .default(usual, usual === Infinity ? "no limit" : undefined);
}

/** Node's clock begins when the process does. */
export const secondsLeft = (seconds: number): number => seconds - performance.now() / 1000;

/** What is left for the search of the `seconds` that the whole command has. */
export function searchSeconds(seconds: number): number {
  return Math.max(secondsLeft(seconds), Math.min(seconds, leastSearchSeconds));
}

/** Runs work that Ctrl-C ends early, and clears its line of progress. */
export async function untilInterrupted<Result>(
  search: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const interruption = new AbortController();
  // Not `once`: npm and npx pass a Ctrl-C on, so that it arrives twice.
  process.on("SIGINT", () => interruption.abort());
  try {
    return await search(interruption.signal);
  } finally {
    printProgress("");
  }
}

function isOrdinary({ terrain = [], ground }: TimeOEvent): boolean {
  const points = terrain.reduce((sum, shape) => sum + shape.points.length, 0);
  const cells = ground?.grid ? ground.grid.columns * ground.grid.rows : 0;
  return points <= mostOrdinaryPoints && !ground?.streets && cells <= mostOrdinaryCells;
}

/** Says when work on an event's legs has to end. */
export function timeUpFor(event: TimeOEvent, seconds: number): (effort: number) => boolean {
  const leastEffort = isOrdinary(event) ? leastMeasuringEffort : 0;
  return (effort) => effort > leastEffort && secondsLeft(seconds) <= 0;
}

/** The legs, if they are ready within the command's `seconds` and before Ctrl-C. A route on other legs would mislead. */
export function measureInTime(path: string, event: TimeOEvent, seconds: number): Promise<MeasuredLegs> {
  const isTimeUp = timeUpFor(event, seconds);
  return untilInterrupted(async (signal) => {
    printProgress("Working out legs. Ctrl-C stops.");
    const ways = await runCooperatively(until(measurer.measure(siteOf(event)), isTimeUp), { signal });
    if (ways) return buildLegTable(event, ways);
    printProgress("");
    printWarnings(event);
    const cause = signal.aborted
      ? "Stopped before the legs over the ground were ready."
      : `The legs over the ground were not ready within --seconds ${seconds}. Allow more with --seconds.`;
    throw new InputError(`${path}: ${cause}`);
  });
}

/** The legs of one course. They are measured on the whole event, so that every course has the same. */
export async function measureCourse(
  path: string,
  { whole, event }: Chosen,
  seconds: number,
): Promise<MeasuredLegs> {
  return legsOnCourse(await measureInTime(path, whole, seconds), event);
}

/** For a search that has ended with neither a legal route nor the proof that there is none. */
export function refuseUndecided(path: string, error: unknown): never {
  throw new InputError(`${path}: ${reasonOf(error)} Allow more with --seconds.`);
}

function onProgress({ score, upperBound }: Solution): void {
  printProgress(`Searching: ${score} so far, at most ${upperBound}. Ctrl-C stops.`);
}

/** The best route that can be found in what is left of the command's `seconds`, or until Ctrl-C. */
export function searchRoute(path: string, race: Race, seconds: number): ReturnType<typeof solve> {
  return untilInterrupted((signal) =>
    solve(race, { seconds: searchSeconds(seconds), signal, onProgress, linearSolver }),
  ).catch((error: unknown) => refuseUndecided(path, error));
}
