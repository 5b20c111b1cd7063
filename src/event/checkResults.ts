import type { Seconds, TimeOEvent } from "./event";
import { EventFault } from "./EventFault";
import { resultsLimits } from "./listLimits";
import type { EventResults } from "./results";

/** Before anything else, so that too much is refused quickly. The fields may still hold anything. */
export function checkResultsSize({ results }: Pick<TimeOEvent, "results">): void {
  const runners: readonly (Record<string, unknown> | null)[] = Array.isArray(results?.runners)
    ? results.runners
    : [];
  const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
  for (const list of ["runners", "punches", "track"] as const) {
    const count =
      list === "runners" ? runners.length : runners.reduce((sum, it) => sum + lengthOf(it?.[list]), 0);
    const { most, refusal } = resultsLimits[list];
    if (count > most) throw new EventFault(["results", "runners"], refusal(count));
  }
}

/** The first that comes before an earlier one, or -1. */
function firstOutOfOrder(list: readonly { readonly time?: Seconds }[] = []): number {
  let latest = 0;
  return list.findIndex(({ time = latest }) => {
    const isEarlier = time < latest;
    latest = time;
    return isEarlier;
  });
}

/** For results whose fields are each sound. A code need not be a control's. */
export function checkResults({ runners }: EventResults): void {
  runners.forEach((runner, number) => {
    for (const list of ["punches", "track"] as const) {
      const index = firstOutOfOrder(runner[list]);
      if (index < 0) continue;
      throw new EventFault(
        ["results", "runners", number, list, index],
        `The ${list} of runner ${number + 1} of the results must be in the order of time, but number ${index + 1} is too early.`,
      );
    }
  });
}
