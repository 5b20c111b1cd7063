import { describe, expect, test } from "vitest";
import { placesOf } from "../../src/event/places";
import { eventFromJson } from "../../src/formats/eventJson";
import { flattenAround } from "../../src/geo/flatten";
import { Wayfinder } from "../../src/legs/ground/Wayfinder";
import { legPath } from "../../src/legs/groundWays";
import { writeHeightRow } from "../../src/legs/heights/HeightGrid";
import { LegMeasurer } from "../../src/legs/LegMeasurer";
import { buildLegTable, provisionalLegTable } from "../../src/legs/legTable";
import { millisecond, runToEnd } from "../../src/work/work";
import { header, random } from "../support/cases";
import { eventAt } from "../support/eventAt";
import { legsOf } from "../support/measured";
import { randomTerrain, scatter, waysOver } from "../support/terrain";

const area = (speed, ...points) => ({ kind: "area", speed, points });
const line = (speed, ...points) => ({ kind: "line", speed, points });
const box = (speed, left, bottom, right, top) =>
  area(speed, [left, bottom], [right, bottom], [right, top], [left, top]);

/** Ten seconds a metre, so that rounding hides nothing. The whole scene is turned by `angle`. */
function eventOn(terrain, from, to, { angle = 0, place = (point) => point, ...fields } = {}) {
  const at = ([x, y]) =>
    place({ x: x * Math.cos(angle) - y * Math.sin(angle), y: x * Math.sin(angle) + y * Math.cos(angle) });
  return eventFromJson({
    ...header("Ground"),
    rules: { timeLimit: 600, penaltyPerMinute: 1 },
    runner: { pace: 10_000, punch: 0 },
    start: { code: "S", position: at(from) },
    controls: [{ code: "31", points: 10, position: at(to) }],
    terrain: terrain.map((shape) => ({ ...shape, points: shape.points.map(at) })),
    ...fields,
  });
}
const metresOn = (...scene) => legsOf(eventOn(...scene)).seconds[1] / 10;
const { hypot, sqrt } = Math;
const least = (cost, low, high) =>
  Math.min(...Array.from({ length: 2001 }, (_, step) => cost(low + ((high - low) * step) / 2000)));

const lake = box(0, 200, -100, 400, 150);
const pen = line(0, [-50, -50], [50, -50], [50, 50], [-50, 50], [-50, -50]);
const river = box(0, 200, -5000, 400, 5000);
const scenes = [
  ["open ground", [box(0, 900, 900, 950, 950)], [0, 0], [600, 0], 600],
  ["round the near side of a lake", [lake], [0, 0], [600, 0], 2 * hypot(200, 100) + 200],
  ["round the end of a fence", [line(0, [100, -300], [100, 80])], [0, 0], [200, 0], 2 * hypot(100, 80)],
  [
    "round a fence from one side to the other",
    [line(0, [0, -300], [0, 500])],
    [-1, 0],
    [1, 0],
    2 * hypot(1, 300),
  ],
  [
    "through a gap of 20 cm",
    [line(0, [100, -900], [100, 70]), line(0, [100, 70.2], [100, 900])],
    [0, 0],
    [200, 0],
    2 * hypot(100, 70),
  ],
  ["straight across a long marsh", [box(0.5, 200, -2000, 300, 2000)], [0, 0], [600, 0], 700],
  ["round a small marsh", [box(0.2, 200, -40, 400, 60)], [0, 0], [600, 0], 2 * hypot(200, 40) + 200],
  // Snell's law: with a rise of y in the marsh, the rest is shared by the open ground on both sides.
  [
    "bent on its way through a marsh",
    [box(0.4, 100, -2000, 300, 2000)],
    [0, 0],
    [400, 500],
    least((y) => hypot(200, 500 - y) + hypot(200, y) / 0.4, 0, 500),
  ],
  // At twice the speed a path is joined at 30° from the square, which costs √3 / 2 for each metre aside.
  [
    "to a path, along it and off again",
    [line(2, [-500, 100], [1500, 100])],
    [0, 0],
    [1000, 0],
    500 + 100 * sqrt(3),
  ],
  [
    "along two paths that cross",
    [line(3, [0, 0], [507, 0]), line(3, [333, -95], [333, 400])],
    [0, 0],
    [333, 400],
    733 / 3,
  ],
  [
    "over a bridge",
    [river, line(1.01, [190, 200], [410, 200])],
    [0, 0],
    [600, 0],
    2 * hypot(200, 200) + 200 / 1.01,
  ],
  [
    "to an island by a causeway",
    [box(0, 100, -300, 700, 300), box(1, 350, -50, 450, 50), box(1, 50, 30, 400, 40)],
    [0, 0],
    [400, 0],
    hypot(100, 30) + 250 + hypot(50, 30),
  ],
  ["over a bridge that ends right on the shores", [river, box(1, 200, -30, 400, 30)], [0, 0], [600, 0], 600],
  ["through a gate that lies on a fence", [pen, box(1, 45, 20, 55, 24)], [0, 0], [100, 0], 2 * hypot(50, 20)],
  ["from a control on the shore", [lake], [200, 0], [0, 0], 200],
];

