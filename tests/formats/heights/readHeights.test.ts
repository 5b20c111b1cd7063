import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fromArrayBuffer } from "geotiff";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/event/InputError";
import { isHeightModel, readHeights } from "../../../src/formats/heights/readHeights";
import { distance } from "../../../src/geo/distance";
import { projectionOf } from "../../../src/geo/projections";
import { gridOf, uncoveredCodes } from "../../../src/legs/heights/HeightGrid";
import { eventAt, legSeconds } from "../../support/eventAt";
import { heightTiff, ridge } from "../../support/heightTiff";

const at = (x, y = 500) => ({ x, y });
const course = eventAt([at(200), at(400), at(800)]);
const slope = (x, y) => x / 5 + y / 10;

async function withHeights(event, bytes) {
  const content = bytes instanceof Blob ? bytes : new Blob([bytes]);
  return { ...event, heights: await readHeights({ name: "hill.tif", content }, event) };
}

async function heightFrom(options, position = at(400)) {
  return gridOf((await withHeights(course, heightTiff(options))).heights).heightAt(position);
}

test("the leg up is slower than the leg down by what the formula says", async () => {
  const event = await withHeights(course, heightTiff({ heightAt: ridge }));
  // 200 m and 20 m up: 0.48 × (200 + 8 × 20) + 10 = 182.8. Down: 0.48 × 200.
  expect([legSeconds(event, "S", "31"), legSeconds(event, "31", "S")]).toEqual([183, 96]);
});

test("a hill between two places of one height costs time both ways", async () => {
  const event = await withHeights(course, heightTiff({ heightAt: (x) => Math.min(135, ridge(x)) }));
  // 600 m and 25 m up: 0.48 × (600 + 8 × 25) = 384, and a punch at 32.
  expect([legSeconds(event, "S", "32"), legSeconds(event, "32", "S")]).toEqual([394, 384]);
});

test("an event in latitude and longitude finds its place on a projected grid", async () => {
  const { toLatLng } = await projectionOf(32633);
  // Far from the zone's middle, where the grid is turned against north.
  const [left, top] = [340_000, 6_700_000];
  const spots = [at(200, 300), at(700, 800)].map(({ x, y }) => toLatLng({ x: left + x, y: top - y }));
  const tiff = heightTiff({ left, top, heightAt: (x, y) => slope(x - left, top - y) });
  const grid = gridOf((await withHeights(eventAt(spots), tiff)).heights);
  expect(spots.map((spot) => grid.heightAt(spot))).toEqual([expect.closeTo(70, 1), expect.closeTo(220, 1)]);
});

test("a model in degrees serves an event in degrees, and not one in metres", async () => {
  const keys = { 1024: 2, 2048: 4326, 3072: undefined };
  const tiff = heightTiff({ left: 10, top: 60, pixel: 0.001, keys, heightAt: (lng) => 5000 * (lng - 10) });
  const spot = { lat: 59.95, lng: 10.04 };
  expect(gridOf((await withHeights(eventAt([spot]), tiff)).heights).heightAt(spot)).toBeCloseTo(200, 0);
  await expect(withHeights(course, tiff)).rejects.toThrow(/in degrees, but the event is in metres/);
});

const metadata = (items) => ({ 42112: ["text", `<GDALMetadata>${items}</GDALMetadata>`] });

test.each([
  ["pixels that are areas", {}],
  ["pixels that are points", { keys: { 1025: 2 }, tags: { 33922: ["double", [0, 0, 0, 5, 995, 0]] } }],
  ["a tie point inside the picture", { tags: { 33922: ["double", [10, 20, 0, 100, 800, 0]] } }],
  ["whole numbers", { Values: Int16Array, pixel: 20, heightAt: (x, y) => slope(x, y) }],
  ["no coordinate system", { tags: { 34735: undefined } }],
  ["heights in feet", { keys: { 4099: 9002 }, heightAt: (x, y) => slope(x, y) / 0.3048 }],
  [
    "a unit named by GDAL",
    {
      tags: metadata('<Item name="UNITTYPE" sample="0" role="unittype">US survey foot</Item>'),
      heightAt: (x, y) => slope(x, y) / 0.3048,
    },
  ],
  [
    "a scale and an offset",
    {
      Values: Uint16Array,
      tags: metadata('<Item name="OFFSET" sample="0">-50</Item><Item name="SCALE" sample="0">0.01</Item>'),
      heightAt: (x, y) => Math.round(100 * (slope(x, y) + 50)),
    },
  ],
  [
    "a grid turned a quarter",
    {
      tags: {
        33550: undefined,
        33922: undefined,
        34264: ["double", [0, 10, 0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]],
      },
      heightAt: (x, y) => slope(1000 - y, x),
    },
  ],
])("a file with %s gives the right height", async (_, options) => {
  expect(await heightFrom({ heightAt: slope, ...options })).toBeCloseTo(130, 1);
});

test.each([
  ["a declared number", 0, "0"],
  ["a declared number that 32 bits round", -99.9, "-99.9"],
  ["NaN", NaN, "nan"],
  ["an undeclared -9999", -9999],
  ["an undeclared largest float", 3.4e38],
])("%s is missing data, and a leg steps over it", async (_, value, declared) => {
  const heightAt = (x) => (x > 300 && x < 600 ? value : x / 10);
  const event = await withHeights(
    course,
    heightTiff({ heightAt, tags: { 42113: declared && ["text", declared] } }),
  );
  expect(uncoveredCodes(event)).toEqual(["31"]);
  // 600 m and 60 m up, and no climb on the way back.
  expect([legSeconds(event, "S", "32"), legSeconds(event, "32", "S")]).toEqual([528, 288]);
});

