import { runnerOf, type Position, type TimeOEvent } from "../../event/event";
import { isLatLng, placesOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import { distance } from "../../geo/distance";
import { coordinatesOf, keyOf } from "../../legs/groundWays";
import { counted, listed } from "../../report/words";
import { lengthInWords, type Warning } from "./warning";

interface Placed {
  readonly code: string;
  readonly position: Position;
}

/** A place is far at this many times the radius of the rest. A random scatter leaves no such gap. */
const farFactor = 4;
/** This many places show the size of the area. Fewer may be the first corner of a course that is being set. */
const placesThatShowTheArea = 8;
/** Metres. Nearer than this is never far, as with a start outside a school yard. */
const leastFar = 1000;
/** Metres across. Even a maze is larger; degrees or kilometres read as metres are smaller. */
const leastSpan = 25;
/** An area is too wide at this many times the runner's range, kept between these metres across. */
const wide = { ranges: 5, least: 20_000, most: 500_000 };

/** The flat metres that the runner covers in the time limit. */
const rangeOf = (event: TimeOEvent): number => (1000 * event.rules.timeLimit) / runnerOf(event).pace;

/** The median of each coordinate, which a few wild places cannot pull away. */
function middleOf(places: readonly Placed[]): Position {
  const [east, north] = [0, 1].map(
    (axis) =>
      places.map(({ position }) => coordinatesOf(position)[axis]).sort((a, b) => a - b)[places.length >> 1],
  );
  return isLatLng(places[0].position) ? { lat: north, lng: east } : { x: east, y: north };
}

/** The minority of places that lie beyond a wide gap, going outwards from the middle. */
function farPlaces(event: TimeOEvent, places: readonly Placed[]): Placed[] {
  const middle = middleOf(places);
  const radii = places.map(({ position }) => distance(middle, position)).sort((a, b) => a - b);
  const firstFar = radii.find((radius, nearer) => {
    const least = Math.max(leastFar, nearer < placesThatShowTheArea ? rangeOf(event) / 2 : 0);
    return nearer > places.length / 2 && radius > Math.max(least, farFactor * radii[nearer - 1]);
  });
  return places.filter(({ position }) => distance(middle, position) >= (firstFar ?? Infinity));
}

function farWarning(far: readonly Placed[], rest: readonly Placed[]): Warning {
  const codes = far.map(({ code }) => code);
  const gap = Math.min(
    ...far.map((one) => Math.min(...rest.map((other) => distance(one.position, other.position)))),
  );
  const lies = far.length === 1 ? "lies" : "lie at least";
  return {
    kind: "far-places",
    text: `${listed(codes)} ${lies} ${lengthInWords(gap)} from the other places.`,
    advice: "Look for swapped coordinates, a lost sign or a wrong digit.",
    part: "controls",
    codes,
  };
}

function farthestFrom(from: Placed, places: readonly Placed[]): Placed {
  const distances = places.map(({ position }) => distance(from.position, position));
  return places[distances.indexOf(Math.max(...distances))];
}

function areaWarning(event: TimeOEvent, places: readonly Placed[]): Warning | undefined {
  // Two sweeps find a pair that is nearly the farthest apart, without trying all pairs.
  const one = farthestFrom(places[0], places);
  const other = farthestFrom(one, places);
  const span = distance(one.position, other.position);
  if (span < leastSpan) {
    const codes = places.map(({ code }) => code);
    return {
      kind: "tiny-area",
      text: `${listed(codes)} lie ${span === 0 ? "on one spot" : `in an area ${lengthInWords(span)} across`}.`,
      advice: "Degrees or kilometres may have been read as metres, or the decimals lost.",
      part: "controls",
      codes,
    };
  }
  if (span <= Math.min(wide.most, Math.max(wide.least, wide.ranges * rangeOf(event)))) return undefined;
  const limit = formatDuration(event.rules.timeLimit);
  return {
    kind: "wide-area",
    text: `The area is ${lengthInWords(span)} across, from ${one.code} to ${other.code}, for a time limit of ${limit}.`,
    advice: "Check the unit and scale of the positions, and the time limit.",
    part: "controls",
    codes: [one.code, other.code],
  };
}

/** Real files have a few controls on one spot, and a control may be entered twice for two windows. */
function sharedSpotsWarning(controls: readonly Placed[]): Warning | undefined {
  const counts = new Map<string, number>();
  for (const { position } of controls) counts.set(keyOf(position), (counts.get(keyOf(position)) ?? 0) + 1);
  if (counts.size >= controls.length / 2) return undefined;
  const codes = controls.filter(({ position }) => counts.get(keyOf(position)) !== 1).map(({ code }) => code);
  return {
    kind: "shared-spots",
    text: `${controls.length} controls lie on only ${counted(counts.size, "spot")}: see ${listed(codes)}.`,
    advice: "Their coordinates may have been rounded, or left at 0.",
    part: "controls",
    codes,
  };
}

/** Places far from the rest, and then what is odd about the area of the rest. */
export function positionWarnings(event: TimeOEvent): Warning[] {
  const places = placesOf(event).flatMap(({ code, position }) => (position ? { code, position } : []));
  const isControl = ({ code }: Placed): boolean => code !== event.start.code && code !== event.finish?.code;
  if (places.length < 2 || !places.some(isControl)) return [];
  const far = farPlaces(event, places);
  const rest = places.filter((place) => !far.includes(place));
  // A start and a finish side by side are no area.
  const area = rest.some(isControl) ? areaWarning(event, rest) : undefined;
  const ofTheRest = area ?? sharedSpotsWarning(rest.filter(isControl));
  return [...(far.length > 0 ? [farWarning(far, rest)] : []), ...(ofTheRest ? [ofTheRest] : [])];
}