describe.each(scenes)("a leg goes %s", (_, terrain, from, to, expected) => {
  test("within 2% of the geometry, at any angle", () => {
    for (let angle = 0; angle < 6.2; angle += Math.PI / 4 + (angle > 1.5 ? 0.113 : 0)) {
      const ratio = metresOn(terrain, from, to, { angle }) / expected;
      expect(ratio, `at ${angle}`).toBeGreaterThan(0.995);
      expect(ratio, `at ${angle}`).toBeLessThan(1.02);
    }
  });

  test("likewise in degrees, across the date line", () => {
    const place = flattenAround({ lat: 61, lng: 179.998 }).toPosition;
    expect(Math.abs(metresOn(terrain, from, to, { place }) / expected - 1)).toBeLessThan(0.02);
  });
});

test.each([
  ["a closed fence", [pen], [200, 200]],
  [
    "two fences that meet end to end",
    [line(0, [50, 50], [-50, 50], [-50, -50]), line(0, [-50, -50], [50, -50], [50, 50])],
    [200, 200],
  ],
  [
    "a fence that ends on a shore",
    [box(0, 50, -80, 90, 80), line(0, [50, 50], [-50, 50], [-50, -50], [50, -50])],
    [200, 200],
  ],
  [
    "lakes that touch at their corners",
    [box(0, -50, 50, 50, 90), box(0, -50, -90, 50, -50), box(0, 50, -50, 90, 50), box(0, -90, -50, -50, 50)],
    [200, 200],
  ],
  ["a lake that lies over the only path", [line(2, [0, 0], [300, 0]), lake], [300, 0]],
])("nothing gets through %s", (_, terrain, to) => {
  for (let angle = 0; angle < 6.2; angle += Math.PI / 4 + (angle > 1.5 ? 0.113 : 0)) {
    expect(metresOn(terrain, [0, 0], to, { angle }), `at ${angle}`).toBe(Infinity);
  }
});

test("a typed time wins, even where there is no way", () => {
  expect([
    ...legsOf(eventOn([pen], [0, 0], [200, 0], { legs: { S: { 31: 77 } } })).seconds.slice(1, 3),
  ]).toEqual([77, Infinity]);
});

