import { expect, test } from "vitest";
import { distance } from "../../src/geo/distance";

test("measures metres on a grid", () => {
  expect(distance({ x: -100, y: 100 }, { x: 200, y: 500 })).toBe(500);
});

test("measures on the ellipsoid, where a degree north grows towards the pole", () => {
  expect(distance({ lat: -0.005, lng: 0 }, { lat: 0.005, lng: 0 })).toBeCloseTo(1105.74, 1);
  expect(distance({ lat: 59.995, lng: 10 }, { lat: 60.005, lng: 10 })).toBeCloseTo(1114.12, 1);
  expect(distance({ lat: 60, lng: 10 }, { lat: 60, lng: 10.01 })).toBeCloseTo(558.0, 1);
});

test("takes the short way across the date line", () => {
  expect(distance({ lat: 0, lng: 179.995 }, { lat: 0, lng: -179.995 })).toBeCloseTo(1113.19, 1);
});

test("refuses positions of two kinds", () => {
  expect(() => distance({ x: 0, y: 0 }, { lat: 0, lng: 0 })).toThrow("cannot mix");
});
