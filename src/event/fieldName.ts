import type { TimeOEvent } from "./event";
import type { FieldPath } from "./EventFault";

/** Where the format's own word is not what a setter would say. */
const plainWords = new Map([
  ["timeLimit", "time limit"],
  ["penaltyPerMinute", "penalty per minute"],
  ["penaltyTiers", "penalty tiers"],
  ["startClock", "mass start time"],
  ["opens", "opening time"],
  ["closes", "closing time"],
  ["from", "beginning"],
  ["to", "end"],
  ["learned", "learned times"],
  ["leaving", "factor for leaving"],
  ["arriving", "factor for arriving"],
  ["finishTime", "finish time"],
  ["official", "official result"],
  ["every", "interval"],
  ["punch", "punch time"],
  ["read", "class"],
  ["corrected", "corrected class"],
  ["lat", "latitude"],
  ["lng", "longitude"],
  ["compulsory", 'field "compulsory"'],
  ["countBest", "number of best controls"],
  ["earlyBonusPerMinute", "early bonus per minute"],
  ["neverNegative", 'field "neverNegative"'],
]);

const listItems = new Map([
  ["penaltyTiers", "penalty tier"],
  ["windows", "window"],
  ["field", "runner"],
  ["terrain", "terrain shape"],
  ["points", "point"],
  ["sheets", "map sheet"],
  ["corners", "corner"],
  ["symbols", "symbol"],
  ["positions", "position"],
  ["legs", "leg"],
  ["places", "place"],
  ["runners", "runner"],
  ["punches", "punch"],
  ["track", "track point"],
]);

/** The lists whose members go by a code or a name. */
const namedItems = new Map([
  ["controls", { noun: "control", field: "code" }],
  ["groups", { noun: "group", field: "name" }],
  ["courses", { noun: "course", field: "name" }],
]);

/** The event is not checked yet, so there may be anything on the way. */
const valueAt = (event: TimeOEvent, path: FieldPath): unknown =>
  path.reduce<unknown>((owner, step) => (owner as Record<string, unknown> | null | undefined)?.[step], event);

function itemName(event: TimeOEvent, path: FieldPath): string {
  const [list, number] = [String(path.at(-2)), Number(path.at(-1)) + 1];
  if (list === "controls" && path.length > 2) return `code ${number}`;
  const named = namedItems.get(list);
  if (!named) return `${listItems.get(list)} ${number}`;
  const name = valueAt(event, [...path, named.field]);
  const hasName = typeof name === "string" && name.trim() !== "";
  return hasName ? `${named.noun} ${name}` : `entry ${number} in the ${list}`;
}

/** A field in a setter's words, to begin a sentence: "The closing time of control 31". */
export function fieldName(event: TimeOEvent, path: FieldPath): string {
  const isByCode = path[0] === "courses" && path[2] === "controls" && path.length > 3;
  const names = path.flatMap((step, depth) => {
    if (typeof step === "number") return itemName(event, path.slice(0, depth + 1));
    if (isByCode && depth === 2) return [];
    if (isByCode && depth === 3) return `control ${step}`;
    if (path[depth - 1] === "speeds") return `the speed for ${step}`;
    const next = path.at(depth + 1);
    const goesWithoutSaying = next !== undefined && ["rules", "position", "speeds"].includes(step);
    return typeof next === "number" || goesWithoutSaying ? [] : `the ${plainWords.get(step) ?? step}`;
  });
  const name = names.reverse().join(" of ");
  return name.charAt(0).toUpperCase() + name.slice(1);
}
