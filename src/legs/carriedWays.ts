// A link has no room for a ground's grid or streets, so it carries the ways that were found over it. They hold between
// the same positions, with the same speeds, shapes and heights. Any other leg is measured as if no map was read.
import type { Position, TimeOEvent } from "../event/event";
import type { CarriedWays } from "../event/ground";
import { unpackEfforts, unpackLines } from "../event/packedWays";
import { codesOf, placesOf } from "../event/places";
import { assetName } from "../formats/assetName";
import { flattenAround } from "../geo/flatten";
import { coordinatesOf, keyOf, siteOf, type Site } from "./groundWays";
import type { MeasuredWay, Survey } from "./survey";

/** A leg table asks about each leg, so what follows from an event is worked out once. */
function onceEach<Answer>(work: (event: TimeOEvent) => Answer): (event: TimeOEvent) => Answer {
  const answers = new WeakMap<TimeOEvent, Answer>();
  return (event) => {
    if (!answers.has(event)) answers.set(event, work(event));
    return answers.get(event) as Answer;
  };
}

/** Enough to tell a change. It guards against no forgery: whoever writes a link can type any time. */
const basisLetters = 12;

/** Links that have been sent rest on this, so it must never change. */
export function carriedBasisOf({ speeds, terrain = [], heights, streetsOnly }: Site): string {
  const text = JSON.stringify([
    speeds,
    terrain.map(({ kind, speed, points }) => [kind, speed, points.map(coordinatesOf)]),
    heights && [coordinatesOf(heights.southWest), heights.spacing, heights.rows],
    ...(streetsOnly ? ["streets only"] : []),
  ]);
  return assetName(new TextEncoder().encode(text)).slice(-basisLetters);
}

const holdingAt = (site: Site): CarriedWays | undefined =>
  site.carried && site.carried.basis === carriedBasisOf(site) ? site.carried : undefined;

/** Undefined where there are none, or where the speeds, the shapes or the heights have changed since. */
export const waysThatHold = onceEach((event) => holdingAt(siteOf(event)));

/** The places that lie where a way was carried to, if those ways hold. */
export const carriedCodes = onceEach((event): ReadonlySet<string> => {
  const keys = new Set(waysThatHold(event)?.positions.map(keyOf));
  return new Set(codesOf(placesOf(event).filter(({ position }) => position && keys.has(keyOf(position)))));
});

/** Whether the ground came by a link, and what it carried says nothing of this leg as it now is. */
export function lacksCarriedWay(event: TimeOEvent, from: string, to: string): boolean {
  if (!event.ground?.ways) return false;
  const codes = carriedCodes(event);
  return !codes.has(from) || !codes.has(to);
}

/** Looks up a way by the numbers of its positions. */
function wayReader(carried: CarriedWays): (from: number, to: number) => MeasuredWay {
  const { positions } = carried;
  const { metres, ascent } = unpackEfforts(carried);
  const lines = unpackLines(carried);
  const bendsOf = (from: number, to: number): Position[] => {
    const line = lines.at(from * positions.length + to);
    if (line === "turned") return bendsOf(to, from).reverse();
    return line?.map(flattenAround(positions[from]).toPosition) ?? [];
  };
  return (from, to) => {
    const [there, back] = [from * positions.length + to, to * positions.length + from];
    return {
      metres: metres[there],
      bends: bendsOf(from, to).flatMap(coordinatesOf),
      up: ascent[there],
      down: ascent[back],
      back: { metres: metres[back], bends: bendsOf(to, from).flatMap(coordinatesOf) },
    };
  };
}

interface CarriedEnd<End> {
  /** Among the carried positions. */
  readonly number: number | undefined;
  readonly end: End;
}

/** Gives the site's carried ways where they hold, and leaves all others to `survey`. */
export function withCarried<End>(site: Site, survey: Survey<End>): Survey<End> | Survey<CarriedEnd<End>> {
  const carried = holdingAt(site);
  if (!carried) return survey;
  const numbers = new Map(carried.positions.map((position, number) => [keyOf(position), number]));
  const wayBetween = wayReader(carried);
  const carrying: Survey<CarriedEnd<End>> = {
    endAt: (position) => ({ number: numbers.get(keyOf(position)), end: survey.endAt(position) }),
    *waysFrom({ number: from, end }, others) {
      const ways = others.map(({ number: to }) =>
        from === undefined || to === undefined ? undefined : wayBetween(from, to),
      );
      const lacking = others.filter((_, index) => !ways[index]).map((other) => other.end);
      const found = lacking.length > 0 ? yield* survey.waysFrom(end, lacking) : [];
      let next = 0;
      return ways.map((way) => way ?? found[next++]);
    },
  };
  return carrying;
}
