import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/event/InputError";
import { findPlace } from "../../../src/event/places";
import { readKmz } from "../../../src/formats/map/readKmz";
import { readMap } from "../../../src/formats/map/readMap";
import { isWorldFile } from "../../../src/formats/map/readWorldFile";
import { checkMapBytes } from "../../../src/formats/sizeLimits";
import { distance } from "../../../src/geo/distance";
import { flattenAround } from "../../../src/geo/flatten";
import { homography } from "../../../src/geo/homography";
import { groundOf } from "../../../src/geo/placing/groundOf";
import { waysToPlace } from "../../../src/geo/placing/waysToPlace";
import { fileOf, open } from "../import/courseFiles";
import { box, geoTiff, kmz, overlay, placemark, png, pngClaiming, quad, tiffClaiming } from "./mapFiles";

const read = (files) => readMap(Object.entries(files).map(([name, content]) => fileOf(content, name)));
const cornersOf = async (files) => (await read(files)).footing.sheets[0];

/** The pixel of a picture at which a position is drawn. */
function pixelAt(picture, corners, position) {
  const flat = flattenAround(position);
  const [[a, b, c], [d, e, f]] = homography(picture, corners.map(flat.toMetres));
  return { x: (b * f - c * e) / (a * e - b * d), y: (c * d - a * f) / (a * e - b * d) };
}

async function likeliest(files, places) {
  const { pictures, footing } = await read(files);
  const [way] = await waysToPlace(footing, places);
  return { ...way, pixelOf: (position) => pixelAt(pictures[0], way.sheets[0], position) };
}

describe("a world file", () => {
  test("places the centre of the first pixel, with its rotation terms in their order", async () => {
    // A column is 2 east and 0.5 north; a row is 0.25 east and 2 south.
    const corners = await cornersOf({ "a.png": png(), "a.pgw": "2\n0.5\n0.25\n-2\n1000\n5000" });
    expect(corners.slice(0, 3)).toEqual([
      { x: 998.875, y: 5000.75 },
      { x: 1798.875, y: 5200.75 },
      { x: 1873.875, y: 4600.75 },
    ]);
  });

  test.each([
    ["a byte order mark and CRLF", "\ufeff2\r\n0\r\n0\r\n-2\r\n1001\r\n4999\r\n\r\n"],
    ["decimal commas, padding and Ctrl-Z", "  2,0\r 0\r 0\r -2,0\r 1001,0\r 4,999e3\r\x1a"],
    ["UTF-16", Buffer.from("\ufeff2\n0\n0\n-2\n1001\n4999", "utf16le")],
  ])("is read with %s", async (_, text) => {
    expect(isWorldFile(fileOf(text).bytes)).toBe(true);
    expect((await cornersOf({ a: png(), b: text }))[0]).toEqual({ x: 1000, y: 5000 });
  });

  test("is not mistaken for a column of six codes", () => {
    expect(isWorldFile(fileOf("31\n32\n33\n34\n35\n36").bytes)).toBe(false);
  });

  test("is paired by name where several tiles come together", async () => {
    const { footing } = await read({
      "a.png": png(),
      "b.png": png(),
      "B.PGW": "2 0 0 -2 801 -1",
      "a.pgw": "2 0 0 -2 1 -1",
    });
    expect(footing.sheets.map(([{ x }]) => x)).toEqual([0, 800]);
  });

  // The degrees are PROJ's for 305103.4, 612808.0.
  const british = { "a.png": png(), "a.pgw": "2 0 0 -2 304904.4 612907" };
  test("in the British grid is recognised by a control in degrees, datum shift and all", async () => {
    const control = { lat: 55.4, lng: -3.5 };
    const way = await likeliest(british, [control]);
    expect([way.name, way.placesOn]).toEqual(["British National Grid", 1]);
    expect(distance(way.pixelOf(control), { x: 100, y: 50 })).toBeLessThan(0.2);
  });

  test("takes its system from a .prj, and adds the datum shift that this lacks", async () => {
    const prj = `PROJCS["Grid",GEOGCS["Old",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000],PARAMETER["False_Northing",-100000],PARAMETER["Central_Meridian",-2],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49],UNIT["Meter",1]]`;
    const way = await likeliest({ ...british, "a.prj": prj }, []);
    expect(way.isCertain).toBe(true);
    expect(distance(way.pixelOf({ lat: 55.4, lng: -3.5 }), { x: 100, y: 50 })).toBeLessThan(0.2);
  });

  test("hides a JPEG's Exif block, by which a browser would turn the pixels", async () => {
    const jpeg = Buffer.from("ffd8ffe10008457869660000ffc0000b080002000301011100ffd9", "hex");
    const [picture] = (await read({ "a.jpg": jpeg, "a.jgw": "2 0 0 -2 1 -1" })).pictures;
    expect([picture.width, picture.height, Buffer.from(picture.bytes).includes("Exif")]).toEqual([
      3,
      2,
      false,
    ]);
  });

  test("stays in its own metres, for certain, when the event's metres lie on it", async () => {
    const way = await likeliest(british, [{ x: 305103.4, y: 612808 }]);
    expect(way).toMatchObject({ name: "The file’s own metres", isCertain: true });
  });

  test("in Web Mercator covers half as many metres as units at 60° north", async () => {
    const way = await likeliest({ "a.png": png(), "a.pgw": "2 0 0 -2 -199 8399836.9" }, [
      { lat: 60, lng: 0 },
    ]);
    expect(way.name).toBe("Web Mercator");
    expect(distance(way.pixelOf({ lat: 60, lng: 0 }), { x: 100, y: 50 })).toBeLessThan(0.2);
    expect(distance(way.sheets[0][0], way.sheets[0][1])).toBeCloseTo(401, 0);
  });

  test("in degrees is never taken for metres", async () => {
    const way = await likeliest({ "a.png": png(), "a.pgw": "0.0001 0 0 -0.0001 10.00005 59.99995" }, []);
    expect(distance(way.sheets[0][0], { lat: 60, lng: 10 })).toBeLessThan(0.001);
  });
});

