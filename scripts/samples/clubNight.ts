import { emptyEvent, type Control, type Place, type TimeOEvent } from "../../src/event/event";
import { mapSize } from "./ground";
import { heightAt } from "./heightAt";
import { terrain } from "./terrain";

/** Windows are in minutes. */
export type Site = [
  x: number,
  y: number,
  description: string,
  points: number,
  opens?: number,
  closes?: number,
];

const sites: Site[] = [
  [900, 560, "Small depression", 10],
  [660, 780, "Path bend", 20, 0, 15],
  [500, 400, "Pit", 20],
  [250, 700, "Boulder, north side", 30, 30, 45],
  [130, 1180, "Knoll", 40],
  [480, 1080, "Track and path junction", 30, 20, 25],
  [380, 1470, "Small depression", 50, 35, 50],
  [1365, 1062, "Lake, north shore", 50, 50, 60],
  [740, 1150, "Thicket, north side", 20],
  [940, 1180, "Path and stream crossing", 30, 20, 30],
  [640, 1610, "Boulder, east side", 30],
  [1130, 1400, "Track and path junction", 40, 20, 30],
  [1400, 1560, "South-western boulder", 30],
  [1340, 1270, "Knoll", 20],
  [1610, 1200, "Path and stream crossing", 40, 30, 40],
  [1880, 1610, "Pit", 30, 0, 20],
  [2120, 1380, "North-western boulder", 40],
  [1810, 1084, "Crag, at the foot", 30],
  [2180, 1060, "Clearing", 30, 10, 25],
  [1900, 880, "Boulder, west side", 20],
  [2200, 720, "Pit", 50, 35, 50],
  [2020, 450, "North-western boulder", 30],
  [1720, 770, "Path and stream crossing", 30, 45, 55],
  [1460, 458, "Fence corner, outside", 20, 50],
  [1290, 730, "Path bend", 10],
];

export function placeAt(code: string, x: number, y: number, description: string): Place {
  return { code, position: { x, y }, height: Math.round(heightAt([x, y])), description };
}

export function controlAt([x, y, description, points, opens, closes]: Site, index: number): Control {
  return {
    ...placeAt(String(31 + index), x, y, description),
    points,
    opens: opens ? opens * 60 : undefined,
    closes: closes ? closes * 60 : undefined,
  };
}

export function clubNight(): TimeOEvent {
  const { width, height } = mapSize;
  const corners = [
    { x: 0, y: height },
    { x: width, y: height },
    { x: width, y: 0 },
    { x: 0, y: 0 },
  ] as const;
  return {
    ...emptyEvent("Club night"),
    rules: { timeLimit: 3600, penaltyPerMinute: 10, startClock: "18:30" },
    start: placeAt("S", 1110, 460, "Track, north of the farm"),
    controls: sites.map(controlAt),
    runner: { pace: 450, climb: 8, punch: 10 },
    terrain,
    map: { name: "Mill Tarn", sheets: [{ image: "sample:club-night", corners }] },
  };
}
