import type { TimeOEvent } from "../../event/event";
import type { RunnerResult } from "../../event/results";

export interface ResultsReading {
  /** Such as "IOF XML 3.0". */
  readonly format: string;
  /** Codes that match the event's are spelt as the event has them. */
  readonly runners: readonly RunnerResult[];
  /** How many runners and punches matched, and what the files lack. */
  readonly notes: readonly string[];
  /** What looks wrong, such as codes that the event does not have. */
  readonly warnings: readonly string[];
}

/** The runners in files of results. An InputError names the file, the place and the cause, also for another event's. */
export async function readResults(
  _files: readonly { readonly name: string; readonly bytes: Uint8Array }[],
  _event: TimeOEvent,
): Promise<ResultsReading> {
  throw new Error("Not built.");
}
