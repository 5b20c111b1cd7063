import type { TimeOEvent } from "../../event/event";
import { codesOf, placesOf } from "../../event/places";
import { classesIn } from "../../event/resultsByCourse";
import type { Reviewed } from "../../insight/review/reviewResults";
import { scoringOf } from "../../rules/race";
import { windowsOf } from "../../rules/windows";

/** Each is replaced whole when it changes. */
const sourcesOfLegs = ["legs", "terrain", "heights", "ground", "learned"] as const;

/** Where the runners of other courses may have waited, which decides the splits that are learned from. */
function waitsIn(whole: TimeOEvent): unknown {
  if (!whole.courses) return undefined;
  return [whole.controls.map(windowsOf), classesIn(whole).map(({ course }) => [...(course?.controls ?? [])])];
}

/** The start clock changes only how times are shown. */
function outline({ event, whole }: Reviewed): string {
  const { rules, prizes, groups, finish } = scoringOf(event);
  const places = placesOf(whole).map(({ code, position, height }) => [code, position, height]);
  const scoring = [{ ...rules, startClock: undefined }, codesOf(event.controls), prizes, groups, finish];
  return JSON.stringify([scoring, places, whole.runner, waitsIn(whole)]);
}

/** Whether the review of one is that of the other, as after a change of name or description. */
export function hasSameReview(one: Reviewed, other: Reviewed): boolean {
  return (
    one.event === other.event ||
    (one.runners === other.runners &&
      sourcesOfLegs.every((source) => one.whole[source] === other.whole[source]) &&
      outline(one) === outline(other))
  );
}
