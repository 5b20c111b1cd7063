import { expect, test } from "vitest";
import { paperBoxOf } from "../../../src/formats/vector/paperBoxOf";
import {
  area,
  dot,
  drawn,
  line,
  mapOf,
  path,
  point,
  square,
  stroke,
  text,
  type,
  white,
  yellow,
} from "./draw/sampler";

const boxOf = (...things) =>
  Object.values(paperBoxOf(mapOf(...things))).map((side) => Number(side.toFixed(2)));
const fields = Array.from({ length: 20 }, (_, index) => [area(yellow), square(5 * index, 0, 5)]);

test("the paper reaches 2 mm beyond the ink of lines, symbols and text", () => {
  expect(boxOf([line({ stroke: stroke(2) }), path([0, 0], [10, 0])])).toEqual([-3, -3, 16, 6]);
  expect(boxOf([point(dot(5, { x: 40, y: 0 })), path([0, 0])])).toEqual([33, -7, 14, 14]);
  expect(boxOf([type({ size: 10 }), path([0, 0]), text("Forest")])).toEqual([-2, -12, 44.63, 17]);
});

test("a white area does not count, however large", () => {
  expect(boxOf([area(white), square(-300, -300, 900)], [area(yellow), square(0, 0, 10)])).toEqual([
    -2, -2, 14, 14,
  ]);
});

test("a legend beside the map is on the paper", () => {
  expect(boxOf(...fields, [area(yellow), square(400, 0, 5)])).toEqual([-2, -2, 409, 9]);
});

test("an object metres away is not, and the drawing says so", () => {
  const stray = [point(), path([8000, -8000])];
  expect(boxOf(...fields, stray)).toEqual([-2, -2, 104, 9]);
  expect(drawn(...fields, stray).notes).toEqual([
    "1 object reaches far beyond the rest of the map. What lies out there is not shown.",
  ]);
});

test("nor is one that lies beyond any paper, even on a map of two", () => {
  expect(boxOf(fields[0], [point(), path([1e9, 0])])).toEqual([-2, -2, 9, 9]);
});

test("a map with nothing to see is refused", () => {
  expect(() => boxOf()).toThrow("The map is empty");
  expect(() => boxOf([area(white), square(0, 0, 9)])).toThrow("The map is empty");
});
