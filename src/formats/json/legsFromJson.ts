import type { TimeOEvent, TypedLeg } from "../../event/event";
import { describeValue, EventFault, type FieldPath } from "../../event/EventFault";
import { isJsonObject } from "./parseJson";

function rowsOf(json: unknown, path: FieldPath, name: string): [string, unknown][] {
  if (json === undefined || json === null) return [];
  if (isJsonObject(json)) return Object.entries(json);
  throw new EventFault(path, `${name} must be listed by code in { }, not ${describeValue(json)}.`);
}

/** The codes and times are left for checkEvent to judge. */
export function legsFromJson(json: unknown): TimeOEvent["legs"] {
  const legs = new Map<string, Map<string, TypedLeg>>();
  for (const [from, times] of rowsOf(json, ["legs"], "The legs")) {
    const row = new Map(rowsOf(times, ["legs", from], `The legs from ${from}`) as [string, TypedLeg][]);
    // A full table from a spreadsheet has a diagonal that says nothing.
    if (row.get(from) === 0 || row.get(from) === null) row.delete(from);
    if (row.size > 0) legs.set(from, row);
  }
  return legs;
}

/** A mark means nothing once its typed time has been taken out of the file, and is dropped. */
export function movedLegsFromJson(json: unknown, legs: TimeOEvent["legs"]): TimeOEvent["movedLegs"] {
  const movedLegs = new Map<string, Set<string>>();
  for (const [from, ends] of rowsOf(json, ["movedLegs"], "The moved legs")) {
    if (!Array.isArray(ends) || !ends.every((to) => typeof to === "string")) {
      throw new EventFault(
        ["movedLegs", from],
        `The moved legs from ${from} must be a list of codes in quotes.`,
      );
    }
    const typedEnds = ends.filter((to) => typeof legs.get(from)?.get(to) === "number");
    if (typedEnds.length > 0) movedLegs.set(from, new Set(typedEnds));
  }
  return movedLegs;
}
