import { describe, expect, it } from "vitest";
import { homography } from "../../src/geo/homography";

const size = { width: 200, height: 100 };
const cornersOf = (...values) => [0, 2, 4, 6].map((at) => ({ x: values[at], y: values[at + 1] }));

describe("a picture between four corners", () => {
  it.each([
    ["an upright rectangle", cornersOf(10, 20, 410, 20, 410, 220, 10, 220)],
    ["a turned one", cornersOf(0, 0, 80, 60, 50, 100, -30, 40)],
    ["a photograph taken at a slant", cornersOf(30, 5, 170, 20, 220, 140, -10, 100)],
  ])("reaches every corner of %s", (_, corners) => {
    const rows = homography(size, corners);
    cornersOf(0, 0, 200, 0, 200, 100, 0, 100).forEach(({ x, y }, index) => {
      const [across, down, weight] = rows.map((row) => row[0] * x + row[1] * y + row[2]);
      expect(across / weight).toBeCloseTo(corners[index].x, 9);
      expect(down / weight).toBeCloseTo(corners[index].y, 9);
    });
  });

  it("does not fit corners that are in a line or crossed", () => {
    expect(homography(size, cornersOf(0, 0, 1, 0, 2, 0, 3, 0))).toBeUndefined();
    expect(homography(size, cornersOf(0, 0, 10, 0, 0, 10, 10, 10))).toBeUndefined();
  });
});
