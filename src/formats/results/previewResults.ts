import { checkEvent } from "../../event/checkEvent";
import { setResults } from "../../event/edits/resultEdits";
import type { TimeOEvent } from "../../event/event";
import { InputError, reasonOf } from "../../event/InputError";
import { limits } from "../../event/limits";
import { realResultsOf, type EventResults } from "../../event/results";
import { listInWords } from "../../report/words";
import { writePartText } from "../eventJson";
import { faultAt } from "../import/faultAt";
import type { ResultsFile } from "./found";
import { readResults, type ResultsReading } from "./readResults";
import { joinFiles } from "./sameRun";

export interface ResultsPreview extends Pick<ResultsReading, "notes" | "warnings"> {
  /** Those of the files alone. */
  readonly results: EventResults;
  /** Those together with the real results that the event has, or why they cannot be joined. */
  readonly joined?: EventResults | string;
}

/** The event's file must stay small enough to be opened again. */
function checked(results: EventResults, event: TimeOEvent): EventResults {
  checkEvent(setResults(event, results), event);
  const { length } = new TextEncoder().encode(writePartText(results.runners, ["results", "runners"]));
  if (length <= limits.resultBytes) return results;
  throw new InputError(`An event can keep at most ${limits.resultBytes / 2 ** 20} MB of results.`);
}

function join(had: EventResults, found: EventResults, event: TimeOEvent): EventResults | string {
  const formats = new Set([had, found].flatMap(({ format }) => format.split(/, | and /)));
  try {
    return checked(
      {
        format: listInWords([...formats]),
        matches: had.matches,
        runners: joinFiles([had.runners, found.runners]),
      },
      event,
    );
  } catch (error) {
    return reasonOf(error);
  }
}

/** What files of results would add to an event. An InputError names the file, the place and the cause. */
export async function previewResults(
  files: readonly ResultsFile[],
  event: TimeOEvent,
  course?: string,
): Promise<ResultsPreview> {
  const names = files.map(({ name }) => name).join(", ");
  if (event.controls.length === 0) {
    throw new InputError(
      `${names}: Results need their event, and the open one has no controls. Open the event or its course file first.`,
    );
  }
  const { format, runners, notes, warnings } = await readResults(files, event, course);
  // A corrected list has the same classes.
  const matches = event.results?.matches;
  const results = faultAt(names, () => checked({ format, matches, runners }, event));
  const had = realResultsOf(event);
  return { results, joined: had && join(had, results, event), notes, warnings };
}
