import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { addShapes } from "../../../src/event/edits/terrainEdits";
import { emptyEvent } from "../../../src/event/event";
import { readTerrain } from "../../../src/formats/terrain/readTerrain";
import { shapesOfFile } from "../../../src/formats/terrain/shapeGroups";
import { legsOf } from "../../support/measured";

const inDegrees = emptyEvent("Degrees", { lat: 51, lng: -3 });
const inMetres = emptyEvent("Metres", { x: -100, y: 0 });
const read = (content, event = inDegrees) => {
  const bytes =
    content instanceof Uint8Array
      ? content
      : strToU8(typeof content === "string" ? content : JSON.stringify(content));
  return readTerrain({ name: "ground", bytes }, event);
};
const summary = ({ groups }) => groups.map(({ name, type, figures }) => [name, type, figures.length]);
const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const collection = (features, more = {}) => ({ type: "FeatureCollection", features, ...more });
const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];
const ring = square(-3, 51, 0.001);
const line = ring.slice(0, 2);
const kmlRing = `<LinearRing><coordinates>${ring.map((pair) => `${pair.join(", ")},0`).join("\n")}</coordinates></LinearRing>`;
const kml = `<kml><Document><Folder><name>Marshes</name>
  <Placemark><MultiGeometry>${`<Polygon><outerBoundaryIs>${kmlRing}</outerBoundaryIs></Polygon>`.repeat(2)}</MultiGeometry></Placemark></Folder>
  <Placemark><name>Lake path</name><LineString><coordinates>-3,51 -3.001,51</coordinates></LineString></Placemark>
  <Placemark><name>31</name><Point><coordinates>-3,51</coordinates></Point></Placemark></Document></kml>`;

test("GeoJSON is sorted by its tags and names, and what is not understood is left out", async () => {
  const file = await read(
    collection([
      feature("LineString", line, { highway: "track", name: "Wall Lane" }),
      feature("MultiPolygon", [[ring], [ring]], { natural: "water" }),
      feature("MultiLineString", [line, line], { tags: { barrier: "fence" } }),
      feature("Polygon", [ring], { Name: "Out_of_bounds 2" }),
      feature("Polygon", [ring], { landuse: "forest", name: "Lake Wood" }),
      feature("LineString", line.slice(1)),
    ]),
  );
  expect(summary(file)).toEqual([
    ["highway=track", "path", 1],
    ["natural=water", "barred", 2],
    ["barrier=fence", "fence", 2],
    ["Out_of_bounds 2", "barred", 1],
    ["landuse=forest", undefined, 1],
  ]);
  expect(file.notes).toEqual(["Left out 1 shape with too few points: feature 6."]);
  expect(shapesOfFile(file).at(-1)).toEqual({
    kind: "line",
    speed: 1.3,
    points: [
      { lat: 51, lng: -3 },
      { lat: 51, lng: -2.999 },
    ],
  });
});

test("KML and KMZ take a folder's name for a shape that has none", async () => {
  const expected = [
    ["Marshes", "slow", 2],
    ["Lake path", "path", 1],
  ];
  expect(summary(await read(kml))).toEqual(expected);
  expect(summary(await read(zipSync({ "doc.kml": strToU8(kml) })))).toEqual(expected);
});

test("a GPX track is a path for each segment, without the fixes that lie in line", async () => {
  const fixes = Array.from({ length: 50 }, (_, step) => `<trkpt lat="${51 + step / 1e4}" lon="-3"/>`).join(
    "",
  );
  const shapes = shapesOfFile(
    await read(`<gpx><trk><name>Morning run</name>${`<trkseg>${fixes}</trkseg>`.repeat(2)}</trk></gpx>`),
  );
  expect(shapes.map(({ speed, points }) => [speed, points.length])).toEqual([
    [1.3, 2],
    [1.3, 2],
  ]);
});

test("the islands of a lake are dry, can be run across, and cannot be reached", async () => {
  const lake = feature("Polygon", [square(0, 0, 1000), square(600, 450, 200), square(100, 400, 300)], {
    name: "Lake",
  });
  const controls = [
    [200, 410],
    [200, 690],
    [700, 500],
    [1100, 500],
  ].map(([x, y], index) => ({ code: String(31 + index), points: 10, position: { x, y } }));
  const event = addShapes(
    { ...inMetres, controls },
    shapesOfFile(await read(collection([lake], { units: "metres" }), inMetres)),
  );
  // 280 m at 8:00 a kilometre, and 10 s to punch.
  expect(legsOf(event).seconds[1 * 5 + 2]).toBe(144);
  expect([...legsOf(event).cutOff]).toEqual(["31", "32", "33"]);
});

test("a grid that the file names is turned into latitude and longitude", async () => {
  const crs = { properties: { name: "urn:ogc:def:crs:EPSG::32630" } };
  const fence = feature(
    "LineString",
    [
      [500_000, 5_649_825],
      [500_100, 5_649_825],
    ],
    { name: "Fence" },
  );
  const [{ points }] = shapesOfFile(await read(collection([fence], { crs })));
  expect(points[0]).toEqual({ lat: expect.closeTo(51, 4), lng: expect.closeTo(-3, 6) });
  const older = { properties: { name: "urn:ogc:def:crs:EPSG::23030" } };
  expect((await read(collection([fence], { crs: older }))).notes.join()).toContain("ED50");
});

test.each([
  ["", /^ground: The file is empty/],
  ["code,x,y", /^ground: This is not GeoJSON, KML, KMZ or GPX/],
  [feature("Point", [-3, 51]), /^ground: The file has no lines or areas/],
  [
    collection([
      feature("LineString", [
        [-3, 51],
        [-3, "north"],
      ]),
    ]),
    /^ground, feature 1: The coordinate must be a number/,
  ],
  [
    feature("LineString", [
      [-3, 51],
      [-3, 95],
    ]),
    /^ground, feature 1: The point -3, 95 lies off the Earth/,
  ],
  [
    feature("LineString", [
      [51, -3],
      [51.1, -3],
    ]),
    /^ground: The nearest shape lies [\d,]+ km from the course/,
  ],
  [
    feature("LineString", [
      [5000, 5000],
      [5100, 5000],
    ]),
    /^ground: The file is in metres and names no grid/,
  ],
  [kml.replace("-3.001,51", "-3.001"), /^ground, line 11: The coordinates must be longitude,latitude/],
  [kml.slice(0, 200), /^ground, line \d: The XML is damaged/],
])("a bad file is refused with its place and cause (%#)", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("degrees are refused for an event in metres", async () => {
  await expect(read(kml, inMetres)).rejects.toThrow(/Tie the event to the world/);
});

test("more points than the limit are refused", async () => {
  const points = Array.from({ length: 20_001 }, (_, step) => [-3 + step / 1e6, 51]);
  const file = await read(feature("LineString", points, { name: "Path" }));
  expect(() => shapesOfFile(file)).toThrow("20,001 points, and the limit is 20,000");
});
