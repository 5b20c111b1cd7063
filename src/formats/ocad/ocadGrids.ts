/** OCAD's first id of a run of grids, the EPSG code of that one, and how many follow one another in both. */
const runs: readonly (readonly [id: number, epsg: number, count?: number])[] = [
  [2001, 32601, 60], // UTM north
  [3028, 31257], // Austria, M28
  [3031, 31258], // Austria, M31
  [3034, 31259], // Austria, M34
  [3035, 31254, 2], // Austria, Gauss-Krüger West and Central
  [3038, 31256], // Austria, Gauss-Krüger East
  [4001, 31370], // Belgium, Lambert 72
  [4003, 3812], // Belgium, Lambert 2008
  [5000, 27700], // Great Britain
  [6003, 2393], // Finland, KKJ
  [6005, 3067], // Finland, TM35FIN
  [7009, 2154], // France
  [8002, 31466, 4], // Germany, Gauss-Krüger
  [8006, 25831, 3], // Germany, UTM
  [9001, 29902, 2], // Irish Grid
  [9003, 2157], // Irish Transverse Mercator
  [13002, 3006, 13], // Sweden
  [14001, 21781], // Switzerland, LV03
  [14002, 2056], // Switzerland, LV95
  [15002, 3794], // Slovenia
  [16001, 3003], // Italy, Gauss-Boaga west
  [16007, 25832, 2], // Italy, UTM
  [19000, 2193], // New Zealand
  [20001, 28348, 11], // Australia, GDA94
  [20016, 7849, 8], // Australia, GDA2020
  [21003, 25832, 2], // Denmark
  [26000, 3346], // Lithuania
  [27000, 3301], // Estonia
  [28000, 3059], // Latvia
  [29000, 2100], // Greece
  [31007, 3765], // Croatia
  [33001, 2169], // Luxembourg
  [34000, 29903], // Northern Ireland
  [41004, 28992], // The Netherlands
  [46001, 5514], // Czechia
  [47001, 5514], // Slovakia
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