test("a leg that leaves the model counts the climb up to its edge, and no fall to 0", async () => {
  const event = await withHeights(
    eventAt([at(500), at(1500)]),
    heightTiff({ heightAt: (x) => Math.min(x, 900) / 10 }),
  );
  expect(uncoveredCodes(event)).toEqual(["31"]);
  expect([legSeconds(event, "S", "31"), legSeconds(event, "31", "S")]).toEqual([644, 480]);
});

test("the grid covers the terrain and a margin, and a control moved beyond it is named", async () => {
  const terrain = [{ kind: "line", speed: 0, points: [at(1000, 1000), at(1000, 1600)] }];
  const tiff = heightTiff({ heightAt: slope, top: 3000, pixel: 30 });
  const event = await withHeights(eventAt([at(900, 900), at(1100, 900)], { terrain }), tiff);
  const movedTo = (position) => ({ ...event, controls: [{ ...event.controls[0], position }] });
  expect(event.heights.spacing).toBe(30);
  expect(uncoveredCodes(movedTo(at(1300, 1800)))).toEqual([]);
  expect(uncoveredCodes(movedTo(at(1500, 900)))).toEqual(["31"]);
});

test("a fine model is thinned to about 60,000 heights, and only the rows needed are read", async () => {
  const content = new Blob([heightTiff({ heightAt: slope, width: 600, height: 2500, top: 2500, pixel: 1 })]);
  let bytesRead = 0;
  content.slice = (from, to) => ((bytesRead += to - from), Blob.prototype.slice.call(content, from, to));
  const { rows } = (await withHeights(eventAt([at(300, 400), at(350, 400)]), content)).heights;
  expect(rows.length * rows[0].split(" ").length).toSatisfy((cells) => cells > 54_000 && cells < 66_000);
  expect(bytesRead).toBeLessThan(content.size / 4);
});

const good = heightTiff({ heightAt: ridge });

test.each([
  ["lies elsewhere", heightTiff({ heightAt: ridge, left: 7000 }), /No control lies.*x 7,000 to 8,000/],
  ["has no data there", heightTiff({ heightAt: () => NaN }), /missing at every control/],
  ["is a picture", heightTiff({ heightAt: ridge, Values: Uint8Array }), /a picture/],
  ["is not placed", heightTiff({ heightAt: ridge, tags: { 33922: undefined } }), /where it lies/],
  ["is packed oddly", heightTiff({ heightAt: ridge, tags: { 259: ["short", [50000]] } }), /LZW or Deflate/],
  ["has huge strips", heightTiff({ heightAt: ridge, tags: { 256: ["long", [2e8]] } }), /100 megapixels/],
  ["is cut short", good.subarray(0, 9000), /damaged/],
  ["is text", "ncols 100", /not a GeoTIFF/],
  ["is empty", "", /not a GeoTIFF/],
])("a file that %s is refused with the cause", async (_, bytes, cause) => {
  const error = await withHeights(course, bytes).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/^hill\.tif: /);
  expect(error.message).toMatch(cause);
});

test("a height model is told from a picture and from other files", async () => {
  const files = [good, heightTiff({ heightAt: ridge, Values: Uint8Array }), Buffer.from("{}")];
  expect(await Promise.all(files.map(isHeightModel))).toEqual([true, false, false]);
});

test("a big-endian file of many strips gives the heights of its little-endian twin", async () => {
  const [little, big] = [false, true].map((isBigEndian) => heightTiff({ heightAt: ridge, isBigEndian }));
  const event = eventAt([at(100, 500), at(900, 500)]);
  expect((await withHeights(event, big)).heights).toEqual((await withHeights(event, little)).heights);
});

const sample = resolve(process.env.TIME_O_DATA ?? "../shared", "samples/dem-maungawhau-5m-nztm.tif");

describe.skipIf(!existsSync(sample))("Maungawhau (skipped without TIME_O_DATA)", () => {
  test.each(["metres", "degrees"])("in %s, the leg to the summit is slower by the formula", async (unit) => {
    const bytes = readFileSync(sample);
    const image = await (await fromArrayBuffer(new Uint8Array(bytes).buffer)).getImage();
    const [values] = await image.readRasters();
    const [[left, top], [across, down], width] = [image.getOrigin(), image.getResolution(), image.getWidth()];
    const summit = values.indexOf(Math.max(...values.filter(Number.isFinite)));
    // 200 m west of the summit.
    const foot = summit - 40;
    const { toLatLng } = await projectionOf(2193);
    const spots = [foot, summit]
      .map((pixel) =>
        at(left + across * ((pixel % width) + 0.5), top + down * (Math.floor(pixel / width) + 0.5)),
      )
      .map((spot) => (unit === "metres" ? spot : toLatLng(spot)));
    const event = await withHeights(eventAt(spots, { runner: { punch: 0 } }), bytes);
    const [up, back] = [legSeconds(event, "S", "31"), legSeconds(event, "31", "S")];
    const rise = values[summit] - values[foot];
    expect(rise).toBeGreaterThan(50);
    expect(Math.abs(up - back - 0.48 * 8 * rise)).toBeLessThan(3);
    expect(back).toBeGreaterThanOrEqual(Math.round(0.48 * distance(...spots)));
  });
});
