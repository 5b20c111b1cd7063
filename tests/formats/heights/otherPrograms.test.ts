import { expect, test } from "vitest";
import { readHeights } from "../../../src/formats/heights/readHeights";
import { programFile } from "../../fixtures/programFile";
import { eventAt, legSeconds } from "../../support/eventAt";

// The centres of columns 10 and 50: 200 m apart, and 35 m and 95 m high.
test.each([
  ["metres", [1_600_052.5, 1_600_252.5].map((x) => ({ x, y: 5_400_102.5 }))],
  ["degrees", [173.00063, 173.003028].map((lng) => ({ lat: -41.550741, lng }))],
])("in %s, a leg up a compressed model with gaps is slower by the formula", async (_, positions) => {
  const flat = eventAt(positions, { runner: { punch: 0 } });
  const content = new Blob([programFile("gdal-slope.tif")]);
  const event = { ...flat, heights: await readHeights({ name: "slope.tif", content }, flat) };
  // Up: 0.48 × (200 + 8 × 60). Heights are kept to 0.1 m, which is 0.4 s, and legs to the second.
  expect(Math.abs(legSeconds(event, "S", "31") - 326.4)).toBeLessThan(1);
  expect(legSeconds(event, "31", "S")).toBe(96);
});
