// What OpenStreetMap's tags mean to a runner.
import type { Level } from "../../event/streetNetwork";
import type { StreetKind } from "./streetKinds";

// prettier-ignore
const keys = [
  "access", "amenity", "area", "barrier", "bridge", "building", "covered", "entrance", "foot", "highway", "indoor",
  "landuse", "layer", "leisure", "location", "locked", "motorroad", "natural", "parking", "place", "railway",
  "sidewalk", "sidewalk:both", "sidewalk:left", "sidewalk:right", "tunnel", "type", "waterway",
] as const;

/** The keys that are looked at. No others are kept. */
export const telling: ReadonlySet<string> = new Set(keys);

export type Tags = Partial<Record<(typeof keys)[number], string>>;

type KindsByValue = ReadonlyMap<string | undefined, StreetKind>;

/** From each kind's values, parted by spaces. */
const byValue = (values: Partial<Record<StreetKind, string>>): KindsByValue =>
  new Map(
    Object.entries(values).flatMap(([kind, list]) =>
      list.split(" ").map((value) => [value, kind as StreetKind]),
    ),
  );

const highways = byValue({
  motorway: "motorway motorway_link",
  trunkRoad: "trunk trunk_link",
  mainRoad: "primary primary_link secondary secondary_link tertiary tertiary_link",
  street: "unclassified residential living_street road",
  serviceRoad: "service",
  pedestrianStreet: "pedestrian",
  footway: "footway cycleway platform",
  track: "track",
  path: "path bridleway",
  steps: "steps",
  roadWithoutWalkers: "busway bus_guideway raceway",
  roadworks: "construction",
});

const barriers = byValue({
  wall: "wall city_wall retaining_wall",
  fence: "fence guard_rail handrail railing wire_fence",
  hedge: "hedge",
});
const railways = byValue({ railway: "rail light_rail narrow_gauge subway funicular preserved" });
const waterways = byValue({ river: "river canal", stream: "stream ditch drain" });
const naturalLines = byValue({ cliff: "cliff", shore: "coastline" });

/** The first key that says something decides. */
const areas: readonly (readonly [keyof Tags, KindsByValue])[] = [
  ["waterway", byValue({ water: "riverbank dock" })],
  ["natural", byValue({ water: "water" })],
  [
    "leisure",
    byValue({
      water: "swimming_pool",
      park: "park playground common dog_park recreation_ground",
      pitch: "pitch",
      closedLand: "golf_course garden",
    }),
  ],
  ["amenity", byValue({ carPark: "parking", cemetery: "grave_yard", square: "marketplace" })],
  [
    "natural",
    byValue({ wood: "wood", scrub: "scrub", wetland: "wetland", heath: "heath grassland sand beach" }),
  ],
  [
    "landuse",
    byValue({
      water: "reservoir basin",
      park: "recreation_ground village_green",
      grass: "grass meadow",
      wood: "forest",
      farmland: "farmland orchard vineyard allotments plant_nursery flowerbed",
      cemetery: "cemetery",
      closedLand: "military railway construction quarry landfill",
      builtUp: "residential industrial commercial retail farmyard garages",
    }),
  ],
  ["amenity", byValue({ builtUp: "school kindergarten prison" })],
  ["place", byValue({ square: "square" })],
];

const isAmong = (value: string | undefined, ...values: string[]): boolean => values.includes(value ?? "");
const isSet = (value: string | undefined): boolean => value !== undefined && value !== "no";

const welcomesWalkers = ({ foot }: Tags): boolean =>
  isAmong(foot, "yes", "designated", "permissive", "official", "destination");

const isPrivate = (tags: Tags): boolean =>
  tags.foot === "private" || (isAmong(tags.access, "no", "private", "military") && !welcomesWalkers(tags));

const hasPavement = (tags: Tags): boolean =>
  [tags.sidewalk, tags["sidewalk:both"], tags["sidewalk:left"], tags["sidewalk:right"]].some((value) =>
    isAmong(value, "yes", "both", "left", "right"),
  );

export function levelOf({ bridge, tunnel, covered, indoor, location }: Tags): Level {
  if (isSet(bridge)) return "bridge";
  if (tunnel === "building_passage") return "covered";
  if (isSet(tunnel) || location === "underground") return "tunnel";
  return isSet(covered) || isSet(indoor) ? "covered" : "ground";
}

export function wayKindOf(tags: Tags): StreetKind | undefined {
  const kind = highways.get(tags.highway);
  if (!kind || kind === "roadworks") return kind;
  const isNarrow = isAmong(kind, "footway", "track", "path", "steps");
  if (!welcomesWalkers(tags) && (kind === "motorway" || tags.motorroad === "yes")) return "motorway";
  if (isAmong(tags.foot, "no", "use_sidepath")) return isNarrow ? "pathWithoutWalkers" : "roadWithoutWalkers";
  if (isPrivate(tags)) return isNarrow ? "privatePath" : "privateRoad";
  if (kind === "trunkRoad" && hasPavement(tags)) return "mainRoad";
  const isForTraffic = isAmong(kind, "motorway", "trunkRoad", "roadWithoutWalkers");
  return isForTraffic && welcomesWalkers(tags) ? "mainRoad" : kind;
}

/** Of a line that is in the way of whoever crosses open ground. */
export const barrierKindOf = ({ barrier, railway, waterway, natural }: Tags): StreetKind | undefined =>
  barriers.get(barrier) ?? railways.get(railway) ?? waterways.get(waterway) ?? naturalLines.get(natural);

/** Of a closed way or a multipolygon. What is under or above the ground is none. */
export function areaKindOf(tags: Tags): StreetKind | undefined {
  const level = levelOf(tags);
  if (level === "tunnel" || tags.area === "no") return undefined;
  if (isSet(tags.building)) return isAmong(tags.building, "roof", "carport") ? "canopy" : "building";
  const isSquare =
    isAmong(tags.highway, "pedestrian", "footway") && (tags.area === "yes" || isSet(tags.type));
  let kind: StreetKind | undefined = isSquare ? "square" : undefined;
  for (const [key, kinds] of areas) kind ??= kinds.get(tags[key]);
  if (tags.leisure === "garden" && isAmong(tags.access, "yes", "public", "permissive")) kind = "park";
  if (!kind || kind === "water") return kind;
  const isPaved = kind === "square" || kind === "carPark";
  const isOnAnotherLevel =
    (isPaved && Number(tags.layer ?? 0) !== 0) ||
    isAmong(tags.parking, "underground", "multi-storey", "rooftop");
  if (level === "bridge" || isSet(tags.indoor) || isOnAnotherLevel) return undefined;
  const isClosed = isPrivate(tags) || tags.foot === "no";
  return isClosed && kind !== "builtUp" ? "closedLand" : kind;
}

/** Of a node. Bollards and the like stop only vehicles, whatever their access. */
export function gateKindOf(tags: Tags): StreetKind | undefined {
  const { barrier, entrance, foot, locked } = tags;
  if (!isSet(barrier) && !isSet(entrance)) return undefined;
  if (isAmong(foot, "no", "private")) return "lockedGate";
  if (isAmong(barrier, "bollard", "block", "kerb", "cycle_barrier", "height_restrictor")) return "gate";
  const isShut = isPrivate(tags) || locked === "yes" || barriers.has(barrier);
  return isShut && !welcomesWalkers(tags) ? "lockedGate" : "gate";
}
