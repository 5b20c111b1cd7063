// What one event's results teach the next event on the same map.
import * as z from "zod";
import { runnerOf, type EventMap, type TimeOEvent } from "../../event/event";
import { groundClassNames, usualSpeeds, type GroundClass, type MapGround } from "../../event/ground";
import { limits } from "../../event/limits";
import { isLatLng } from "../../event/places";
import { distance } from "../../geo/distance";
import { positionBetween } from "../../geo/shapeGeometry";
import { areEstimatesFitted } from "./learnedTimes";

const keptSchema = z.object({
  version: z.literal(1),
  /** The name of the event that taught them. */
  event: z.string(),
  runners: z.int().min(0),
  madeUp: z.boolean().optional(),
  /** Milliseconds since 1970. */
  keptAt: z.number(),
  map: z.object({
    name: z.string(),
    /** The hashes of its sheets. */
    content: z.string(),
    style: z.enum(["forest", "sprint", "street"]),
    /** Its middle and the metres from there to a corner, if it is known where on Earth it lies. */
    place: z.object({ lat: z.number(), lng: z.number(), reach: z.number() }).optional(),
  }),
  runner: z.object({
    pace: z.number().positive().max(limits.seconds),
    climb: z.number().min(0).max(1000),
    punch: z.number().min(0).max(limits.seconds),
  }),
  /** Those that are not the usual ones. */
  speeds: z.partialRecord(z.enum(groundClassNames), z.number().positive().max(100)),
});

export type KeptSpeeds = z.infer<typeof keptSchema>;
type MapMarks = KeptSpeeds["map"];

/** Undefined for text that is damaged, or from a newer release. */
export function readKeptSpeeds(text: string): KeptSpeeds | undefined {
  try {
    return keptSchema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

function marksOf({ name, sheets }: EventMap, { style, grid, streets }: MapGround): MapMarks | undefined {
  const corners = (grid ?? streets)?.corners;
  if (!corners) return undefined;
  const middle = positionBetween(corners[0], corners[2], 0.5);
  const place = isLatLng(middle) ? { ...middle, reach: distance(middle, corners[0]) } : undefined;
  return { name, content: sheets.map(({ image }) => image).join(), style, place };
}

/** Of the classes that can be crossed, those whose speed is not the usual one. */
export function changedSpeeds(ground: MapGround): Partial<Record<GroundClass, number>> {
  const usual = usualSpeeds(ground);
  const changed = groundClassNames.filter((name) => ![0, usual[name]].includes(ground.speeds[name]));
  return Object.fromEntries(changed.map((name) => [name, ground.speeds[name]]));
}

/** Undefined unless the event's figures were fitted to its read map. */
export function speedsToKeep(event: TimeOEvent, keptAt: number): KeptSpeeds | undefined {
  const { name, ground, learned } = event;
  const map = event.map && ground && marksOf(event.map, ground);
  if (!map || !learned || !areEstimatesFitted(event)) return undefined;
  const { runners, madeUp, pace } = learned;
  // The field's pace, also where the event has been given that of one runner since.
  const runner = { ...runnerOf(event), pace };
  return { version: 1, event: name, runners, madeUp, keptAt, map, runner, speeds: changedSpeeds(ground) };
}

/** What an edition or an export adds to a name, and names that any map may have. */
const idleWords =
  /^(v|rev|ver|final|new|copy|export|print|dpi|map|karte?|karta|kartta|carte|image|scan|untitled|openstreetmap|streets?|osm|ocd|omap|xmap|kmz|pdf|png|jpe?g|tiff?|webp)$/;

/** "Mill Tarn 2025 v2.ocd" and "mill_tarn-300dpi.png" have the same. */
function stemOf(name: string): string {
  const words =
    name
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.filter((word) => !idleWords.test(word)).join("");
}

/** Of the smaller map's reach: two maps whose middles are further apart show mostly other ground. */
const mostShift = 0.5;
/** Nor is a map the same as one of this many times its reach. */
const mostGrowth = 3;

function isLikelySame(one: MapMarks, other: MapMarks): boolean {
  if (!one.place || !other.place) return stemOf(one.name) !== "" && stemOf(one.name) === stemOf(other.name);
  const [less, more] = [one.place.reach, other.place.reach].sort((first, second) => first - second);
  return distance(one.place, other.place) <= mostShift * less && more <= mostGrowth * less;
}

export interface SpeedsForMap {
  readonly kept: KeptSpeeds;
  /** Else it lies in the same place, or has a like name. */
  readonly isSameFile: boolean;
}

/** The latest for the event's read map. Speeds hold only for a map that is read in the same style. */
export function speedsForMap(
  { map, ground }: Pick<TimeOEvent, "map" | "ground">,
  all: readonly KeptSpeeds[],
): SpeedsForMap | undefined {
  const marks = map && ground && marksOf(map, ground);
  if (!marks) return undefined;
  const latestFirst = all
    .filter((kept) => kept.map.style === marks.style)
    .sort((one, other) => other.keptAt - one.keptAt);
  const sameFile = latestFirst.find((kept) => kept.map.content === marks.content);
  const kept = sameFile ?? latestFirst.find((each) => isLikelySame(each.map, marks));
  return kept && { kept, isSameFile: kept === sameFile };
}

/** The same event if it has them already. What it has closed stays closed. */
export function withKeptSpeeds(event: TimeOEvent, { runner, speeds }: KeptSpeeds): TimeOEvent {
  const { ground } = event;
  if (!ground) return event;
  const changed = Object.entries(speeds).filter(
    ([name, speed]) => ![0, speed].includes(ground.speeds[name as GroundClass]),
  );
  const { pace, climb, punch } = runnerOf(event);
  if (changed.length === 0 && pace === runner.pace && climb === runner.climb && punch === runner.punch)
    return event;
  return {
    ...event,
    runner: { ...event.runner, ...runner },
    ground: { ...ground, speeds: { ...ground.speeds, ...Object.fromEntries(changed) } },
  };
}
