import { olderDatums, type Datum } from "./datums";

/** A coordinate system that maps come in. The figures are those of the EPSG register. */
export interface Grid {
  readonly epsg: number;
  readonly name: string;
  readonly proj: string;
  /** Undefined for one within two metres of WGS 84. */
  readonly datum?: Datum;
  /** Where it is used, in degrees: west, south, east, north. */
  readonly area: readonly [number, number, number, number];
}

const mercator = (lat: number, lng: number, scale: number, east: number, north: number): string =>
  `+proj=tmerc +lat_0=${lat} +lon_0=${lng} +k=${scale} +x_0=${east} +y_0=${north}`;
const conic = (
  lat: number,
  lng: number,
  first: number,
  second: number,
  east: number,
  north: number,
): string =>
  `+proj=lcc +lat_0=${lat} +lon_0=${lng} +lat_1=${first} +lat_2=${second} +x_0=${east} +y_0=${north}`;
const swiss = "+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1";

const run = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

type Row = readonly [number, string, string, keyof typeof olderDatums | "modern", Grid["area"]];

// prettier-ignore
const national: readonly Row[] = [
  [27700, "British National Grid", mercator(49, -2, 0.9996012717, 400_000, -100_000), "britain", [-9, 49.7, 2, 61]],
  [2157, "Irish Transverse Mercator", mercator(53.5, -8, 0.99982, 600_000, 750_000), "modern", [-10.6, 51.3, -5.3, 55.5]],
  [29903, "Irish Grid", mercator(53.5, -8, 1.000035, 200_000, 250_000), "ireland", [-10.6, 51.3, -5.3, 55.5]],
  [3006, "Sweden, SWEREF 99 TM", "+proj=utm +zone=33", "modern", [10, 54.9, 24.2, 69.1]],
  [3021, "Sweden, RT 90", mercator(0, 15.8082777777778, 1, 1_500_000, 0), "sweden", [10, 54.9, 24.2, 69.1]],
  [3067, "Finland, TM35FIN", "+proj=utm +zone=35", "modern", [19, 58.8, 31.6, 70.1]],
  [2393, "Finland, KKJ uniform grid", mercator(0, 27, 1, 3_500_000, 0), "finland", [19, 58.8, 31.6, 70.1]],
  [25833, "Norway, UTM zone 33", "+proj=utm +zone=33", "modern", [4, 57.9, 31.2, 71.3]],
  [2056, "Switzerland, LV95", `${swiss} +x_0=2600000 +y_0=1200000`, "switzerland", [5.9, 45.8, 10.5, 47.9]],
  [21781, "Switzerland, LV03", `${swiss} +x_0=600000 +y_0=200000`, "switzerland", [5.9, 45.8, 10.5, 47.9]],
  [2154, "France, Lambert-93", conic(46.5, 3, 49, 44, 700_000, 6_600_000), "modern", [-5.2, 41.1, 10.4, 51.6]],
  [28992, "Netherlands, RD", "+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000", "netherlands", [3.2, 50.7, 7.3, 53.7]],
  [31370, "Belgium, Lambert 72", conic(90, 4.36748666666667, 51.1666672333333, 49.8333339, 150_000.013, 5_400_088.438), "belgium", [2.5, 49.5, 6.4, 51.6]],
  [3812, "Belgium, Lambert 2008", conic(50.797815, 4.35921583333333, 49.8333333333333, 51.1666666666667, 649_328, 665_262), "modern", [2.5, 49.5, 6.4, 51.6]],
  ...[2, 3, 4, 5].map((zone): Row =>
    [31464 + zone, `Germany, Gauss-Krüger zone ${zone}`, mercator(0, 3 * zone, 1, zone * 1e6 + 500_000, 0), "germany", [3 * zone - 2, 47.2, 3 * zone + 2, 55.1]]),
  [31287, "Austria, Lambert", conic(47.5, 40 / 3, 49, 46, 400_000, 400_000), "austria", [9.5, 46.4, 17.2, 49.1]],
  ...["West", "Central", "East"].map((strip, index): Row =>
    [31254 + index, `Austria, Gauss-Krüger ${strip}`, mercator(0, 31 / 3 + 3 * index, 1, 0, -5e6), "austria", [8.8 + 3 * index, 46.4, 11.9 + 3 * index, 49.1]]),
  [5514, "Czechia and Slovakia, S-JTSK", "+proj=krovak +lat_0=49.5 +lon_0=24.8333333333333 +alpha=30.2881397527778 +k=0.9999", "czechia", [12, 47.7, 22.6, 51.1]],
  [2180, "Poland, CS92", mercator(0, 19, 0.9993, 500_000, -5_300_000), "modern", [14.1, 49, 24.2, 56]],
  [23700, "Hungary, EOV", "+proj=somerc +lat_0=47.1443937222222 +lon_0=19.0485717777778 +k_0=0.99993 +x_0=650000 +y_0=200000", "hungary", [16.1, 45.7, 22.9, 48.6]],
  [3301, "Estonia, L-EST97", conic(57.5175539305556, 24, 59.3333333333333, 58, 500_000, 6_375_000), "modern", [20.3, 57.5, 28.2, 60]],
  [3059, "Latvia, LKS-92", mercator(0, 24, 0.9996, 500_000, -6e6), "modern", [19, 55.6, 28.3, 58.1]],
  [3346, "Lithuania, LKS94", mercator(0, 24, 0.9998, 500_000, 0), "modern", [19, 53.8, 26.9, 56.5]],
  [3794, "Slovenia, D96/TM", mercator(0, 15, 0.9999, 500_000, -5e6), "modern", [13.3, 45.4, 16.7, 46.9]],
  [3765, "Croatia, HTRS96/TM", mercator(0, 16.5, 0.9999, 500_000, 0), "modern", [13.4, 42.3, 19.5, 46.6]],
  [3763, "Portugal, TM06", mercator(39.6682583333333, -8.13310833333333, 1, 0, 0), "modern", [-9.6, 36.9, -6.1, 42.2]],
  [2193, "New Zealand, NZTM2000", mercator(0, 173, 0.9996, 1_600_000, 1e7), "modern", [166.3, -47.4, 178.7, -34.1]],
  [2326, "Hong Kong 1980 Grid", mercator(22.3121333333333, 114.178555555556, 1, 836_694.05, 819_069.8), "hongKong", [113.7, 22.1, 114.6, 22.6]],
];

