import fc from "fast-check";
import { expect, test } from "vitest";
import { bestOrientation, cornersOf, frameFor, onPaper } from "../../src/print/map/frame";
import { parseScale, usualScales } from "../../src/print/map/scales";
import { twoControls } from "../support/twoControls";

const paper = { size: "A4", orientation: "portrait" };
const reaching = (x, y) =>
  twoControls({ controls: [{ code: "31", points: 1, position: { x, y } }], legs: {} });

test("the default scale is the largest usual one at which every symbol shows whole", () => {
  // The frame is 190 mm wide, and a symbol reaches 6.2 mm.
  expect(frameFor(reaching(1750, 0), { paper }).scale).toBe(10_000);
  expect(frameFor(reaching(1850, 0), { paper }).scale).toBe(12_500);
});

test("the paper turns for a wide course", () => {
  expect(bestOrientation(reaching(2500, 500), "A4")).toBe("landscape");
  expect(bestOrientation(reaching(2500, 500), "A4", 10_000)).toBe("landscape");
  expect(bestOrientation(reaching(500, 2300), "A4")).toBe("portrait");
});

test("the corners that the preview shows are the corners of the printed map, all over the world", () => {
  const centres = fc.record({
    lat: fc.integer({ min: -80, max: 80 }),
    lng: fc.integer({ min: -180, max: 180 }),
  });
  const property = fc.property(centres, fc.constantFrom(...usualScales), (centre, scale) => {
    const frame = { paper, scale, centre };
    const [topLeft, , bottomRight] = cornersOf(frame).map((corner) => onPaper(frame, corner));
    expect([topLeft.x, topLeft.y, bottomRight.x, bottomRight.y]).toEqual(
      [10, 25, 200, 275].map((edge) => expect.closeTo(edge)),
    );
  });
  fc.assert(property, { seed: 5 });
});

test.each(["7500", "1:7500", "1 : 7 500", "1:7,500", "1/7.500"])("%s is a scale", (text) => {
  expect(parseScale(text)).toBe(7500);
});

test.each(["", "big", "1:0", "2:7500", "7500.5", "1:9000000"])("%j is refused as a scale", (text) => {
  expect(() => parseScale(text)).toThrow("Type a scale from 1:500 to 1:500,000.");
});
