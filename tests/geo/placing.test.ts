import { expect, test } from "vitest";
import { checkEvent } from "../../src/event/checkEvent";
import { emptyEvent } from "../../src/event/event";
import { distance } from "../../src/geo/distance";
import { fitPoints } from "../../src/geo/placing/fitPoints";
import { placeByHand } from "../../src/geo/placing/placeByHand";
import { tieToWorld } from "../../src/geo/placing/tieToWorld";

const at = (x, y) => ({ x, y });
const near = (x, y) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
const match = (x, y, east, north) => ({ from: at(x, y), to: at(east, north) });
const picture = [at(0, 300), at(400, 300), at(400, 0), at(0, 0)];
const topRight = (method, measures) =>
  placeByHand([picture], method, { matches: [], ends: [], ...measures })?.sheets[0][1];

test("a pixel of a map at 1:10,000 and 254 dots per inch is a metre", () => {
  expect(topRight("scale", { scale: 10_000, dotsPerInch: 254 })).toEqual(near(400, 300));
});

test("a known distance gives the scale, and one match the place", () => {
  const measures = { ends: [at(0, 0), at(30, 40)], metres: 100, matches: [match(400, 0, 5000, 7000)] };
  expect(topRight("distance", measures)).toEqual(near(5000, 7600));
});

test("two matches turn and scale a picture, and one is too few", () => {
  const matches = [match(0, 0, 0, 0), match(400, 0, 0, 800)];
  expect(topRight("points", { matches })).toEqual(near(-600, 800));
  expect(topRight("points", { matches: matches.slice(1) })).toBeUndefined();
});

test("a third match shows a misfit, unless the picture may stretch", () => {
  const matches = [match(0, 0, 0, 0), match(400, 0, 400, 0), match(0, 300, 0, 600)];
  expect(fitPoints(matches).misfit).toBeGreaterThan(50);
  expect(topRight("points", { matches, mayStretch: true })).toEqual(near(400, 600));
});

test.each([
  ["same place", [match(0, 0, 5, 5), match(9, 9, 5, 5)]],
  ["in a line", [match(0, 0, 0, 0), match(100, 1, 100, 0), match(200, 0, 200, 50)]],
  ["mirror", [match(0, 0, 0, 0), match(100, 0, 0, 100), match(0, 100, 100, 0)]],
])("matches that place nothing are refused: %s", (cause, matches) => {
  expect(() => fitPoints(matches, true)).toThrow(cause);
});

test("tying an event moves its places, terrain and map alike, keeps distances and drops its heights", () => {
  const event = {
    ...emptyEvent("Tied", at(0, 0)),
    finish: { code: "F", position: at(400, 0) },
    controls: [
      { code: "31", points: 10, position: at(400, 300) },
      { code: "32", points: 10 },
    ],
    terrain: [{ kind: "line", speed: 0, points: [at(0, 0), at(400, 300)] }],
    heights: { source: "Test", southWest: at(0, 0), spacing: 10, rows: ["0 0", "0 0"] },
    map: { name: "Map", sheets: [{ image: "sample:club-night", corners: picture }] },
  };
  // A degree of latitude is 111,412 m at 60° north.
  const { place } = fitPoints([
    { from: at(0, 0), to: { lat: 60, lng: 10 } },
    { from: at(0, 1114.12), to: { lat: 60.01, lng: 10 } },
  ]);
  const tied = tieToWorld(event, place);
  checkEvent(tied);
  const { position } = tied.controls[0];
  expect(distance(tied.start.position, position)).toBeCloseTo(500, 0);
  expect([tied.terrain[0].points[1], tied.map.sheets[0].corners[1], tied.heights]).toEqual([
    position,
    position,
    undefined,
  ]);
});
