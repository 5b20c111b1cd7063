import { checkEvent } from "../event/checkEvent";
import { setLearned } from "../event/edits/learnedEdits";
import type { TimeOEvent } from "../event/event";
import { labelOf, type GroundClass } from "../event/ground";
import { InputError } from "../event/InputError";
import type { Trial } from "../event/learned";
import type { EventResults, RunnerResult } from "../event/results";
import { formatDuration } from "../event/times";
import type { InputFile } from "../formats/import/contents";
import { faultAt, refuseAt } from "../formats/import/faultAt";
import { commaList } from "../formats/import/notes";
import { readResults } from "../formats/results/readResults";
import { learnLegs, type Learning } from "../legs/learned/learnLegs";
import { learnedInWords } from "../report/learnedWords";
import { counted } from "../report/words";
import { runCooperatively } from "../work/runCooperatively";
import { until } from "../work/work";
import { measurer, timeUpFor, untilInterrupted } from "./searching";
import { printMessage, printProgress } from "./terminal/print";

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function trialInWords(trial: Trial | undefined): string {
  if (!trial) return "Too few runners share legs to try the learned times on some who were left out.";
  const { runners, legs, before, after } = trial;
  const tried = `Tried on ${counted(legs, "leg")} of ${counted(runners, "runner")} who were left out`;
  return `${tried}, the median error is ${percent(after)}, against ${percent(before)} without the results.`;
}

function learningInWords(before: TimeOEvent, { learned, runner, speeds = {} }: Learning): string[] {
  const where = before.ground ? (before.ground.style === "street" ? " in a street" : " in white forest") : "";
  const fitted = (Object.entries(speeds) as [GroundClass, number][]).map(
    ([name, speed]) => `${labelOf(name).toLowerCase()} ${Math.round(100 * speed)}%`,
  );
  const typed = learned.legs.filter(({ from, to }) => before.legs.get(from)?.has(to)).length;
  return [
    learnedInWords(learned),
    before.learned && "They take the place of those that the event had.",
    typed > 0 && `The event's own typed times and closed legs still hold on ${typed} of them.`,
    `The median runner takes ${formatDuration(runner.pace)} a kilometre${where} and ${runner.punch} s at each control. A metre of climb counts as ${runner.climb} on the flat.`,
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
export async function resultsIn(files: readonly InputFile[], event: TimeOEvent): Promise<EventResults> {
  const { format, runners, notes, warnings } = await readResults(files, event);
  for (const text of notes) printMessage(`note: ${text}`);
  for (const text of warnings) printMessage(`warning: ${text}`);
  return { format, runners };
}

/** The event with the leg times that results teach, if those are learned within the command's seconds and before Ctrl-C. */
export async function withResults(
  event: TimeOEvent,
  files: readonly InputFile[],
  seconds: number,
): Promise<TimeOEvent> {
  const label = commaList(files.map(({ name }) => name));
  const { runners } = await resultsIn(files, event);
  const learning = await learnInTime(event, runners, seconds).catch((error: unknown) =>
    refuseAt(label, error),
  );
  const changed = setLearned(event, learning);
  // What could not be read from a file again must not get into the event.
  faultAt(label, () => checkEvent(changed, event));
  for (const text of learningInWords(event, learning)) printMessage(`note: ${text}`);
  return changed;
}
