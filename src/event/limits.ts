export const limits = {
  controls: 500,
  seconds: 7 * 24 * 3600,
  points: 100_000,
  fieldRunners: 8,
  fastestFactor: 0.1,
  slowestFactor: 10,
  gridMetres: 100_000_000,
  heightMetres: 10_000,
  courseFileBytes: 20 * 1024 * 1024,
  mapSheets: 1000,
  terrainPoints: 50_000,
  heightCells: 1_000_000,
} as const;
