import { randomLcg } from "d3-random";
import { createNoise2D } from "simplex-noise";
import { pointsFromCodes } from "../../src/event/edits/pointsFromCodes";
import { emptyEvent, type Control, type Metres, type Place, type TimeOEvent } from "../../src/event/event";
import { distance } from "../../src/geo/distance";

const hour = 3600;
const area = { width: 10_000, height: 7000 };
const hashHouse = { x: 4600, y: 2600 };
const features = [
  "Knoll",
  "Saddle",
  "Spur",
  "Gully",
  "Stream junction",
  "Track bend",
  "Dam",
  "Ruin",
  "Boulder",
];

/** Sites at least 750 m from each other and from the start. */
function scatter(count: number, random: () => number): Metres[] {
  const sites = [hashHouse];
  while (sites.length <= count) {
    const site = { x: Math.round(random() * area.width), y: Math.round(random() * area.height) };
    if (sites.every((other) => distance(site, other) >= 750)) sites.push(site);
  }
  return sites.slice(1);
}

export function rogaine(): TimeOEvent {
  const random = randomLcg(0.6);
  const noise = createNoise2D(random);
  const placeAt = (code: string, position: Metres, description: string): Place => {
    const height = Math.round(320 + 70 * noise(position.x / 4500, position.y / 4500));
    return { code, position, height, description };
  };
  // Remote controls tend to get the higher codes, and so the higher points.
  const controls = scatter(60, random)
    .map((site) => ({ site, remoteness: distance(site, hashHouse) + random() * 5000 }))
    .sort((one, other) => one.remoteness - other.remoteness)
    .map(({ site }, rank): Control => {
      const code = String(20 + Math.floor((rank * 4) / 3));
      const control = { ...placeAt(code, site, features[Math.floor(random() * features.length)]), points: 0 };
      if (rank % 4 !== 3) return control;
      const opens = (1 + Math.floor(random() * 8)) * (hour / 2);
      return { ...control, opens, closes: opens + 1.5 * hour };
    });
  const event: TimeOEvent = {
    ...emptyEvent("Rogaine"),
    rules: { timeLimit: 6 * hour, penaltyPerMinute: 10, cutoff: 6.5 * hour, startClock: "10:00" },
    start: placeAt("S", hashHouse, "Hash house"),
    controls,
    runner: { pace: 780, climb: 8, punch: 60 },
  };
  return pointsFromCodes(event, "tens-down");
}
