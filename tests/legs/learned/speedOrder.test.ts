import { expect, test } from "vitest";
import { usualSpeeds } from "../../../src/event/ground";
import { inMappersOrder } from "../../../src/legs/learned/speedOrder";

const usual = usualSpeeds({ style: "forest" });

function ordered(fitted, given = usual, shares = {}) {
  const speeds = inMappersOrder(given, new Map(Object.entries(fitted)), (name) => shares[name] ?? 0.1);
  return Object.fromEntries([...speeds].map(([name, speed]) => [name, Number(speed.toFixed(2))]));
}

test("speeds that are in order stay as they were fitted", () => {
  const fitted = { path: 1.6, slowGreen: 0.9, walkGreen: 0.5, roughOpen: 1.2 };
  expect(ordered(fitted)).toEqual(fitted);
});

test("no green is faster than white forest", () => {
  expect(ordered({ slowGreen: 1.3, undergrowth: 1.1 })).toEqual({ slowGreen: 1, undergrowth: 1 });
});

test("two greens that are out of order meet, nearer to the one that was run more", () => {
  const fitted = { slowGreen: 0.5, walkGreen: 0.8 };
  expect(ordered(fitted, usual, { slowGreen: 0.3 })).toEqual({ slowGreen: 0.56, walkGreen: 0.56 });
});

test("a class that nobody ran on gives way", () => {
  expect(ordered({ slowGreen: 0.3 })).toEqual({ slowGreen: 0.3, walkGreen: 0.3 });
  expect(ordered({ path: 1.2 })).toEqual({ path: 1.2, faintPath: 1.2 });
});

test("what the user has closed, or has put out of order, is left alone", () => {
  expect(ordered({ fightGreen: 0.5 }, { ...usual, walkGreen: 0 })).toEqual({ fightGreen: 0.5 });
  expect(ordered({ marsh: 1.3 }, { ...usual, marsh: 1.2 })).toEqual({ marsh: 1.3 });
});
