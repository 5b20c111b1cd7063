import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import type { RunnerResult } from "../../event/results";
import { readSheet } from "../table/readSheet";
import type { ResultsFile } from "./found";
import { readPlainTable } from "./readPlainTable";
import { meaningIn, settleRunner } from "./settleRunner";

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
export async function readResults(files: readonly ResultsFile[], event: TimeOEvent): Promise<ResultsReading> {
  const meaning = meaningIn(event);
  const runners: RunnerResult[] = [];
  for (const file of files) {
    const found = readPlainTable((await readSheet(file)).rows);
    if (!found) throw new InputError(`${file.name}: These are not results that Time-O reads.`);
    runners.push(...found.runners.flatMap((runner) => settleRunner(runner, event, meaning) ?? []));
  }
  return { format: "Table of splits", runners, notes: [], warnings: [] };
}
