export const limits = {
  controls: 500,
  seconds: 7 * 24 * 3600,
  points: 100_000,
  /** On one control. */
  windows: 20,
  /** Of the event, and of each course. */
  groups: 250,
  courses: 30,
  /** These two are counted over the event and all its courses, so that it always fits a file. */
  windowsInAll: 50_000,
  groupMembers: 50_000,
  fieldRunners: 8,
  fastestFactor: 0.1,
  slowestFactor: 10,
  gridMetres: 100_000_000,
  heightMetres: 10_000,
  courseFileBytes: 20 * 1024 * 1024,
  mapBytes: 100 * 1024 * 1024,
  mapPixels: 100_000_000,
  mapSheets: 1000,
  terrainPoints: 50_000,
  heightCells: 1_000_000,
  groundCells: 16_000_000,
  /** Of the packed cells. The rest of the limit on a file is left for heights, terrain and legs. */
  groundLetters: 10_000_000,
  groundSymbols: 5000,
  learnedLegs: 100_000,
  resultRunners: 10_000,
  resultPunches: 200_000,
  /** As the event's file has them. With the largest ground, they still leave room for the rest. */
  resultBytes: 6 * 1024 * 1024,
  /** Of all runners' tracks together. */
  trackPoints: 100_000,
  /** Of an OpenStreetMap file: its nodes, and the points of its ways. */
  streetPoints: 2_000_000,
  /** The longer side of its area. */
  streetMetres: 50_000,
  /** Its ways, barriers and outlines, end to end. */
  streetLineMetres: 30_000_000,
  vectorObjects: 500_000,
  vectorPoints: 10_000_000,
  vectorSymbols: 5000,
  vectorColours: 10_000,
  /** From the paper's origin. OCAD's own figures end at 84 m, and Mapper's at 2 km. */
  paperMillimetres: 2_200_000,
} as const;

/** A limit or a count as a refusal words it: 50,000. */
export const grouped = (count: number): string => count.toLocaleString("en-US");
