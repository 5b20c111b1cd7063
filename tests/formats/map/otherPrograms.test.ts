import { expect, test } from "vitest";
import { readMap } from "../../../src/formats/map/readMap";
import { distance } from "../../../src/geo/distance";
import { flattenAround } from "../../../src/geo/flatten";
import { groundOf } from "../../../src/geo/placing/groundOf";
import { waysToPlace } from "../../../src/geo/placing/waysToPlace";
import { programFile } from "../../fixtures/programFile";
import { fileOf, open } from "../import/courseFiles";

const read = (...names) => readMap(names.map((name) => fileOf(programFile(name), name)));

async function likeliestWay(worldFile, course) {
  const { event } = await open(programFile(course));
  const { footing } = await read("map.jpg", worldFile);
  const [way] = await waysToPlace(footing, groundOf(event));
  return { event, way };
}

/** The pixel of the 400 by 300 picture at which a position lies. Its corners make a rectangle. */
function pixelAt([topLeft, topRight, , bottomLeft], position) {
  const [across, down, point] = [topRight, bottomLeft, position].map(flattenAround(topLeft).toMetres);
  const shareOf = ({ x, y }) => (point.x * x + point.y * y) / (x * x + y * y);
  return { x: 400 * shareOf(across), y: 300 * shareOf(down) };
}

// The control is 300 m east and 400 m north of the start. On the turned map, 2c + 0.1r = 300 and
// 0.1c − 2r = 400 put it 159.6 columns right and 192 rows up.
test.each([
  ["map-british.jgw", "ocad-two-courses.xml", "British National Grid", { x: 210.1, y: 58.5 }],
  ["map-mercator.jgw", "oomap.kml", "Web Mercator", { x: 200.5, y: 50.5 }],
])("%s with %s is in %s, with its places at their pixels", async (worldFile, course, system, pixel) => {
  const { event, way } = await likeliestWay(worldFile, course);
  expect(way.name).toBe(system);
  expect(distance(pixelAt(way.sheets[0], event.start.position), { x: 50.5, y: 250.5 })).toBeLessThan(1);
  expect(distance(pixelAt(way.sheets[0], event.controls[0].position), pixel)).toBeLessThan(1);
});

test("all four places of a course in grid metres lie on the map, in its own metres", async () => {
  const { way } = await likeliestWay("map-british.jgw", "condes-grid.xml");
  expect(way).toMatchObject({ name: "The file’s own metres", isCertain: true, placesOn: 4 });
});

test.each([
  ["routechoices.kmz", [{ type: "image/webp", width: 40, height: 30 }], [{ lat: 60.009, lng: 10.002 }]],
  [
    "mapper.kmz",
    Array(2).fill({ type: "image/jpeg", width: 16, height: 16 }),
    [
      { lat: 60.002, lng: 10 },
      { lat: 60.004, lng: 10 },
    ],
  ],
])("%s has its tiles in place", async (name, tiles, topLefts) => {
  const { pictures, footing } = await read(name);
  expect(pictures).toMatchObject(tiles);
  topLefts.forEach((corner, tile) => expect(distance(footing.sheets[tile][0], corner)).toBeLessThan(0.01));
});
