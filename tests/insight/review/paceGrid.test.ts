import { expect, test } from "vitest";
import { nearestPace, quickerPace } from "../../../src/insight/review/paceGrid";

const paces = [20];
while (quickerPace(paces[0]) < paces[0]) paces.unshift(quickerPace(paces[0]));

test("the paces have two decimals, round figures are among them, and each stands for itself", () => {
  expect(paces).toEqual(expect.arrayContaining([0.75, 0.8, 1, 1.1, 1.25, 1.5, 2, 3]));
  expect(paces.map((pace) => Number(pace.toFixed(2)))).toEqual(paces);
  expect(paces.map(nearestPace)).toEqual(paces);
});

test("no runner of a real field is moved by more than 2%", () => {
  for (let factor = 0.4; factor < 4; factor += 0.0007)
    expect(Math.abs(nearestPace(factor) / factor - 1)).toBeLessThan(0.02);
});

test("absurd factors get the ends of a grid of some 250 paces", () => {
  expect([0, -3, 1e-9, 1e9, Infinity, NaN].map(nearestPace)).toEqual([0.1, 0.1, 0.1, 20, 20, 1]);
  expect(quickerPace(0.1)).toBe(0.1);
  expect(paces.length).toBeLessThan(300);
});
