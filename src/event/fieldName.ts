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
]);

const listItems = new Map([
  ["penaltyTiers", "penalty tier"],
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

function itemName(event: TimeOEvent, list: string, index: number): string {
  if (list !== "controls") return `${listItems.get(list)} ${index + 1}`;
  // The control is not checked yet, so it may be anything.
  const code: unknown = event.controls[index]?.code;
  const hasCode = typeof code === "string" && code.trim() !== "";
  return hasCode ? `control ${code}` : `entry ${index + 1} in the controls`;
}

/** A field in a setter's words, to begin a sentence: "The closing time of control 31". */
export function fieldName(event: TimeOEvent, path: FieldPath): string {
  const names = path.flatMap((step, depth) => {
    if (typeof step === "number") return itemName(event, String(path[depth - 1]), step);
    if (path[depth - 1] === "speeds") return `the speed for ${step}`;
    const next = path.at(depth + 1);
    const goesWithoutSaying = next !== undefined && ["rules", "position", "speeds"].includes(step);
    return typeof next === "number" || goesWithoutSaying ? [] : `the ${plainWords.get(step) ?? step}`;
  });
  const name = names.reverse().join(" of ");
  return name.charAt(0).toUpperCase() + name.slice(1);
}
