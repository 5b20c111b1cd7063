import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readMap } from "../../../src/formats/map/readMap";
import { distance } from "../../../src/geo/distance";
import { waysToPlace } from "../../../src/geo/placing/waysToPlace";
import { projectionOf } from "../../../src/geo/projections";
import { heightTiff } from "../../support/heightTiff";
import { fileOf } from "../import/courseFiles";
import { geoTiff, png } from "./mapFiles";

/** Each system as GDAL words it for ESRI, with a point as PROJ converts it. */
const systems = JSON.parse(readFileSync("tests/fixtures/esri-systems.json", "utf8"));
const [greek] = systems;

async function placed(files) {
  const { footing, note } = await readMap(Object.entries(files).map(([name, bytes]) => fileOf(bytes, name)));
  return { note, ...(await waysToPlace(footing, []))[0] };
}

const withPrj = ({ prj, x, y }, pixel = 0.1) =>
  placed({ "a.png": png(4, 3), "a.pgw": `${pixel} 0 0 ${-pixel} ${x} ${y}`, "a.prj": prj });

test.each(systems)("EPSG:$epsg agrees with PROJ, from a .prj and from a GeoTIFF", async (system) => {
  const { epsg, x, y, lat, lng } = system;
  for (const way of [await withPrj(system, 1), await placed({ "a.tif": geoTiff(epsg, x, y) })]) {
    expect(distance(way.sheets[0][0], { lat, lng })).toBeLessThan(epsg === 27200 ? 5 : 2);
    expect(way.isCertain).toBe(epsg !== 23030);
  }
});

test.each([
  ["an unknown datum on a modern ellipsoid", "D_GGRS_1987", "D_Other", "datum “D_Other”"],
  ["a shift of zeros", /D_GGRS_1987(.*?\])/, "Other$1,TOWGS84[0,0,0,0,0,0,0]", "datum “Other”"],
  ["an unchecked projection", "Transverse_Mercator", "Cassini", "projection “Cassini”"],
])("a .prj with %s is unsure", async (_, old, replacement, words) => {
  const way = await withPrj({ ...greek, prj: greek.prj.replace(old, replacement) }, 1);
  expect([way.isCertain, way.caution]).toEqual([false, expect.stringContaining(words)]);
});

test("a map in degrees keeps the datum of its .prj", async () => {
  const prj = /GEOGCS.*?\]\](?=,PROJECTION)/.exec(greek.prj)[0];
  const known = await withPrj({ prj, x: 24, y: 38 }, 1e-6);
  expect(distance(known.sheets[0][0], { lat: 38, lng: 24 })).toBeGreaterThan(300);
  const unknown = await withPrj({ prj: prj.replace("D_GGRS_1987", "D_Other"), x: 24, y: 38 }, 1e-6);
  expect([known.isCertain, unknown.isCertain]).toEqual([true, false]);
});

test.each([
  ["spell out a grid", { 3072: 32767, 2048: 4230 }, 500_000],
  ["spell out a datum", { 1024: 2, 3072: 0, 2048: 32767, 2050: 6301 }, 35],
  ["give a known code another unit", { 3076: 9002 }, 500_000],
])("GeoTIFF keys that %s are unsure", async (_, keys, left) => {
  const tiff = heightTiff({
    heightAt: () => 1,
    Values: Uint8Array,
    keys,
    left,
    top: left,
    pixel: left / 1e5,
  });
  const { isCertain, note } = await placed({ "a.tif": tiff });
  expect([Boolean(isCertain), note]).toEqual([false, expect.stringContaining("system of its own")]);
});

test("a proj string on an older ellipsoid is unsure without its shift", async () => {
  const text = "+proj=utm +zone=30 +ellps=intl";
  expect((await projectionOf(text)).doubt).toContain("unsure of the datum");
  expect((await projectionOf(`${text} +towgs84=-87,-98,-121`)).doubt).toBeUndefined();
});
