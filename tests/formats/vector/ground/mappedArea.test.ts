import { expect, test } from "vitest";
import { NoGround } from "../../../../src/formats/vector/ground/NoGround";
import { rectangle } from "../../../support/omapFile";
import { area, forest, line, sprint } from "./drawnMaps";

const contours = [0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40].map((y) => line("101", 0, y, 40, y));

test("white between contours is forest, and white around them is not", async () => {
  const { classAt } = await forest(contours, { ground: [] });
  expect([classAt(20, 18), classAt(20, 42), classAt(-2, 18)]).toEqual(["forest", "offMap", "offMap"]);
});

test("a legend's samples, a banner and a frame are no ground", async () => {
  const legend = ["401", "521", "301"].map((code, row) => area(code, 50, 5 * row, 4, 2));
  const frame = line("501.1", -30, -30, 60, -30, 60, 45, -30, 45, -30, -30);
  const more = contours.map((contour) => line("101", contour.points[0][1], 0, contour.points[0][1], 40));
  const { classAt } = await forest([...contours, ...more, ...legend, area("301", 0, -28, 40, 15), frame], {
    ground: [],
  });
  expect([classAt(52, 1), classAt(52, 6), classAt(20, -20), classAt(45, 20)]).toEqual(
    Array(4).fill("offMap"),
  );
  expect(classAt(22, 22)).toBe("forest");
});

test("a small part of the map counts where a place lies on it", async () => {
  const island = [area("501", 50, 0, 3, 3)];
  expect((await sprint(island)).classAt(51, 1)).toBe("offMap");
  expect((await sprint(island, { places: [[51, 1]] })).classAt(51, 1)).toBe("road");
});

test("a wide bay of white is forest where a place lies in it", async () => {
  const ground = [area("401", 0, 0, 10, 30), area("401", 20, 0, 10, 30), area("401", 0, 0, 30, 5)];
  expect((await sprint([], { ground })).classAt(15, 15)).toBe("offMap");
  expect((await sprint([], { ground, places: [[15, 15]] })).classAt(15, 15)).toBe("forest");
});

test("what a white cover hides is off the map", async () => {
  const cover = { ...area("899", -10, -10, 50, 50), holes: [rectangle(0, 0, 20, 30)] };
  const { classAt, symbol } = await sprint([cover, line("515", 1, 1, 5, 5)], {
    more: [{ code: "899", colour: "white" }],
  });
  expect([classAt(10, 15), classAt(25, 15)]).toEqual(["open", "offMap"]);
  expect(symbol("899")).toMatchObject({ read: "offMap", doubt: expect.stringContaining("hides the map") });
});

test("a stray object far away leaves the cells as fine", async () => {
  const [{ ground: plain }, { ground: strayed, classAt }] = [
    await sprint([]),
    await sprint([area("521", 9000, 9000, 2, 2)]),
  ];
  expect(strayed.grid.columns / plain.grid.columns).toBeCloseTo(1, 1);
  expect(classAt(15, 15)).toBe("open");
});

test("a map that is too large for fine cells says so", async () => {
  const { ground, notes } = await sprint([], { ground: [area("401", 0, 0, 1000, 1000)] });
  expect(ground.grid.columns * ground.grid.rows).toBeLessThanOrEqual(16_000_000);
  expect(notes.join()).toContain("in cells of 1 m");
});

test("a file with only a course on it has no ground", async () => {
  const reading = sprint([line("704", 0, 0, 9, 9)], {
    ground: [],
    more: [{ code: "704", colour: "purple", width: 0.35 }],
  });
  await expect(reading).rejects.toThrow(NoGround);
});
