import type { TimeOEvent } from "../event/event";
import { placesOf } from "../event/places";
import { surveyAtHand } from "./survey/knownSurveys";
import { keyOf } from "./survey/survey";

/** The places to which no way over the ground leads from the start, as far as the survey at hand knows. */
export function cutOffCodes(event: TimeOEvent): Set<string> {
  const survey = surveyAtHand(event);
  const places = placesOf(event);
  const numbers = places.map(({ position }) => position && survey?.numbers.get(keyOf(position)));
  const isCutOff = (from: number | undefined, to: number | undefined): boolean =>
    from !== undefined && to !== undefined && survey?.metres[from * survey.numbers.size + to] === Infinity;
  return new Set(places.filter((_, place) => isCutOff(numbers[0], numbers[place])).map(({ code }) => code));
}
