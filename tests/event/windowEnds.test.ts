import { expect, test } from "vitest";
import { draggedEnd, steppedEnd } from "../../src/event/windowEnds";

const control = { code: "31", points: 10, opens: 610, closes: 1200 };
const alwaysOpen = { code: "32", points: 10 };
const axis = { step: 30, end: 3900 };

test("a dragged end snaps, and stops at the other end", () => {
  expect(draggedEnd(control, "opens", 314, axis)).toBe(300);
  expect(draggedEnd(control, "opens", 2000, axis)).toBe(1200);
  expect(draggedEnd(control, "closes", -50, axis)).toBe(610);
});

test("an end dragged off the axis is open-ended, and an open end can be dragged in", () => {
  expect(draggedEnd(control, "opens", -40, axis)).toBeUndefined();
  expect(draggedEnd(control, "closes", 3890, axis)).toBeUndefined();
  expect(draggedEnd(alwaysOpen, "closes", 1805, axis)).toBe(1800);
  expect(draggedEnd(alwaysOpen, "opens", 9000, axis)).toBe(3900);
});

test("a step goes to the next whole minute in its direction", () => {
  expect(steppedEnd(control, "opens", 60, 3600)).toBe(660);
  expect(steppedEnd(control, "opens", -60, 3600)).toBe(600);
  expect(steppedEnd(control, "closes", -60, 3600)).toBe(1140);
  expect(steppedEnd({ ...control, opens: 60 }, "opens", -60, 3600)).toBeUndefined();
});

test("a missing closing time steps in at the limit, but not before the control opens", () => {
  expect(steppedEnd(alwaysOpen, "closes", -60, 3600)).toBe(3600);
  expect(steppedEnd({ ...alwaysOpen, opens: 4000 }, "closes", -60, 3600)).toBe(4000);
  expect(steppedEnd(alwaysOpen, "closes", 60, 3600)).toBeUndefined();
});