test("the line of a leg bends at the corners of the lake, either way", () => {
  const event = eventOn([lake], [0, 0], [600, 0]);
  const rounded = (from, to) =>
    legPath(event, legsOf(event).ways, from, to).map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`);
  expect([...new Set(rounded("S", "31"))]).toEqual(["0,0", "200,-100", "400,-100", "600,0"]);
  expect(rounded("31", "S")).toEqual(rounded("S", "31").reverse());
});

describe("heights", () => {
  const model = (heights) => ({
    source: "Test",
    southWest: { x: -100, y: -100 },
    spacing: 100,
    rows: Array(3).fill(writeHeightRow(heights)),
  });
  const bothWays = (heights) => [
    ...legsOf(eventOn([], [0, 0], [600, 0], { heights: model(heights) })).seconds.slice(1, 3),
  ];

  test("a hill between two controls costs time both ways", () => {
    // 30 m up one way and 20 m the other, each metre worth 8 on the flat.
    expect(bothWays([50, 50, 60, 80, 70, 60, 60, 60, 60])).toEqual([
      10 * (600 + 8 * 30),
      10 * (600 + 8 * 20),
    ]);
  });

  test("missing data is not height 0", () => {
    expect(bothWays([500, 500, 500, NaN, NaN, 505, 505, 505, 505])).toEqual([10 * (600 + 8 * 5), 6000]);
  });
});

test("on random ground every way is within 2% of one from a much finer search", () => {
  const draw = random(1);
  const [terrain, points] = [randomTerrain(draw, 15, 700), scatter(draw, 25, 700)];
  const [usual, fine] = [undefined, { spacing: 3, directions: 96 }].map((fineness) => {
    const wayfinder = runToEnd(Wayfinder.over(terrain, { fineness }));
    const ends = points.map((point) => wayfinder.endAt(point));
    return ends
      .flatMap((end, index) => runToEnd(wayfinder.waysFrom(end, ends.slice(0, index))))
      .map((way) => way?.cost);
  });
  expect(usual.map(Boolean)).toEqual(fine.map(Boolean));
  expect(Math.max(...usual.map((cost, leg) => (cost ? cost / fine[leg] : 0)))).toBeLessThan(1.02);
});

test("measuring after a move gives the same ways as measuring afresh", () => {
  const draw = random(2);
  const [terrain, measurer] = [randomTerrain(draw, 20, 1000), new LegMeasurer()];
  const positions = scatter(draw, 15, 1000);
  waysOver(measurer, { terrain, positions });
  for (const moved of [0, 7, 3]) {
    positions[moved] = scatter(draw, 1, 1000)[0];
    const [followed, fresh] = [measurer, new LegMeasurer()].map((each) =>
      waysOver(each, { terrain, positions }),
    );
    const event = eventAt(positions);
    for (const { code } of placesOf(event)) {
      const from = placesOf(event)[moved].code;
      expect(legPath(event, followed, from, code)).toEqual(legPath(event, fresh, from, code));
    }
    expect(buildLegTable({ ...event, terrain }, followed).seconds).toEqual(
      buildLegTable({ ...event, terrain }, fresh).seconds,
    );
  }
});

test("ways that lack a place give no leg table, but only a provisional one", () => {
  const { ways } = legsOf(eventOn([lake], [0, 0], [600, 0]));
  const moved = eventOn([lake], [0, 0], [700, 0]);
  expect(() => buildLegTable(moved, ways)).toThrow("have not been measured");
  expect(provisionalLegTable(moved, ways).seconds[1]).toBe(7000);
});

test("measuring gives way in small steps, from its set-up to its last leg", () => {
  const draw = random(3);
  const site = { terrain: randomTerrain(draw, 30, 1500), positions: scatter(draw, 20, 1500) };
  const steps = [...new LegMeasurer().measure(site)].map(Number);
  expect(steps.reduce((sum, effort) => sum + effort)).toBeGreaterThan(100 * millisecond);
  expect(steps.reduce((most, effort) => Math.max(most, effort))).toBeLessThan(6 * millisecond);
});

test("measuring that is dropped in the middle of a place goes on to the same ways", () => {
  const draw = random(4);
  const site = { terrain: randomTerrain(draw, 10, 700), positions: scatter(draw, 8, 700) };
  const stepCount = [...new LegMeasurer().measure(site)].length;
  const measurer = new LegMeasurer();
  const dropped = measurer.measure(site);
  for (let step = 0; step < stepCount - 3; step++) dropped.next();
  expect(waysOver(measurer, site)).toEqual(waysOver(new LegMeasurer(), site));
});
