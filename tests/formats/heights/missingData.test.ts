import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { partsOfSource } from "../../../src/formats/heights/cautions";
import { readHeights } from "../../../src/formats/heights/readHeights";
import { gridOf } from "../../../src/legs/heights/HeightGrid";
import { eventAt } from "../../support/eventAt";
import { heightTiff } from "../../support/heightTiff";

const at = (x, y = 450) => ({ x, y });
const course = eventAt([at(100, 100), at(900, 800)]);
const read = (bytes, event = course) => readHeights({ name: "hill.tif", content: new Blob([bytes]) }, event);

/**
 * GDAL 3.6 packed one slope of 40 by 36 pixels of 25 m in all these ways. It has a hole at 525, 450, and under a
 * mask that holds 77. "big-2" is big-endian with predictor 2.
 */
const folder = "tests/fixtures/tiff";

test.each(readdirSync(folder).filter((name) => !name.startsWith("map-")))(
  "%s gives the slope, and nothing in its hole",
  async (name) => {
    const heights = await read(readFileSync(`${folder}/${name}`));
    const found = [at(137.5, 762.5), at(887.5, 137.5), at(525)].map((spot) => gridOf(heights).heightAt(spot));
    expect(found).toEqual([expect.closeTo(275, 0), expect.closeTo(415, 0), undefined]);
    expect(heights.source).toBe("hill.tif");
  },
);

describe("zeros that the file does not declare", () => {
  const isInPatch = (x, y) => Math.abs(x - 500) < 100 && Math.abs(y - 450) < 100;
  const scaled = {
    42112: ["text", '<GDALMetadata><Item name="OFFSET" sample="0">-100</Item></GDALMetadata>'],
  };

  test.each([
    ["in a hill", { heightAt: (x, y) => (isInPatch(x, y) ? 0 : 80 + x / 10) }],
    ["in low ground", { heightAt: (x, y) => (isInPatch(x, y) ? 0 : 12), Values: Int16Array }],
    ["below sea level", { heightAt: (x, y) => (isInPatch(x, y) ? 0 : -300) }],
    ["from edge to edge", { heightAt: (x) => (isInPatch(x, 450) ? 0 : 200) }],
    ["under an offset", { heightAt: (x, y) => (isInPatch(x, y) ? 0 : 200), tags: scaled }],
  ])("are a hole %s, which is said", async (_, options) => {
    const heights = await read(heightTiff(options));
    const profile = gridOf(heights).profileAlong([at(300), at(700)]);
    expect(gridOf(heights).heightAt(at(500))).toBeUndefined();
    expect(Math.min(...profile.map(({ height }) => Math.abs(height)))).toBeGreaterThan(11);
    expect(partsOfSource(heights).caution).toContain("hole filled with zeros");
  });

  test.each([
    ["a beach", (x) => Math.max(0, (x - 600) / 20)],
    ["a fjord", (x) => Math.max(0, x - 600)],
    ["a quay", (x) => (x < 600 ? 0 : 3)],
    ["cliffs and a bay", (x, y) => (x < 600 ? 0 : y < 400 ? (x - 600) / 20 : 60)],
    ["a slope through sea level", (x) => Math.round((x - 500) / 30)],
  ])("are real beside %s", async (_, heightAt) => {
    const heights = await read(heightTiff({ heightAt }));
    expect(gridOf(heights).heightAt(at(500))).toBe(0);
    expect(heights.source).toBe("hill.tif");
  });

  test("are doubted where there is nothing else", async () => {
    expect(partsOfSource(await read(heightTiff({ heightAt: () => 0 }))).caution).toContain("only zeros");
  });
});

describe("the file's system", () => {
  const madrid = eventAt([
    { lat: 40.4, lng: -3.7 },
    { lat: 40.401, lng: -3.701 },
  ]);
  const tiffWith = (keys) => heightTiff({ heightAt: () => 650, left: 440_200, top: 4_473_200, keys });

  test("is doubted on a datum with no single shift", async () => {
    expect(partsOfSource(await read(tiffWith({ 3072: 23030 }), madrid)).caution).toContain("ED50");
  });

  test("is refused where another key contradicts its code", async () => {
    await expect(read(tiffWith({ 3072: 32630, 2048: 4230 }), madrid)).rejects.toThrow("no coordinate system");
  });
});