describe("a KMZ", () => {
  test("turns a box anticlockwise, on the ground", async () => {
    // At 60° north the box is 1,116 m wide and 1,114 m high, so its top left goes to the bottom left.
    const [topLeft] = await cornersOf({ a: kmz(overlay(box(60.005, 59.995, 10.01, 9.99, 90))) });
    expect(distance(topLeft, { lat: 59.995, lng: 9.99 })).toBeLessThan(2);
  });

  test("lists a quad from the bottom left", async () => {
    const corners = await cornersOf({ a: kmz(overlay(quad("10,60,0 11,60,0\n11.1, 61,0 10,61,0"))) });
    expect(corners.map(({ lat, lng }) => `${lat} ${lng}`)).toEqual(["61 10", "61 11.1", "60 11", "60 10"]);
  });

  test("keeps a box across the date line in one piece", async () => {
    const [topLeft, topRight] = await cornersOf({ a: kmz(overlay(box(0.01, 0, -179.99, 179.99))) });
    expect([topLeft.lng, topRight.lng]).toEqual([expect.closeTo(179.99), expect.closeTo(-179.99)]);
  });

  test("stacks tiles by draw order, and finds pictures however their paths are spelt", async () => {
    const tiles =
      overlay(`<drawOrder>2</drawOrder>${box(1, 0, 1, 0)}`, ".\\Files\\sjö%20a.png") +
      overlay(box(2, 1, 1, 0), "b#1.png");
    const { pictures } = await read({
      a: kmz(tiles, { "files/sjö a.png": png(4, 4), "b#1.png": png(6, 6) }),
    });
    expect(pictures.map(({ width }) => width)).toEqual([6, 4]);
  });

  test("hands its placemarks on as a course", async () => {
    const { course } = readKmz(
      fileOf(kmz(overlay(box(1, 0, 1, 0)) + placemark("S1", 0.5, 0.5) + placemark("31", 0.501, 0.5))),
    );
    const { event, notes } = await open(course);
    expect(event.controls.map(({ code }) => code)).toEqual(["31"]);
    expect(notes).not.toContain("picture");
  });

  test("finds the grid of an event in metres that lies on it", async () => {
    const way = await likeliest({ a: kmz(overlay(box(55.41, 55.39, -3.49, -3.51))) }, [
      { x: 305103.4, y: 612808 },
    ]);
    expect(distance(way.tie({ x: 305103.4, y: 612808 }), { lat: 55.4, lng: -3.5 })).toBeLessThan(0.2);
  });
});

describe("a GeoTIFF", () => {
  test("gives its system, corners and colours", async () => {
    const { footing, pictures } = await read({ a: geoTiff(27700, 305000, 613000) });
    expect([footing.system, footing.sheets[0][2]]).toEqual([27700, { x: 305400, y: 612700 }]);
    expect([...(await pictures[0].decode()).slice(76, 84)]).toEqual([220, 90, 90, 255, 90, 220, 90, 255]);
  });

  test("whose pixels are points begins half a pixel further out", async () => {
    const [topLeft] = await cornersOf({ a: geoTiff(27700, 305000, 613000, { GTRasterTypeGeoKey: 2 }) });
    expect(topLeft).toEqual({ x: 304995, y: 613005 });
  });

  test("in Web Mercator converts an event in the same units", async () => {
    const way = await likeliest({ a: geoTiff(3857, 0, 8399837) }, [{ x: 100, y: 8399737 }]);
    expect([way.name, way.tie({ x: 100, y: 8399737 }).lat]).toEqual(["Web Mercator", expect.closeTo(60)]);
  });

  test("in an unknown system asks for its proj string", async () => {
    expect((await read({ a: geoTiff(2263, 305000, 613000) })).note).toContain("EPSG:2263");
  });
});

