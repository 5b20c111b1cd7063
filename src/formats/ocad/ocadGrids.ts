/** OCAD's first id of a run of grids, the EPSG code of that one, and how many follow one another in both. */
const runs: readonly (readonly [id: number, epsg: number, count?: number])[] = [
  [2001, 32601, 60], // UTM north
  [5000, 27700], // Great Britain
  [6005, 3067], // Finland
  [7009, 2154], // France
  [8002, 31466, 4], // Germany, Gauss-Krüger
  [8007, 25832, 2], // Germany, UTM
  [9003, 2157], // Ireland
  [13002, 3006, 13], // Sweden
  [14001, 21781], // Switzerland, LV03
  [14002, 2056], // Switzerland, LV95
  [19000, 2193], // New Zealand
  [20001, 28348, 11], // Australia, GDA94
  [20016, 7849, 8], // Australia, GDA2020
  [26000, 3346], // Lithuania
  [27000, 3301], // Estonia
  [28000, 3059], // Latvia
  [41004, 28992], // The Netherlands
  [46001, 5514], // Czechia and Slovakia
  [48001, 2180], // Poland
  [49000, 23700], // Hungary
  [63001, 25828, 11], // ETRS89 UTM
];

/** Undefined for 1000, which means no grid, and for the ids that are not known here. */
export function epsgOfGrid(id: number): number | undefined {
  // The southern zones of UTM are the northern ones, negated.
  if (id <= -2001 && id >= -2060) return 32700 - id - 2000;
  const run = runs.find(([first, , count = 1]) => id >= first && id < first + count);
  return run && Number.isInteger(id) ? run[1] + id - run[0] : undefined;
}
