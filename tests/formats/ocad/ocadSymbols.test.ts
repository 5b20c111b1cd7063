import { describe, expect, test } from "vitest";
import { readOcadMap } from "../../../src/formats/ocad/readOcadMap";
import { runToEnd } from "../../../src/work/work";
import { colourNumber, ocadFile, type OcadSymbol } from "../../support/ocadFile";
import { square, tag } from "./ocadSamples";

const [black, blue, paving] = (["black", "blue", "paving"] as const).map(colourNumber);
const dot = (diameter) => [{ kind: "dot", diameter }] as const;

function mapWith(symbol: Omit<OcadSymbol, "code">, version = 2018) {
  const symbols = [
    { code: "1", ...symbol },
    { code: "2", width: 0.14 },
    { code: "3", radius: 0.3 },
  ];
  const objects = ["1", "2"].map((code) => ({ code, points: [[0, 0], ...square(0, 0, 9)], text: "Text" }));
  return runToEnd(readOcadMap(ocadFile({ version, symbols, objects })));
}

const partsOf = (symbol: Omit<OcadSymbol, "code">, version?) => mapWith(symbol, version).symbols[0].parts;
const near = (value) => expect.closeTo(value, 3);

describe("a line", () => {
  test.each([
    [0, { stroke: { cap: "flat", join: "bevel" }, inset: { start: 1, end: 2 } }],
    [1, { stroke: { cap: "round", join: "round" }, inset: { start: 1, end: 2 } }],
    [3, { stroke: { cap: "flat", join: "round" }, taper: { start: 1, end: 2 } }],
    [6, { stroke: { cap: "flat", join: "mitre" }, taper: { start: 1, end: 2 } }],
  ])("of style %i has its ends and joins", (style, part) => {
    expect(partsOf({ width: 0.2, fields: { 4: style, 6: 100, 8: 200 } })).toMatchObject([part]);
  });

  test.each([
    ["plain dashes", { 10: 200, 12: 100, 14: 25 }, { length: 2, gap: 0.25, inGroup: 1, endShare: 0.5 }],
    [
      "dashes in twos",
      { 10: 225, 12: 225, 14: 80, 16: 25, 18: 25 },
      { length: 1, gap: 0.8, inGroup: 2, gapInGroup: 0.25, endShare: 1 },
    ],
    [
      "gaps between its ornaments",
      { 10: 250, 12: 100, 16: 50 },
      { length: 2, gap: 0.5, inGroup: 1, endShare: 1 },
    ],
    ["half dashes at its ends", { 10: 250, 12: 250, 16: 50, 18: 50 }, { length: 2, gap: 0.5, endShare: 0.5 }],
  ])("has %s", (_, fields, dashes) => {
    expect(partsOf({ width: 0.2, fields })).toMatchObject([{ dashes }]);
  });

  test.each([8, 9, 12])("has five ornaments in OCAD %i", (version) => {
    const fields = { 10: 250, 12: 125, 22: 2, 24: 60 };
    expect(
      partsOf({ width: 0, figures: [tag, dot(1), dot(2), dot(3), dot(4)], fields }, version),
    ).toMatchObject([
      {
        stroke: undefined,
        repeats: {
          figure: [{ paths: [{ coordinates: [0, 0, 0.3, 0.3] }] }],
          between: [{ radius: 0.5 }],
          spacing: 2.5,
          endLength: 1.25,
          perSpot: 2,
          distanceInSpot: 0.6,
        },
        atCorners: [{ radius: 1 }],
        atStart: [{ radius: 1.5 }],
        atEnd: [{ radius: 2 }],
      },
    ]);
  });

  test("loses the ornaments that are switched off, from OCAD 11 on", () => {
    const symbol = { width: 0.1, figures: [[], [], dot(2), dot(3), dot(4)], fields: { 74: 2 } };
    expect(partsOf(symbol, 11)).toMatchObject([
      { atCorners: undefined, atStart: [{ radius: 1.5 }], atEnd: undefined },
    ]);
    expect(partsOf(symbol, 10)).toMatchObject([{ atCorners: [{ radius: 1 }] }]);
  });

  test("that is double has a filling, two edges of which the left may be dashed, and a framing", () => {
    const double = {
      26: 2,
      28: 1,
      30: paving,
      32: black,
      34: blue,
      36: 100,
      38: 20,
      40: 40,
      42: 200,
      44: 25,
    };
    expect(partsOf({ width: 0, fields: { ...double, 58: blue, 60: 300, 62: 1 } })).toMatchObject([
      { stroke: { colour: 4, width: 1 }, dashes: undefined },
      {
        stroke: { colour: 0, width: 0.2 },
        edge: { side: "left", distance: 0.6 },
        dashes: { length: 2, gap: 0.25 },
      },
      { stroke: { colour: 1, width: 0.4 }, edge: { side: "right", distance: 0.7 }, dashes: undefined },
      { stroke: { colour: 1, width: 3, cap: "round" } },
    ]);
  });
});

