import type { Position, TimeOEvent } from "../event/event";
import { findPlace } from "../event/places";
import { surveyAtHand } from "./survey/knownSurveys";
import { bendsBetween, type Survey } from "./survey/survey";

/**
 * The line that a runner follows on a leg, with both ends. Empty where an end is not on the map, and straight
 * until the ground has been surveyed.
 */
export function legPath(
  event: TimeOEvent,
  from: string,
  to: string,
  survey: Survey | undefined = surveyAtHand(event),
): Position[] {
  const [first, last] = [findPlace(event, from)?.position, findPlace(event, to)?.position];
  if (!first || !last) return [];
  return [first, ...((survey && bendsBetween(survey, first, last)) ?? []), last];
}