/** Their figures are much like those of other grids, so they serve only where a file or the user names them. */
// prettier-ignore
const namedOnly: readonly Row[] = [
  [2100, "Greek Grid", mercator(0, 24, 0.9996, 500_000, 0), "greece", [19.5, 34.8, 28.3, 41.8]],
  [2169, "Luxembourg, LUREF", mercator(49.8333333333333, 6.16666666666667, 1, 80_000, 100_000), "luxembourg", [5.7, 49.4, 6.6, 50.2]],
  [2039, "Israeli TM Grid", mercator(31.7343936111111, 35.2045169444444, 1.0000067, 219_529.584, 626_907.39), "israel", [34.1, 29.4, 35.7, 33.3]],
  [3003, "Italy, Gauss-Boaga west", mercator(0, 9, 0.9996, 1_500_000, 0), "italy", [5.9, 36.5, 12, 47.1]],
  [3004, "Italy, Gauss-Boaga east", mercator(0, 15, 0.9996, 2_520_000, 0), "italy", [12, 34.7, 19, 47.1]],
  ...[12, 13.5, 15, 16.5, 18, 14.25, 15.75, 17.25, 18.75, 20.25, 21.75, 23.25].map((lng, index): Row =>
    [3007 + index, `Sweden, SWEREF 99 ${Math.floor(lng)} ${String(60 * (lng % 1)).padStart(2, "0")}`, mercator(0, lng, 1, 150_000, 0), "modern", [lng - 2, 54.9, lng + 2, 69.1]]),
  ...run(19, 31).map((lng): Row =>
    [3854 + lng, `Finland, GK${lng}FIN`, mercator(0, lng, 1, lng * 1e6 + 500_000, 0), "modern", [lng - 1, 58.8, lng + 1, 70.1]]),
  ...run(5, 30).map((zone): Row =>
    [5100 + zone, `Norway, NTM zone ${zone}`, mercator(58, zone + 0.5, 1, 100_000, 1e6), "modern", [zone - 1, 57.9, zone + 2, 71.3]]),
  ...run(5, 8).map((zone): Row =>
    [2171 + zone, `Poland, CS2000 zone ${zone}`, mercator(0, 3 * zone, 0.999923, zone * 1e6 + 500_000, 0), "modern", [3 * zone - 2, 49, 3 * zone + 2, 56]]),
  ...run(42, 50).map((lat): Row =>
    [3900 + lat, `France, CC${lat}`, conic(lat, 3, lat - 0.75, lat + 0.75, 1_700_000, (lat - 41) * 1e6 + 200_000), "modern", [-5.2, lat - 1, 10.4, lat + 1.2]]),
  ...run(0, 2).map((strip): Row =>
    [31257 + strip, `Austria, Gauss-Krüger M${28 + 3 * strip}`, mercator(0, 31 / 3 + 3 * strip, 1, 150_000 + 300_000 * strip, -5e6), "austria", [8.8 + 3 * strip, 46.4, 11.9 + 3 * strip, 49.1]]),
  [27200, "New Zealand Map Grid", "+proj=nzmg +lat_0=-41 +lon_0=173 +x_0=2510000 +y_0=6023150", "newZealand", [166.3, -47.4, 178.7, -34.1]],
  ...Array.from({ length: 11 }, (_, index): Row =>
    [23028 + index, `ED50, UTM zone ${28 + index}`, `+proj=utm +zone=${28 + index}`, "europe", [6 * index - 18, 25, 6 * index - 12, 84]]),
];

