import { expect, test } from "vitest";
import { nearestPace, quickerPace } from "../../../src/insight/review/bestAtPaces";

const paces = [20];
while (quickerPace(paces[0]) < paces[0]) paces.unshift(quickerPace(paces[0]));

test("the paces have two decimals, 1 is among them, and each stands for itself", () => {
  expect(paces.filter((pace) => pace > 0.95 && pace < 1.05)).toEqual([0.96, 0.98, 1, 1.02, 1.04]);
  expect(paces.map((pace) => Number(pace.toFixed(2)))).toEqual(paces);
  expect(paces.map(nearestPace)).toEqual(paces);
});

test("no runner of a real field is moved by more than 1.4%", () => {
  for (let factor = 0.4; factor < 4; factor += 0.0007)
    expect(Math.abs(nearestPace(factor) / factor - 1)).toBeLessThan(0.014);
});

test("absurd factors get the ends of a grid of some 200 paces", () => {
  expect([0, -3, 1e-9, 1e9, Infinity, NaN].map(nearestPace)).toEqual([0.1, 0.1, 0.1, 20, 20, 1]);
  expect(quickerPace(0.1)).toBe(0.1);
  expect(paces.length).toBeLessThan(250);
});