describe("an area", () => {
  test.each([
    [8, 0.6],
    [9, 0.5],
  ])("is cross-hatched in OCAD %i with lines %d mm apart", (version, spacing) => {
    const fields = { 6: 2, 8: blue, 10: 10, 12: 50, 14: 450, 16: 1350 };
    const patterns = [-1, -3].map((eighths) => ({
      colour: 1,
      width: 0.1,
      spacing,
      angle: near((eighths * Math.PI) / 4),
    }));
    expect(partsOf({ colour: "yellow", fields }, version)).toMatchObject([{ colour: 7, patterns }]);
  });

  test.each([8, 11, 12])("has staggered rows of upright figures in OCAD %i", (version) => {
    const rows = {
      figure: [{ radius: 0.2 }],
      spacing: 1.2,
      distanceInRow: 0.8,
      angle: -Math.PI / 2,
      figureAngle: 0,
      atOutline: version >= 12 ? "middleInside" : "cut",
    };
    expect(
      partsOf({ figures: [dot(0.4)], fields: { 20: 0x202, 22: 80, 24: 60, 26: 900 } }, version),
    ).toMatchObject([
      {
        patterns: [
          { ...rows, offset: 0, offsetInRow: 0 },
          { ...rows, offset: 0.6, offsetInRow: 0.4 },
        ],
      },
    ]);
  });

  test("has the line that it names as its border", () => {
    expect(partsOf({ border: "2" })).toMatchObject([
      { kind: "area" },
      { kind: "line", stroke: { width: 0.14 } },
    ]);
  });
});

test.each([
  [8, 0.4],
  [9, 0.5],
])("a ring of 1 mm in OCAD %i has a radius of %d mm", (version, radius) => {
  const figures = [[{ kind: "ring", diameter: 1, width: 0.2, points: [[1, 2]] }]] as const;
  expect(partsOf({ type: "point", figures }, version)).toEqual([
    { kind: "point", figure: [{ kind: "ring", colour: 0, centre: { x: 1, y: 2 }, radius, width: 0.2 }] },
  ]);
});

test("a text has its font, its alignment, its framing and its point", () => {
  const font = { 34: 120, 36: 700, 38: 1, 40: 50, 44: 10, 46: 150 };
  const map = mapWith({
    type: "text",
    fields: { ...font, 194: 2, 196: 1 | (3000 << 8), 198: 3000 >> 8, 228: blue, 230: 15 },
  });
  expect(map.objects[0].text).toMatchObject({ across: "right", down: "top" });
  expect(map.symbols[0].parts).toMatchObject([
    {
      family: "Arial",
      size: near(4.233),
      isBold: true,
      isItalic: true,
      lineSpacing: 1.5,
      letterSpacing: 0.14,
      halo: { colour: 1, width: 0.3 },
    },
    { kind: "point", figure: [{ radius: 0.3 }] },
  ]);
});

test("a hidden symbol keeps its objects, and says that it is hidden", () => {
  expect(mapWith({ isHidden: true })).toMatchObject({
    symbols: { 0: { isHidden: true } },
    objects: { 0: { symbol: 0 } },
  });
});

test.each([
  ["a colour that the file lacks", { width: 0.2, fields: { 0: 99 } }, "lacks a colour or a border: 1."],
  ["itself as its border", { border: "1" }, "lacks a colour or a border: 1."],
  ["a figure that runs past its end", { radius: 1, fields: { 0: 500 } }, "unknown or damaged: 1."],
])("a symbol with %s is reported, and the rest is drawn", (_, symbol, note) => {
  const map = mapWith(symbol);
  expect(map.notes).toEqual([expect.stringContaining(note)]);
  expect(map.symbols[map.objects.at(-1).symbol].code).toBe("2");
});
