import type { TerrainShape } from "./event";

export type TerrainType = "barred" | "fence" | "slow" | "path";

interface TerrainTraits extends Omit<TerrainShape, "points"> {
  readonly label: string;
}

/** What a setter draws, each with the speed that it begins with. */
export const terrainTypes: Readonly<Record<TerrainType, TerrainTraits>> = {
  barred: { label: "Lake or out of bounds", kind: "area", speed: 0 },
  fence: { label: "Fence", kind: "line", speed: 0 },
  slow: { label: "Slow area", kind: "area", speed: 0.5 },
  path: { label: "Path", kind: "line", speed: 1.3 },
};

export const terrainTypeNames = Object.keys(terrainTypes) as TerrainType[];

export function terrainTypeOf({ kind, speed }: TerrainShape): TerrainType {
  if (kind === "line") return speed === 0 ? "fence" : "path";
  return speed === 0 ? "barred" : "slow";
}

export function shapeOfType(type: TerrainType, points: TerrainShape["points"]): TerrainShape {
  const { kind, speed } = terrainTypes[type];
  return { kind, speed, points };
}

export function shapeLabel(shape: TerrainShape): string {
  if (shape.kind === "area" && shape.speed >= 1) return shape.speed > 1 ? "Fast area" : "Ordinary ground";
  return terrainTypes[terrainTypeOf(shape)].label;
}

export const fewestPoints = (kind: TerrainShape["kind"]): number => (kind === "area" ? 3 : 2);
