import type { TimeOEvent } from "./event";
import { describeValue, EventFault } from "./EventFault";
import { limits } from "./limits";
import { placesOf } from "./places";

function timeFault(seconds: unknown): string | undefined {
  if (seconds === null) return undefined;
  if (typeof seconds !== "number" || !Number.isInteger(seconds)) {
    return `must be a whole number of seconds, or null if it is closed, not ${describeValue(seconds)}`;
  }
  if (seconds < 1) return `must take more than 0 seconds, not ${seconds}`;
  return seconds > limits.seconds ? "can take at most 7 days" : undefined;
}

/** A row that `checked` shares is skipped, unless a code has gone that the row might still use. */
export function checkLegs(event: TimeOEvent, checked?: TimeOEvent): void {
  const codes = new Set(placesOf(event).map((place) => place.code));
  const soundRows =
    checked && placesOf(checked).every(({ code }) => codes.has(code)) ? checked.legs : undefined;
  const unknown = (code: string): string => `no control, start or finish has the code ${describeValue(code)}`;

  for (const [from, row] of event.legs) {
    if (row === soundRows?.get(from)) continue;
    if (!codes.has(from))
      throw new EventFault(["legs", from], `There are legs from ${from}, but ${unknown(from)}.`);
    for (const [to, seconds] of row) {
      let fault = timeFault(seconds);
      if (to === from) fault = "must join two different places";
      if (!codes.has(to)) fault = `leads nowhere: ${unknown(to)}`;
      if (fault) throw new EventFault(["legs", from, to], `The leg from ${from} to ${to} ${fault}.`);
    }
  }
}
