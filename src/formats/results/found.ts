import { InputError } from "../../event/InputError";
import { grouped, limits } from "../../event/limits";
import type { RunnerResult } from "../../event/results";

export interface ResultsFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A runner as a file has them: punches in any order, the start and the finish perhaps among them. */
export interface FoundRunner extends Omit<RunnerResult, "status"> {
  /** Where it is left out, those with a finish have finished. */
  readonly status?: RunnerResult["status"] | "absent";
  /** Members have the same `id`. */
  readonly team?: { readonly id: string; readonly name?: string };
}

/** What one format's reader makes of a file. */
export interface Found {
  readonly format: string;
  readonly runners: readonly FoundRunner[];
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
}

/** Runners and punches are counted over all files, and bytes in each. */
export const resultLimits = {
  runners: limits.resultRunners,
  punches: limits.resultPunches,
  bytes: 20 * 1024 * 1024,
} as const;

export function checkCount(what: "runners" | "punches", count: number): void {
  if (count <= resultLimits[what]) return;
  throw new InputError(`Results can have at most ${grouped(resultLimits[what])} ${what}.`);
}

export const punchCountOf = (runners: readonly FoundRunner[]): number =>
  runners.reduce((sum, { punches = [] }) => sum + punches.length, 0);
