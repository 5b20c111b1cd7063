import { expect } from "vitest";
import { pointFlags } from "../../../src/formats/vector/vectorMap";
import { colourNumber, ocadFile, type Ocad } from "../../support/ocadFile";

// prettier-ignore
export const square = (x, y, side) => [[x, y + side], [x + side, y + side], [x + side, y], [x, y]];
// prettier-ignore
export const tag = [{ kind: "line", width: 0.1, points: [[0, 0], [0.3, 0.3]] }] as const;
const dot = [{ kind: "dot", diameter: 0.4 }] as const;

/** One of each kind of symbol and object. */
// prettier-ignore
export const clubMap: Ocad = {
  scale: 10_000,
  grid: { x: 500_000, y: 6_000_000, angle: 2.5, id: 2032 },
  symbols: [
    { code: "526.1", name: "Building", colour: "grey" },
    { code: "524", name: "High fence", width: 0.2, figures: [tag, dot, tag, dot, tag], fields: { 10: 250, 12: 125, 22: 2, 24: 60 } },
    { code: "206", name: "Boulder", radius: 0.2 },
    { code: "412", name: "Orchard", colour: "yellow", figures: [dot], fields: { 6: 2, 8: 10, 10: 10, 12: 50, 20: 2, 22: 80, 24: 60 } },
    { code: "503", name: "Road", width: 0, fields: { 26: 3, 28: 1, 30: 14, 32: 10, 34: 10, 36: 30, 38: 10, 40: 10, 42: 200, 44: 25 } },
    { code: "900", name: "Title", type: "text" },
    { code: "901", name: "River name", type: "lineText", colour: "blue" },
    { code: "902", name: "Punch boxes", type: "rectangle", width: 0.3, fields: { 4: 100, 6: 1, 8: 1000, 10: 1000 } },
  ],
  objects: [
    { code: "526.1", points: square(10, 10, 20), holes: [square(15, 15, 5)] },
    { code: "524", points: [[0, 0], [5, 0, 1], [10, 5, 2], [10, 10, 0, 1], [20, 10]] },
    { code: "206", points: [[-12.34, 56.78]], angle: 90 },
    { code: "412", points: square(40, 0, 10), angle: 30 },
    { code: "503", points: [[0, 40], [20, 40, 4], [40, 40]] },
    { code: "900", points: [[5, -5], ...square(5, -9, 4)], text: "Skogen\r\nÅs" },
    { code: "901", points: [[0, 50], [30, 55]], text: "Å" },
    { code: "902", points: square(60, 0, 20) },
    { code: -2, type: "area", points: square(0, 60, 5), look: { colour: colourNumber("blue") } },
  ],
};

const places = [
  ["701", 0, 0, "S1", "Ys"],
  ["703", 30, 40, "31", "Yc\tc0.208\td2.004\tg11.143\ts1,5\ttBoulder"],
  ["703", -12.5, -20, "32", "Yc"],
  ["703", 99, 99, "31", "Yc", 3],
  ["703", 30, 40, "33", "Yc", 2],
  ["720", 5, 5, "B1", "Yd"],
  ["706", 10, 0, "M1", "Yf"],
] as const;

/** A course project, whose places' fields are where its version keeps them. */
export function clubProject({ version = 2018, strings = [], ...rest }: Partial<Ocad> = {}) {
  const settings = places.map(([, , , code, fields], index) => [1, `${code}\t${fields}`, index + 1] as const);
  return ocadFile({
    version,
    isProject: true,
    scale: 10_000,
    symbols: ["701", "703", "706", "720"].map((code) => ({ code, radius: 3 })),
    objects: places.map(([code, x, y, name, fields, status]) => ({
      code,
      points: [
        [x, y, 4, 1],
        [1, 2],
      ],
      fields: `10${name}\t${fields}\ta${name}`,
      status,
    })),
    strings: [
      ...(version < 12 ? settings : []),
      [2, "Lång\tsS1\tc31\tc32\tc31\tfM1"],
      [2, "Kort\tsS1\tc32\tfM1"],
      [-1, "Deleted\tsS1\tc31\tfM1"],
      ...strings,
    ],
    ...rest,
  });
}

function faultsIn(value, map): string[] {
  if (typeof value === "number") return Number.isFinite(value) ? [] : ["a number that is not finite"];
  if (typeof value !== "object" || value === null) return [];
  const faults = Object.values(value).flatMap((inner) => faultsIn(inner, map));
  if (value.colour !== undefined && !map.colours[value.colour]) faults.push("an unknown colour");
  if (value.symbol !== undefined && !map.symbols[value.symbol]) faults.push("an unknown symbol");
  if (value.paths?.length === 0) faults.push("no path");
  if (value.coordinates) {
    const { coordinates, flags, isClosed } = value;
    const handles = flags.map((it) => (it & pointFlags.handle ? "h" : "p")).join("");
    if (coordinates.length !== 2 * flags.length || !/^p(hhp|p)*$/.test(handles))
      faults.push(`the path ${handles}`);
    if (isClosed && String(coordinates.slice(0, 2)) !== String(coordinates.slice(-2)))
      faults.push("an open ring");
  }
  return faults;
}

/** What vectorMap.ts promises of every map. */
export function expectValidMap(map) {
  expect(faultsIn(map, map)).toEqual([]);
}
