import { polygonContains } from "d3-polygon";
import { randomLcg } from "d3-random";
import { createNoise2D } from "simplex-noise";
import { lake, streams, type Point } from "./ground";

const lakeLevel = 42;
const noise = createNoise2D(randomLcg(0.58));
const shore = [...lake.points, lake.points[0]];
const [inflow, outflow, brook] = streams.map((stream) => stream.points);

const hills = [
  { x: 370, y: 880, reach: 310, rise: 36 },
  { x: 930, y: 860, reach: 190, rise: 20 },
  { x: 1280, y: 1530, reach: 270, rise: 26 },
  { x: 1990, y: 1270, reach: 340, rise: 40 },
  { x: 1780, y: 470, reach: 220, rise: 19 },
  { x: 560, y: 40, reach: 230, rise: 17 },
  { x: 2200, y: 60, reach: 260, rise: 15 },
  { x: 80, y: 1500, reach: 280, rise: 16 },
];

function distanceToLine([x, y]: Point, line: Point[]): number {
  const distances = line.slice(1).map(([toX, toY], index) => {
    const [fromX, fromY] = line[index];
    const [east, north] = [toX - fromX, toY - fromY];
    const along = Math.min(
      1,
      Math.max(0, ((x - fromX) * east + (y - fromY) * north) / (east ** 2 + north ** 2)),
    );
    return Math.hypot(x - fromX - along * east, y - fromY - along * north);
  });
  return Math.min(...distances);
}

/** From 0 at no distance towards 1 well beyond `reach`. */
const fadeIn = (distance: number, reach: number): number => 1 - Math.exp(-((distance / reach) ** 1.5));

/** Spurs and re-entrants, with a grain from north-west to south-east, and small wrinkles on top. */
function roughness([x, y]: Point): number {
  const [along, across] = [(x - y) / Math.SQRT2, (x + y) / Math.SQRT2];
  return (
    6.5 * noise(along / 620, across / 380) +
    3.6 * noise(x / 210 + 9, y / 210) +
    1.1 * noise(x / 85, y / 85 + 9)
  );
}

/** Metres above the sea on the club night's ground. The land rises from the water, which runs downhill. */
export function heightAt(point: Point): number {
  if (polygonContains(lake.points, point)) return lakeLevel;
  const [x, y] = point;
  const valleyFloor = lakeLevel + 0.02 * Math.max(0, 1050 - x) - 0.016 * Math.max(0, x - 1650);
  const toWater = Math.min(...[shore, inflow, outflow].map((line) => distanceToLine(point, line)));
  const upland = hills.reduce(
    (height, hill) =>
      height + hill.rise * Math.exp(-((Math.hypot(x - hill.x, y - hill.y) / hill.reach) ** 2)),
    10 + y / 140,
  );
  const gully = 0.72 + 0.28 * fadeIn(distanceToLine(point, brook), 70);
  const farmland = 1 - 0.75 * Math.exp(-((Math.hypot((x - 1100) / 1.6, y - 250) / 300) ** 2));
  return valleyFloor + fadeIn(toWater, 130) * gully * (upland + farmland * roughness(point));
}
