// What a file gives away of the people who ran.
import { removeResults, withoutNames } from "../event/edits/resultEdits";
import { readEventText, writeEventText } from "../formats/eventJson";
import { objectOf } from "../formats/json/parseJson";
import { areOurResults } from "../formats/json/resultsJson";

export type NamesChoice = "with-names" | "without-names" | "without-results";

/** Whether an event's text, as it is stored or as a file, has the results of real people. */
export function holdsNames(text: string): boolean {
  if (!text.includes('\n  "results": {')) return false;
  try {
    const results = objectOf(objectOf(JSON.parse(text)).results);
    const isStored = typeof results.runners === "string" && results.runners.startsWith("sha256:");
    return results.madeUp !== true && (isStored || areOurResults(results));
  } catch {
    // A damaged text may hold anything.
    return true;
  }
}

/** An event's file with as much of its results as was chosen. Throws an InputError if it cannot be read. */
export function fileTextAsChosen(text: string, choice: NamesChoice | undefined): string {
  if (!choice || choice === "with-names" || !holdsNames(text)) return text;
  return writeEventText((choice === "without-names" ? withoutNames : removeResults)(readEventText(text)));
}

/** To follow "without". */
export const leftOutBy = (choice: NamesChoice | undefined): string =>
  choice === "without-results" ? "the results" : "the runners' names";
