import { checkEvent } from "../event/checkEvent";
import { setLearned } from "../event/edits/learnedEdits";
import type { TimeOEvent } from "../event/event";
import { labelOf, type GroundClass } from "../event/ground";
import { InputError } from "../event/InputError";
import type { EventResults, RunnerResult } from "../event/results";
import type { InputFile } from "../formats/import/contents";
import { faultAt, refuseAt } from "../formats/import/faultAt";
import { commaList } from "../formats/import/notes";
import { readResults } from "../formats/results/readResults";
import { learnLegs, type Learning } from "../legs/learned/learnLegs";
import { learnedInWords, medianRunnerInWords, trialInWords, typedOverInWords } from "../report/learnedWords";
import { runCooperatively } from "../work/runCooperatively";
import { until } from "../work/work";
import type { Chosen } from "./chooseCourse";
import { measurer, timeUpFor, untilInterrupted } from "./searching";
import { printMessage, printProgress } from "./terminal/print";

function learningInWords(before: TimeOEvent, { learned, runner, speeds = {} }: Learning): string[] {
  const fitted = (Object.entries(speeds) as [GroundClass, number][]).map(
    ([name, speed]) => `${labelOf(name).toLowerCase()} ${Math.round(100 * speed)}%`,
  );
  return [
    learnedInWords(learned),
    before.learned && "They take the place of those that the event had.",
    typedOverInWords(before, learned),
    medianRunnerInWords(before, runner),
    fitted.length > 0 && `Fitted speeds: ${fitted.join(", ")}.`,
    trialInWords(learned.trial),
  ].filter((line) => typeof line === "string");
}

function learnInTime(
  event: TimeOEvent,
  runners: readonly RunnerResult[],
  seconds: number,
): Promise<Learning> {
  return untilInterrupted(async (signal) => {
    printProgress("Learning leg times. Ctrl-C stops.");
    const work = until(learnLegs(event, runners, measurer), timeUpFor(event, seconds));
    const learning = await runCooperatively(work, { signal });
    if (learning) return learning;
    throw new InputError(
      signal.aborted
        ? "Stopped before the leg times were learned."
        : `The leg times were not learned within --seconds ${seconds}. Allow more with --seconds.`,
    );
  });
}

/** Reads results, and passes on to stderr what matched and what looks wrong. */
export async function resultsIn(
  files: readonly InputFile[],
  { whole, course }: Chosen,
): Promise<EventResults> {
  const { format, runners, notes, warnings } = await readResults(files, whole, course);
  for (const text of notes) printMessage(`note: ${text}`);
  for (const text of warnings) printMessage(`warning: ${text}`);
  return { format, matches: whole.results?.matches, runners };
}

/** The whole event with the leg times that results teach, if those are learned within the command's seconds and before Ctrl-C. */
export async function withResults(
  chosen: Chosen,
  files: readonly InputFile[],
  seconds: number,
): Promise<TimeOEvent> {
  const event = chosen.whole;
  const label = commaList(files.map(({ name }) => name));
  const { runners } = await resultsIn(files, chosen);
  const learning = await learnInTime(event, runners, seconds).catch((error: unknown) =>
    refuseAt(label, error),
  );
  const changed = setLearned(event, learning);
  // What could not be read from a file again must not get into the event.
  faultAt(label, () => checkEvent(changed, event));
  for (const text of learningInWords(event, learning)) printMessage(`note: ${text}`);
  return changed;
}
