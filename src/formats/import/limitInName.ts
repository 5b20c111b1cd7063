import type { Seconds } from "../../event/event";
import { limits } from "../../event/limits";
import { mapRunCourseIn } from "../../event/mapRun";

const number = String.raw`\d{1,4}(?:[.,]\d+)?`;
const hours = String.raw`(${number})[ -]?(?:h|hrs?|hours?|std|stunden?|timer|timmar|heures?)`;
const minutes = String.raw`(?:mins?|minutes?|minuten|minutter|minuter)`;
// A bare "m" is metres, and in "H21" or "M45 H" the letter is a class.
const duration = new RegExp(
  String.raw`(?<![\p{L}\d.,:])(?:${hours}(?:([0-5]\d)| ?(\d\d?) ?${minutes})?|(${number})[ -]?${minutes})(?![\p{L}\d])`,
  "giu",
);

/** The one time that a course's name states, as in "Score 45 min", "6 hour", "1h30" or MapRun's "ScoreQ40". */
export function limitInName(name: string): Seconds | undefined {
  const stated = [...name.slice(0, 200).replaceAll("_", " ").matchAll(duration)];
  if (stated.length !== 1) return mapRunCourseIn(name)?.timeLimit;
  const [inHours, ...inMinutes] = stated[0].slice(1).map((part = "0") => Number(part.replace(",", ".")));
  const seconds = Math.round(3600 * inHours + 60 * Math.max(...inMinutes));
  return seconds > 0 && seconds <= limits.seconds ? seconds : undefined;
}
