import { grouped, limits } from "./limits";

/** The most members that the lists at a path of the event format may have together. A star is any member. */
export interface ListLimit {
  readonly path: string;
  readonly most: number;
  readonly refusal: (count: number) => string;
}

function limit(path: string, most: number, noun: string, owner = "An event"): ListLimit {
  const refusal = (count: number): string =>
    `${owner} can have at most ${grouped(most)} ${noun}, not ${grouped(count)}.`;
  return { path, most, refusal };
}

const mostLegs = (limits.controls + 2) ** 2;

export const terrainPointsLimit = limit(
  "terrain.*.points",
  limits.terrainPoints,
  "points in all",
  "The terrain",
);
export const tiersLimit = limit("rules.penaltyTiers", 1000, "penalty tiers");
export const heightRowsLimit = limit("heights.rows", 100_000, "rows of heights");
export const resultsLimits = {
  runners: limit("results.runners", limits.resultRunners, "runners", "Results"),
  punches: limit("results.runners.*.punches", limits.resultPunches, "punches", "Results"),
  track: limit("results.runners.*.track", limits.trackPoints, "points of tracks", "Results"),
};

export const scoringLimits = {
  groups: limit("groups", limits.groups, "groups"),
  courses: limit("courses", limits.courses, "courses"),
  windows: limit("controls.*.windows", limits.windowsInAll, "windows in all"),
  members: limit("groups.*.controls", limits.groupMembers, "members of groups in all"),
};

/** In version 1 these lists are unknown fields, which may be of any size. */
export const version2ListLimits: readonly ListLimit[] = [
  ...Object.values(scoringLimits),
  { ...scoringLimits.windows, path: "courses.*.controls.*.windows" },
  { ...scoringLimits.members, path: "courses.*.groups.*.controls" },
  limit("courses.*.controls", limits.courses * limits.controls, "controls in all", "The courses"),
  limit("courses.*.groups", limits.courses * limits.groups, "groups in all", "The courses"),
  limit(
    "courses.*.rules.penaltyTiers",
    limits.courses * tiersLimit.most,
    "penalty tiers in all",
    "The courses",
  ),
];

/** What is counted in an event's text before it is parsed. */
export const listLimits: readonly ListLimit[] = [
  limit("controls", limits.controls, "controls"),
  terrainPointsLimit,
  limit("terrain", limits.terrainPoints / 2, "shapes", "The terrain"),
  limit("legs", mostLegs, "legs"),
  limit("legs.*", mostLegs, "legs"),
  limit("movedLegs", mostLegs, "moved legs"),
  limit("movedLegs.*", mostLegs, "moved legs"),
  limit("learned.legs", limits.learnedLegs, "learned legs"),
  limit("learned.places", limits.controls + 2, "learned places"),
  ...Object.values(resultsLimits),
  tiersLimit,
  limit("field", limits.fieldRunners, "runners", "The field"),
  heightRowsLimit,
  limit("map.sheets", limits.mapSheets, "pictures", "The map"),
  limit("map.sheets.*.corners", 4 * limits.mapSheets, "corners in all", "The map"),
];
