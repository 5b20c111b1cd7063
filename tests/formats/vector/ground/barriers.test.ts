import { describe, expect, test } from "vitest";
import { barredOffCodes } from "../../../../src/legs/groundWays";
import { rectangle } from "../../../support/omapFile";
import { area, forest, line, sprint } from "./drawnMaps";

const [west, east] = [
  [10, 10],
  [20, 10],
];
const straight = 10;
/** Past the end of something that reaches down to y = 25. */
const round = 2 * Math.hypot(5, 15);

/** Turns an object about the middle of the map. */
function turned(degrees) {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  const point = ([x, y, ...flags]) => [
    15 + (x - 15) * cos - (y - 15) * sin,
    15 + (x - 15) * sin + (y - 15) * cos,
    ...flags,
  ];
  return { point, object: (object) => ({ ...object, points: object.points.map(point) }) };
}
const angles = [0, 7, 22, 45, 61, 90, 133];

describe("on a sprint map", () => {
  test.each([
    ["a wall", line("515", 15, -1, 15, 25)],
    ["a building", area("521", 14.8, -1, 0.4, 26)],
    ["a forbidden area", area("520", 14.8, -1, 0.4, 26)],
    ["an overprint", area("709", 14.8, -1, 0.4, 26)],
    ["water", area("301", 14.8, -1, 0.4, 26)],
    ["a hedge", area("411", 14.8, -1, 0.4, 26)],
  ])("a way goes round %s", async (_, barrier) => {
    expect((await sprint([barrier])).wayLength(west, east) / round).toBeCloseTo(1.02, 1);
  });

  test.each(["516", "501.1", "101"])("a way crosses the line %s", async (code) => {
    expect((await sprint([line(code, 15, -1, 15, 25)])).wayLength(west, east)).toBeCloseTo(straight, 0);
  });

  test.each(angles)("at %i° a hairline fence and a sliver between buildings do not leak", async (degrees) => {
    const { point, object } = turned(degrees);
    const yard = [
      area("521", 8, 8, 6.97, 2),
      area("521", 15.03, 8, 7, 2),
      line("518", 9, 10.04, 9, 20, 21, 20, 21, 10.04),
    ];
    const map = await sprint(yard.map(object), { more: [{ code: "518", width: 0.02 }] });
    expect(map.wayLength(point([15, 15]), point([15, 5]))).toBe(Infinity);
  });

  test.each(angles)("at %i° a passage and a gate of 0.4 mm stay open", async (degrees) => {
    const { point, object } = turned(degrees);
    const walls = [line("515", 5, 18, 14.8, 18), line("515", 15.2, 18, 25, 18)];
    const map = await sprint(
      [area("521", 5, 10, 9.8, 5), area("521", 15.2, 10, 9.8, 5), ...walls].map(object),
    );
    expect(map.wayLength(point([15, 8]), point([15, 20]))).toBeCloseTo(12, 0);
  });

  test.each(angles)("at %i° a control on either edge of a wall stays on its own side", async (degrees) => {
    const { point, object } = turned(degrees);
    // The thicket on one side must not drive a control over to the other.
    const map = await sprint([line("515", 15, 5, 15, 25), area("410", 12, 12, 3, 6)].map(object));
    const { millimetresOf } = map.legsBetween(
      [
        [14.88, 15],
        [15.12, 15],
        [18, 15],
      ].map(point),
    );
    expect(millimetresOf(0, 2)).toBeGreaterThan(20);
    expect(millimetresOf(1, 2)).toBeLessThan(3.2);
  });

  test("a control on a building's outline is reached, and one deep inside is not", async () => {
    const { wayLength } = await sprint([area("521", 15, 5, 10, 10)]);
    expect(wayLength(west, [15.1, 10])).toBeCloseTo(5.1, 0);
    expect(wayLength(west, east)).toBe(Infinity);
  });

  test("a gap in a wall's line is a gate", async () => {
    const wall = {
      code: "515",
      points: [
        [15, -1],
        [15, 9.5, 4],
        [15, 10.5],
        [15, 25],
      ],
    };
    expect((await sprint([wall])).wayLength(west, east)).toBeCloseTo(straight, 0);
  });

  test("a courtyard is open ground", async () => {
    const { classAt } = await sprint([{ ...area("521", 5, 5, 20, 20), holes: [rectangle(10, 10, 10, 10)] }]);
    expect([classAt(7, 15), classAt(15, 15)]).toEqual(["building", "open"]);
  });

  test("a path that is drawn over a wall does not open it, but opens a forbidden area", async () => {
    const path = line("505", 5, 10, 25, 10);
    expect((await sprint([line("515", 15, -1, 15, 25), path])).wayLength(west, east)).toBeGreaterThan(round);
    expect((await sprint([area("520", 14, -1, 2, 26), path])).wayLength(west, east)).toBeCloseTo(straight, 0);
  });

  const [building, river] = [area("521", 12, -1, 6, 26), area("301", 12, -1, 6, 26)];
  test.each([
    ["a canopy through a building", [building, area("522", 12, 9.7, 6, 0.6)]],
    [
      "a tunnel between its mouths",
      [building, line("512", 12, 9.5, 12, 10.5), line("512", 18, 10.5, 18, 9.5)],
    ],
    ["a bridge between its sides", [river, line("512", 11.5, 9, 18.5, 9), line("512", 11.5, 11, 18.5, 11)]],
    ["a bridge of one line", [river, line("512", 11.5, 10, 18.5, 10)]],
    ["a crossing point in a wall", [line("515", 15, -1, 15, 25), line("519", 15, 10)]],
  ])("a way takes %s", async (_, objects) => {
    expect((await sprint(objects)).wayLength(west, east)).toBeCloseTo(straight, 0);
  });

  test("a bridge does not open what the overprint has closed", async () => {
    const map = await sprint([river, line("512", 11.5, 10, 18.5, 10), area("709", 14, 8, 2, 4)]);
    expect(map.wayLength(west, east)).toBeGreaterThan(round);
  });

  test("no way slips round a wall outside the map's edge", async () => {
    const { legsBetween } = await sprint([line("515", 15, 0, 15, 25)]);
    expect(
      Math.max(
        ...legsBetween([
          [14, 1],
          [16, 1],
        ])
          .lineOf(0, 1)
          .map(([, y]) => y),
      ),
    ).toBeGreaterThan(25);
  });
});

describe("on a forest map", () => {
  const fence = line("515", 15, -1, 15, 25);

  test("a way goes round a high fence", async () => {
    expect((await forest([fence])).wayLength(west, east) / round).toBeCloseTo(1.02, 1);
  });

  test("a path opens a fence that it crosses, but not one that it ends at or strays over", async () => {
    const lengthWith = async (path) => (await forest([fence, path])).wayLength(west, east);
    expect(await lengthWith(line("505", 5, 10, 25, 10))).toBeCloseTo(straight, 0);
    expect(await lengthWith(line("505", 5, 10, 15.2, 10))).toBeGreaterThan(round);
    expect(await lengthWith(line("505", 14.5, 3, 15.5, 20))).toBeGreaterThan(round);
  });

  test("a control that is fenced in is reached, with a warning", async () => {
    const map = await forest([line("515", 18, 8, 22, 8, 22, 12, 18, 12, 18, 8)]);
    const { event, ways, millimetresOf } = map.legsBetween([west, [5, 5], east]);
    expect(millimetresOf(0, 2)).toBeLessThan(12);
    expect(barredOffCodes(event, ways)).toEqual(["2"]);
  });
});
