import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { placeLabels } from "../../src/geo/placeLabels";
import { boxesOverlap, crossesBox, gapToBox, typicalSpacing } from "../../src/geo/plane";

const sizes = [
  { width: 16, height: 12 },
  { width: 50, height: 26 },
];
const at = (x, y) => ({ symbol: { x, y, radius: 10 }, sizes });

describe("labels", () => {
  it("take their fullest wording, to the upper right, where there is room", () => {
    const [{ box, wording }] = placeLabels([at(0, 0)], []);
    expect(wording).toBe(1);
    expect(box.x).toBeGreaterThan(0);
    expect(box.y + box.height).toBeLessThan(0);
  });

  it("step aside from a line", () => {
    const line = [
      { x: 0, y: 0 },
      { x: 100, y: -100 },
    ];
    expect(crossesBox(line, placeLabels([at(0, 0)], [])[0].box)).toBe(true);
    expect(crossesBox(line, placeLabels([at(0, 0)], [line])[0].box)).toBe(false);
  });

  it("are shortened in a crowd, so that every control keeps its code", () => {
    const crowd = Array.from({ length: 49 }, (_, index) => at((index % 7) * 42, Math.floor(index / 7) * 42));
    const placed = placeLabels(crowd, []);
    expect(placed).not.toContain(undefined);
    expect(placed[24].wording).toBe(0);
  });

  it("never cover a symbol or each other", () => {
    const coordinate = fc.integer({ min: 0, max: 300 });
    const courses = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 60, size: "max" });
    const property = fc.property(courses, (centres) => {
      const requests = centres.map(([x, y]) => at(x, y));
      const boxes = placeLabels(requests, []).flatMap((label) => label?.box ?? []);
      expect(boxes.length).toBeGreaterThan(0);
      for (const box of boxes) {
        expect(boxes.filter((other) => boxesOverlap(box, other))).toHaveLength(1);
        expect(requests.filter(({ symbol }) => gapToBox(symbol, box) < symbol.radius)).toEqual([]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

describe("the typical spacing", () => {
  it("is not swayed by one far control", () => {
    expect(typicalSpacing([0, 10, 20, 5000].map((x) => ({ x, y: 0 })))).toBe(10);
  });
});
