import { expect, test } from "vitest";
import { emptyEvent } from "../../src/event/event";
import { flattenAround } from "../../src/geo/flatten";
import { layerAt, snapToShapes } from "../../src/geo/shapeGeometry";
import { legsOf } from "../support/measured";

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const lake = { kind: "area", speed: 0, points: points([0, 0], [400, 37], [400, -200], [0, -200]) };
const path = { kind: "line", speed: 1.3, points: points([200, -300], [200, 300]) };
const asItIs = (point) => point;

test("a point snaps to a corner before an edge, and to nothing out of reach", () => {
  expect(snapToShapes([lake], { x: 6, y: 1 }, asItIs, 9)).toBe(lake.points[0]);
  expect(snapToShapes([lake], { x: -5, y: -100 }, asItIs, 9)).toEqual({ x: 0, y: -100 });
  expect(snapToShapes([lake], { x: -10, y: -100 }, asItIs, 9)).toBeUndefined();
});

test("a click picks a line near it before the area around it", () => {
  const picks = points([195, -100], [100, -100], [100, 100]).map((at) =>
    layerAt([path, lake], at, asItIs, 9),
  );
  expect(picks).toEqual([0, 1, undefined]);
});

test.each([
  ["metres", { x: 0, y: 0 }],
  ["degrees", { lat: 60.1, lng: 24.9 }],
])("a fence snapped to a shore or to a fence leaves no gap, in %s", (_, origin) => {
  const { toPosition, toMetres } = flattenAround(origin);
  const event = {
    ...emptyEvent("Pen", toPosition({ x: -100, y: 100 })),
    controls: [{ code: "31", points: 10, position: toPosition({ x: 200, y: 80 }) }],
  };
  const isCutOff = (shore, ends) => {
    const fence = {
      kind: "line",
      speed: 0,
      points: [ends[0], ...points([90, 200], [300, 210]).map(toPosition), ends[1]],
    };
    const fenced = { ...event, terrain: [shore, fence] };
    return legsOf(fenced).cutOff.has("31");
  };
  for (const kind of ["area", "line"]) {
    const shore = { ...lake, kind, points: lake.points.map(toPosition) };
    for (let x = 3; x < 190; x += 61.7) {
      const clicks = points([x, x / 10 + 4], [400 - x, 41 - x / 11]).map(toPosition);
      expect(isCutOff(shore, clicks)).toBe(false);
      expect(
        isCutOff(
          shore,
          clicks.map((click) => snapToShapes([shore], click, toMetres, 9)),
        ),
      ).toBe(true);
    }
  }
});