function gridFrom([epsg, name, proj, datumName, area]: Row): Grid {
  const datum = datumName === "modern" ? undefined : olderDatums[datumName];
  return { epsg, name, proj: `${proj} ${datum?.proj ?? "+ellps=GRS80"}`, datum, area };
}

function utmZone(zone: number, isSouth: boolean): Grid {
  return {
    epsg: (isSouth ? 32700 : 32600) + zone,
    name: `UTM zone ${zone} ${isSouth ? "south" : "north"}`,
    proj: `+proj=utm +zone=${zone} ${isSouth ? "+south " : ""}+datum=WGS84`,
    // Countries carry a zone on past its edges.
    area: [6 * zone - 190, isSouth ? -80 : 0, 6 * zone - 176, isSouth ? 0 : 84],
  };
}

export const webMercator: Grid = {
  epsg: 3857,
  name: "Web Mercator",
  proj: "EPSG:3857",
  area: [-180, -85, 180, 85],
};
export const degrees: Grid = {
  epsg: 4326,
  name: "Latitude and longitude",
  proj: "EPSG:4326",
  area: [-180, -90, 180, 90],
};

/** The systems that are tried on metres of unknown origin, the more particular first. */
export const grids: readonly Grid[] = [
  ...national.map(gridFrom),
  webMercator,
  ...[false, true].flatMap((isSouth) =>
    Array.from({ length: 60 }, (_, index) => utmZone(index + 1, isSouth)),
  ),
];

const known: readonly Grid[] = [
  ...grids,
  ...namedOnly.map(gridFrom),
  degrees,
  ...Object.values(olderDatums).map((datum) => ({
    ...degrees,
    epsg: datum.epsg,
    proj: `+proj=longlat ${datum.proj}`,
    datum,
  })),
];

/** Runs of codes, first to last, whose datum lies within two metres of that of the code which follows. */
const twins = [
  [25828, 25838, 32628], // ETRS89 / UTM
  [3040, 3049, 32628],
  [6707, 6709, 32632], // RDN2008 / UTM
  [7791, 7793, 32632],
  [26901, 26923, 32601], // NAD83 / UTM
  [28348, 28358, 32748], // GDA94 / MGA
  [7846, 7859, 32746], // GDA2020 / MGA
  [31977, 31985, 32717], // SIRGAS 2000 / UTM
  ...[4258, 4269, 4283, 4167, 7844].map((code) => [code, code, degrees.epsg]),
  ...[3785, 900913, 102100].map((code) => [code, code, webMercator.epsg]),
  [29902, 29902, 29903],
];

export function findGrid(epsg: number): Grid | undefined {
  const twin = twins.find(([first, last]) => epsg >= first && epsg <= last);
  const code = twin ? twin[2] + epsg - twin[0] : epsg;
  return known.find((grid) => grid.epsg === code);
}

/** The grid with this code and, where one country carries it further than others, that country's. */
export function gridsCoded(epsg: number): Grid[] {
  const grid = findGrid(epsg);
  return grid ? [grid, ...known.filter((other) => other !== grid && other.epsg === epsg)] : [];
}
