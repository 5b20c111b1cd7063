import { InvalidArgumentError, Option } from "commander";
import type { TimeOEvent } from "../event/event";
import { limits } from "../event/limits";
import { formatDuration } from "../event/times";
import type { Race } from "../rules/race";
import type { Solution } from "../rules/solution";
import { LinearSolver, solve } from "../solver/solver";
import type { ImportOptions } from "./importOptions";
import { exitStatus, printMessage, printProgress } from "./terminal/print";

/** The options of every command that searches. */
export interface SearchOptions extends ImportOptions {
  readonly seconds: number;
  readonly json?: boolean;
}

const defaultSeconds = 60;

export const linearSolver = new LinearSolver(() => import("highs"));

function parseSeconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= limits.seconds) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds from 0 to ${limits.seconds} (7 days).`);
}

export function secondsOption(): Option {
  return new Option("--seconds <n>", "search for at most this long")
    .argParser(parseSeconds)
    .default(defaultSeconds);
}

/** Runs a search that Ctrl-C ends early, and clears its line of progress. */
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

function onProgress({ score, upperBound }: Solution): void {
  printProgress(`Searching: ${score} so far, at most ${upperBound}. Ctrl-C stops.`);
}

/** The best route that can be found in the time, or until Ctrl-C. */
export function searchRoute(race: Race, seconds: number): ReturnType<typeof solve> {
  return untilInterrupted((signal) => solve(race, { seconds, signal, onProgress, linearSolver }));
}

export function reportNoLegalRoute(path: string, { rules: { cutoff } }: TimeOEvent): void {
  const inTime = cutoff === undefined ? "" : ` by the cutoff at ${formatDuration(cutoff)}`;
  printMessage(`${path}: There is no legal route: the finish cannot be reached${inTime}.`);
  process.exitCode = exitStatus.noLegalRoute;
}
