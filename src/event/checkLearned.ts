import type { TimeOEvent } from "./event";
import { describeValue, EventFault } from "./EventFault";
import { codesOf, placesOf } from "./places";

/** Every code is a place's, and nothing is listed twice. What `checked` shares is skipped, unless a code has gone. */
export function checkLearned(event: TimeOEvent, checked?: TimeOEvent): void {
  const { learned } = event;
  if (!learned) return;
  const numbers = new Map(codesOf(placesOf(event)).map((code, number) => [code, number]));
  if (learned === checked?.learned && placesOf(checked).every(({ code }) => numbers.has(code))) return;

  function numberOf(code: string, list: "legs" | "places", index: number, field: string): number {
    const number = numbers.get(code);
    if (number !== undefined) return number;
    const item = `Learned ${list === "legs" ? "leg" : "place"} ${index + 1}`;
    const message = `${item} names ${describeValue(code)}, but no control, start or finish has that code.`;
    throw new EventFault(["learned", list, index, field], message);
  }

  const legs = new Set<number>();
  learned.legs.forEach(({ from, to }, index) => {
    const leg = numberOf(from, "legs", index, "from") * numbers.size + numberOf(to, "legs", index, "to");
    const fault = from === to ? "must join two different places" : legs.has(leg) && "is listed twice";
    if (fault)
      throw new EventFault(["learned", "legs", index], `The learned leg from ${from} to ${to} ${fault}.`);
    legs.add(leg);
  });
  const places = new Set<number>();
  learned.places.forEach(({ code }, index) => {
    const place = numberOf(code, "places", index, "code");
    if (places.has(place))
      throw new EventFault(["learned", "places", index], `The learned place ${code} is listed twice.`);
    places.add(place);
  });
}
