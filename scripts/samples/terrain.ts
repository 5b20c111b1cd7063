import type { TerrainShape } from "../../src/event/event";
import { ground, type GroundShape } from "./ground";

/** Open land and streams are run like open forest. */
const going: Partial<Record<GroundShape["kind"], Omit<TerrainShape, "points">>> = {
  "slow-forest": { kind: "area", speed: 0.75 },
  thicket: { kind: "area", speed: 0.4 },
  marsh: { kind: "area", speed: 0.5 },
  lake: { kind: "area", speed: 0 },
  path: { kind: "line", speed: 1.3 },
  track: { kind: "line", speed: 1.4 },
  road: { kind: "line", speed: 1.5 },
  fence: { kind: "line", speed: 0 },
};

/** The club night's ground as terrain. */
export const terrain: TerrainShape[] = ground.flatMap(({ kind, points }) =>
  going[kind] ? { ...going[kind], points: points.map(([x, y]) => ({ x, y })) } : [],
);