describe("a bad map", () => {
  const inKmz = (inner, href?) => ({ "a.kmz": kmz(overlay(inner, href)) });
  const large = { "files/map.png": pngClaiming(8000, 8000) };
  test.each([
    ["a.png: The map has 101 megapixels", { "a.png": pngClaiming(10_001, 10_000) }],
    ["a.kmz: The map has 128 megapixels", { "a.kmz": kmz(overlay(box(1, 0, 1, 0)).repeat(2), large) }],
    ["a.tif: The map has 400 megapixels", { "a.tif": tiffClaiming(20_000) }],
    ["a.png: The picture is damaged or cut short", { "a.png": png().slice(0, -20) }],
    ["a.tif: The TIFF is damaged", { "a.tif": geoTiff(27700, 0, 0).slice(0, -20) }],
    ["a.pgw: A world file has six numbers, but this has 5", { "a.png": png(), "a.pgw": "1 0 0 -1 5" }],
    ["a.pgw: The world file gives the pixels no size", { "a.png": png(), "a.pgw": "0 0 0 0 5 5" }],
    ["a.pgw: This only says where a picture lies", { "a.pgw": "1 0 0 -1 5 5" }],
    ["only if each says where it lies", { "a.png": png(), "b.png": png() }],
    ["a.kmz, line 1: The picture b.png is not in the file", inKmz(box(1, 0, 1, 0), "b.png")],
    ["is not fetched", inKmz(box(1, 0, 1, 0), "https://example.org/b.png")],
    ["no LatLonBox", inKmz("")],
    ["cross over", inKmz(quad("0,0 1,1 1,0 0,1"))],
    ["not latitudes and longitudes", inKmz(box(6001, 6000, 1, 0))],
  ])("is refused: %s", async (cause, files) => {
    await expect(read(files)).rejects.toThrow(cause);
  });

  test("is refused by its size alone past 100 MB", () => {
    checkMapBytes(100 * 2 ** 20);
    expect(() => checkMapBytes(100 * 2 ** 20 + 1)).toThrow("limit of 100 MB");
  });

  test("cut short anywhere is refused with a cause", async () => {
    for (const whole of [png(8, 8), geoTiff(27700, 0, 0)]) {
      for (let length = 4; length < whole.length; length += 23) {
        await expect(read({ a: whole.slice(0, length) })).rejects.toThrow(InputError);
      }
    }
  });
});

const folder = resolve(process.env.TIME_O_DATA ?? "../shared", "samples");
describe.skipIf(!existsSync(join(folder, "index.tsv")))(
  "other programs' maps (skipped without TIME_O_DATA)",
  () => {
    const samples = (...names) =>
      Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));

    test.each([
      ["map-ellenbrook-osgb", "iof3-ocad11-ellenbrook.xml", "British National Grid", "S1", 953, 1144],
      ["map-oomap-streeto", "kml-oomap-streeto.kml", "Web Mercator", "2", 376, 376],
    ])("%s with %s is in %s, with %s at pixel %i, %i", async (map, course, system, code, x, y) => {
      const { event } = await open(samples(course)[course]);
      const way = await likeliest(samples(`${map}.jpg`, `${map}.jgw`), groundOf(event));
      expect(way.name).toBe(system);
      expect(distance(way.pixelOf(findPlace(event, code).position), { x, y })).toBeLessThan(3);
    });

    test("all 33 places of the Condes file lie on the Ellenbrook map, in its own metres", async () => {
      const { event } = await open(readFileSync(join(folder, "iof3-condes9-ellenbrook.xml")));
      const way = await likeliest(
        samples("map-ellenbrook-osgb.jpg", "map-ellenbrook-osgb.jgw"),
        groundOf(event),
      );
      expect(way).toMatchObject({ name: "The file’s own metres", isCertain: true, placesOn: 33 });
    });

    test.each([
      ["kmz-jukola-groundoverlay.kmz", ["image/webp"], { lat: 61.45075, lng: 24.18994 }],
      [
        "kmz-oomapper-two-tiles.kmz",
        ["image/jpeg", "image/jpeg"],
        { lat: 48.2498356514, lng: 11.6495573749 },
      ],
    ])("%s has its tiles in place", async (name, types, topLeft) => {
      const { pictures, footing } = await read(samples(name));
      expect(pictures.map(({ type }) => type)).toEqual(types);
      expect(distance(footing.sheets[0][0], topLeft)).toBeLessThan(0.01);
    });
  },
);
