import { expect, it } from "vitest";
import { controlOrder } from "../../src/event/controlOrder";

const controls = [
  { code: "100", points: 10, closes: 600 },
  { code: "9", points: 20, height: 3 },
  { code: "31", points: 10, closes: 60, height: 8 },
];

it("sorts codes as numbers", () => {
  expect(controlOrder(controls, { by: "code", direction: "ascending" })).toEqual([1, 2, 0]);
});

it("keeps ties in the event's order, in either direction", () => {
  expect(controlOrder(controls, { by: "points", direction: "ascending" })).toEqual([0, 2, 1]);
  expect(controlOrder(controls, { by: "points", direction: "descending" })).toEqual([1, 0, 2]);
});

it("takes a control that never closes as closing last", () => {
  expect(controlOrder(controls, { by: "closes", direction: "ascending" })).toEqual([2, 0, 1]);
});

it("puts a missing height last, in either direction", () => {
  expect(controlOrder(controls, { by: "height", direction: "ascending" })).toEqual([1, 2, 0]);
  expect(controlOrder(controls, { by: "height", direction: "descending" })).toEqual([2, 1, 0]);
});
